package dev.repx.physx;

/** The form of a shape. Geometries are immutable values. */
public sealed interface Geometry
    permits SphereGeometry,
        PlaneGeometry,
        CapsuleGeometry,
        BoxGeometry,
        ConvexMeshGeometry,
        TriangleMeshGeometry,
        HeightFieldGeometry {}
