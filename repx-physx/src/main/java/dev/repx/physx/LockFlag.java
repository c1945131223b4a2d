package dev.repx.physx;

import dev.repx.core.annotation.EnumPrefix;

/** The motions that a dynamic body can be denied. */
@EnumPrefix("e")
public enum LockFlag {
  LOCK_LINEAR_X,
  LOCK_LINEAR_Y,
  LOCK_LINEAR_Z,
  LOCK_ANGULAR_X,
  LOCK_ANGULAR_Y,
  LOCK_ANGULAR_Z
}
