package dev.repx.physx;

import dev.repx.core.annotation.EnumPrefix;

/** How the samples of a height field are packed. */
@EnumPrefix("e")
public enum HeightFieldFormat {
  S16_TM
}
