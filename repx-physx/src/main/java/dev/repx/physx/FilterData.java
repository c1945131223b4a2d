package dev.repx.physx;

import dev.repx.core.annotation.Inline;
import dev.repx.core.annotation.Unsigned;

/** Four words whose meaning the application's filter decides. */
@Inline(padded = true)
public record FilterData(
    @Unsigned int word0, @Unsigned int word1, @Unsigned int word2, @Unsigned int word3) {
  /** All words zero. */
  public static final FilterData ZERO = new FilterData(0, 0, 0, 0);
}
