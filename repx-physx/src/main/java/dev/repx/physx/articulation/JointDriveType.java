package dev.repx.physx.articulation;

import dev.repx.core.annotation.EnumPrefix;

/** What the target orientation of a joint means. */
@EnumPrefix("e")
public enum JointDriveType {
  TARGET,
  ERROR
}
