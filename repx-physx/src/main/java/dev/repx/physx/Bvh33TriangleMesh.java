package dev.repx.physx;

import dev.repx.core.SerialType;
import dev.repx.properties.Description;

/** A triangle mesh with the tree of PhysX 3.3. */
@SerialType(id = 4, name = "PxBVH33TriangleMesh", formerly = "PxTriangleMesh")
@Description("A triangle mesh with the tree of PhysX 3.3.")
public final class Bvh33TriangleMesh extends TriangleMesh {
  /** Creates an empty mesh. */
  public Bvh33TriangleMesh() {}
}
