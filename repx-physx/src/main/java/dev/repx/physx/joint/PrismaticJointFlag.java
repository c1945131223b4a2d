package dev.repx.physx.joint;

import dev.repx.core.annotation.EnumPrefix;

/** Options of a prismatic joint. */
@EnumPrefix("e")
public enum PrismaticJointFlag {
  LIMIT_ENABLED
}
