package dev.repx.physx.joint;

import dev.repx.core.annotation.EnumPrefix;

/** Options of a distance joint. */
@EnumPrefix("e")
public enum DistanceJointFlag {
  MAX_DISTANCE_ENABLED,
  MIN_DISTANCE_ENABLED,
  SPRING_ENABLED
}
