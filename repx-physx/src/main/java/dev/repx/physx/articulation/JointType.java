package dev.repx.physx.articulation;

import dev.repx.core.annotation.EnumPrefix;
import dev.repx.properties.Versions;

/** The kinds of reduced-coordinate joint. */
@EnumPrefix("e")
public enum JointType {
  FIX,
  PRISMATIC,
  REVOLUTE,
  @Versions(since = "5")
  REVOLUTE_UNWRAPPED,
  SPHERICAL,
  UNDEFINED
}
