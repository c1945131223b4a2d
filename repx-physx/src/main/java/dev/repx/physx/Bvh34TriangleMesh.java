package dev.repx.physx;

import dev.repx.core.SerialType;
import dev.repx.properties.Description;

/** A triangle mesh with the tree of PhysX 3.4 and later. */
@SerialType(id = 5, name = "PxBVH34TriangleMesh")
@Description("A triangle mesh with the tree of PhysX 3.4 and later.")
public final class Bvh34TriangleMesh extends TriangleMesh {
  /** Creates an empty mesh. */
  public Bvh34TriangleMesh() {}
}
