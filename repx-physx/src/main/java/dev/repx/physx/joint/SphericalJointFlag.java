package dev.repx.physx.joint;

import dev.repx.core.annotation.EnumPrefix;

/** Options of a spherical joint. */
@EnumPrefix("e")
public enum SphericalJointFlag {
  LIMIT_ENABLED
}
