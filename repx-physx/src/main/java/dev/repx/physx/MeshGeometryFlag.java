package dev.repx.physx;

import dev.repx.core.annotation.EnumPrefix;
import dev.repx.properties.Versions;

/** Options of a triangle mesh or height field geometry. */
@EnumPrefix("e")
public enum MeshGeometryFlag {
  @Versions(since = "5")
  TIGHT_BOUNDS,
  DOUBLE_SIDED
}
