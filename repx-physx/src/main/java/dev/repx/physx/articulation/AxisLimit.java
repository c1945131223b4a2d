package dev.repx.physx.articulation;

import dev.repx.core.Problems;
import dev.repx.core.Validated;
import dev.repx.properties.Description;

/** The range of one axis of a reduced-coordinate joint. */
public record AxisLimit(
    @Description("The lower limit.") float low, @Description("The upper limit.") float high)
    implements Validated {
  @Override
  public void validate(Problems problems) {
    if (low > high) {
      problems.error("Low", "the lower limit is above the upper one, High; swap them");
    }
  }
}
