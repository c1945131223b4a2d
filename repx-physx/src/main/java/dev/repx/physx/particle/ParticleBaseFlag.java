package dev.repx.physx.particle;

import dev.repx.core.annotation.EnumPrefix;

/** Options of a particle system. */
@EnumPrefix("e")
public enum ParticleBaseFlag {
  COLLISION_TWOWAY,
  COLLISION_WITH_DYNAMIC_ACTORS,
  ENABLED,
  PROJECT_TO_PLANE,
  PER_PARTICLE_REST_OFFSET,
  PER_PARTICLE_COLLISION_CACHE_HINT,
  GPU
}
