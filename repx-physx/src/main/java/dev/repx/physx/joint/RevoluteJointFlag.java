package dev.repx.physx.joint;

import dev.repx.core.annotation.EnumPrefix;

/** Options of a revolute joint. */
@EnumPrefix("e")
public enum RevoluteJointFlag {
  LIMIT_ENABLED,
  DRIVE_ENABLED,
  DRIVE_FREESPIN
}
