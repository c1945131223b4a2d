package dev.repx.physx.particle;

import dev.repx.core.annotation.EnumPrefix;

/** The buffers that the application can read back. */
@EnumPrefix("e")
public enum ParticleReadDataFlag {
  POSITION_BUFFER,
  VELOCITY_BUFFER,
  REST_OFFSET_BUFFER,
  FLAGS_BUFFER,
  COLLISION_NORMAL_BUFFER,
  COLLISION_VELOCITY_BUFFER,
  DENSITY_BUFFER
}
