package dev.repx.physx;

import dev.repx.core.annotation.EnumPrefix;

/** How the values of two touching materials combine. The later constant wins. */
@EnumPrefix("e")
public enum CombineMode {
  AVERAGE,
  MIN,
  MULTIPLY,
  MAX
}
