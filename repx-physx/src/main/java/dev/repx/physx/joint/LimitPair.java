package dev.repx.physx.joint;

import dev.repx.core.Problems;
import dev.repx.core.Validated;
import dev.repx.properties.Description;

/** A lower and an upper limit, on a position or on an angle. */
public final class LimitPair extends JointLimit implements Validated {
  @Description("The upper limit.")
  public float upper;

  @Description("The lower limit.")
  public float lower;

  /** Creates the limits on an angle. */
  LimitPair() {
    this(0.5f, 0.1f, (float) (Math.PI / 2));
  }

  LimitPair(float bounceThreshold, float contactDistance, float bound) {
    super(bounceThreshold, contactDistance);
    this.lower = -bound;
    this.upper = bound;
  }

  /** Sets both limits. The joint's flags or motions say whether they hold. */
  public void set(float lower, float upper) {
    this.lower = lower;
    this.upper = upper;
  }

  @Override
  public void validate(Problems problems) {
    requireOrder(lower, upper, "Lower", "Upper", problems);
  }

  static void requireOrder(
      float lower, float upper, String lowerName, String upperName, Problems problems) {
    if (lower > upper) {
      problems.error(
          lowerName, "the lower limit is above the upper one, " + upperName + "; swap them");
    }
  }
}
