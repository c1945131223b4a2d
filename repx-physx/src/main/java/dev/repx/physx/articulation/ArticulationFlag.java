package dev.repx.physx.articulation;

import dev.repx.core.annotation.EnumPrefix;
import dev.repx.properties.Versions;

/** Options of a reduced-coordinate articulation. */
@EnumPrefix("e")
public enum ArticulationFlag {
  FIX_BASE,
  DRIVE_LIMITS_ARE_FORCES,
  @Versions(since = "5")
  DISABLE_SELF_COLLISION,
  @Versions(since = "5", before = "5.4")
  COMPUTE_JOINT_FORCES
}
