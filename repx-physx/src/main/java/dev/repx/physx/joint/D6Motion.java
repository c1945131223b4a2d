package dev.repx.physx.joint;

import dev.repx.core.annotation.EnumPrefix;

/** How a joint may move along one axis. */
@EnumPrefix("e")
public enum D6Motion {
  LOCKED,
  LIMITED,
  FREE
}
