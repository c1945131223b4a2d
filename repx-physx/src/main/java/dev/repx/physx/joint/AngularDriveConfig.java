package dev.repx.physx.joint;

import dev.repx.core.annotation.EnumPrefix;

/** Which of a D6 joint's angular drives count. */
@EnumPrefix("e")
public enum AngularDriveConfig {
  SWING_TWIST,
  SLERP,
  LEGACY
}
