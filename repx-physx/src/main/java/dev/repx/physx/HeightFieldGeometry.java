package dev.repx.physx;

import dev.repx.core.annotation.Required;
import dev.repx.properties.Description;
import dev.repx.properties.Name;
import dev.repx.properties.Valid;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A height field with its scales: rows along x, heights along y, columns along z. */
@Name("PxHeightFieldGeometry")
@Description("A height field: rows along x, heights along y, columns along z.")
public record HeightFieldGeometry(
    @Description("The id of the height field.") @Required @Nullable HeightField heightField,
    @Description("The size of one step of height.") @Valid(above = 0) float heightScale,
    @Description("The distance between rows.") @Valid(above = 0) float rowScale,
    @Description("The distance between columns.") @Valid(above = 0) float columnScale,
    @Description("Options of the geometry.") Set<MeshGeometryFlag> heightFieldFlags)
    implements Geometry {
  /** Copies the flags. */
  public HeightFieldGeometry {
    heightFieldFlags = Set.copyOf(heightFieldFlags);
  }

  /** Creates a geometry without options. */
  public HeightFieldGeometry(
      @Nullable HeightField field, float heightScale, float rowScale, float columnScale) {
    this(field, heightScale, rowScale, columnScale, Set.of());
  }

  /** The defaults of a reader. */
  HeightFieldGeometry() {
    this(null, 1, 1, 1);
  }
}
