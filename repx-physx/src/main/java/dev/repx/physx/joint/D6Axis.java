package dev.repx.physx.joint;

import dev.repx.core.annotation.EnumPrefix;

/** The six degrees of freedom. Twist is about x, the swings about y and z. */
@EnumPrefix("e")
public enum D6Axis {
  X,
  Y,
  Z,
  TWIST,
  SWING1,
  SWING2
}
