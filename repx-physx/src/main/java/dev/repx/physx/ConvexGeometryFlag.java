package dev.repx.physx;

import dev.repx.core.annotation.EnumPrefix;

/** Options of a convex geometry. */
@EnumPrefix("e")
public enum ConvexGeometryFlag {
  TIGHT_BOUNDS
}
