package dev.repx.physx.cloth;

import dev.repx.core.annotation.EnumPrefix;

/** The directions in which a fabric resists. */
@EnumPrefix("e")
public enum PhaseType {
  VERTICAL,
  HORIZONTAL,
  BENDING,
  SHEARING
}
