package dev.repx.physx;

import dev.repx.core.annotation.EnumPrefix;

/** One end of a joint. */
@EnumPrefix("e")
public enum JointActor {
  ACTOR0,
  ACTOR1
}
