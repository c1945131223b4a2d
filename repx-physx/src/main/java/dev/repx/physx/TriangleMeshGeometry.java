package dev.repx.physx;

import dev.repx.core.annotation.Required;
import dev.repx.properties.Description;
import dev.repx.properties.Name;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A triangle mesh with a scale. Only a static or a kinematic actor can simulate with it. */
@Name("PxTriangleMeshGeometry")
@Description("A triangle mesh with a scale.")
public record TriangleMeshGeometry(
    @Description("The scale of the mesh.") MeshScale scale,
    @Description("Options of the geometry.") Set<MeshGeometryFlag> meshFlags,
    @Description("The id of the mesh.") @Required @Nullable TriangleMesh triangleMesh)
    implements Geometry {
  /** Copies the flags. */
  public TriangleMeshGeometry {
    meshFlags = Set.copyOf(meshFlags);
  }

  /** Creates the geometry of a scaled mesh. */
  public TriangleMeshGeometry(@Nullable TriangleMesh mesh, MeshScale scale) {
    this(scale, Set.of(), mesh);
  }

  /** Creates the geometry of a mesh at its own size. */
  public TriangleMeshGeometry(TriangleMesh mesh) {
    this(mesh, MeshScale.IDENTITY);
  }

  /** The defaults of a reader. */
  TriangleMeshGeometry() {
    this(null, MeshScale.IDENTITY);
  }
}
