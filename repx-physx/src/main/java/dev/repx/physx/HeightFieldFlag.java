package dev.repx.physx;

import dev.repx.core.annotation.EnumPrefix;

/** Options of a height field. */
@EnumPrefix("e")
public enum HeightFieldFlag {
  NO_BOUNDARY_EDGES
}
