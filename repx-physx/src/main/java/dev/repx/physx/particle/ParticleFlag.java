package dev.repx.physx.particle;

import dev.repx.core.annotation.EnumPrefix;

/** The state of one particle. */
@EnumPrefix("e")
public enum ParticleFlag {
  VALID,
  COLLISION_WITH_STATIC,
  COLLISION_WITH_DYNAMIC,
  COLLISION_WITH_DRAIN,
  SPATIAL_DATA_STRUCTURE_OVERFLOW
}
