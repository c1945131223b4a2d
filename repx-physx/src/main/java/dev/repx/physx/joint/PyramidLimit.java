package dev.repx.physx.joint;

import dev.repx.core.Problems;
import dev.repx.core.Validated;
import dev.repx.properties.Description;

/** Separate limits on the two swings. */
public final class PyramidLimit extends JointLimit implements Validated {
  @Description("The least swing about the y axis.")
  public float yAngleMin = (float) (-Math.PI / 2);

  @Description("The greatest swing about the y axis.")
  public float yAngleMax = (float) (Math.PI / 2);

  @Description("The least swing about the z axis.")
  public float zAngleMin = (float) (-Math.PI / 2);

  @Description("The greatest swing about the z axis.")
  public float zAngleMax = (float) (Math.PI / 2);

  PyramidLimit() {
    super(0.5f, 0);
  }

  @Override
  public void validate(Problems problems) {
    LimitPair.requireOrder(yAngleMin, yAngleMax, "YAngleMin", "YAngleMax", problems);
    LimitPair.requireOrder(zAngleMin, zAngleMax, "ZAngleMin", "ZAngleMax", problems);
  }
}
