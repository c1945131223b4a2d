package dev.repx.physx.vehicle;

import dev.repx.core.annotation.EnumPrefix;

/** Options of the wheels. */
@EnumPrefix("e")
public enum WheelsFlag {
  LIMIT_SUSPENSION_EXPANSION_VELOCITY,
  DISABLE_INTERNAL_CYLINDER_PLANE_INTERSECTION_TEST,
  DISABLE_SUSPENSION_FORCE_PROJECTION
}
