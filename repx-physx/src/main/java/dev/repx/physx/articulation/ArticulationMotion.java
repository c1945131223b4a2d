package dev.repx.physx.articulation;

import dev.repx.core.annotation.EnumPrefix;

/** How a joint may move along one axis. */
@EnumPrefix("e")
public enum ArticulationMotion {
  LOCKED,
  LIMITED,
  FREE
}
