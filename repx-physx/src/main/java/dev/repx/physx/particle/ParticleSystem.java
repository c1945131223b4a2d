package dev.repx.physx.particle;

import dev.repx.core.SerialType;
import dev.repx.properties.Description;

/** Particles that do not act on each other. */
@SerialType(id = 18, name = "PxParticleSystem")
@Description("Particles that do not act on each other.")
public final class ParticleSystem extends ParticleBase {
  /** Creates a system without particles. */
  public ParticleSystem() {}
}
