package dev.repx.physx.joint;

import dev.repx.properties.Description;
import dev.repx.properties.Valid;

/** An elliptic cone around the x axis. */
public final class ConeLimit extends JointLimit {
  @Description("The greatest swing about the y axis.")
  @Valid(min = 0, max = 3.1416)
  public float yAngle = (float) (Math.PI / 2);

  @Description("The greatest swing about the z axis.")
  @Valid(min = 0, max = 3.1416)
  public float zAngle = (float) (Math.PI / 2);

  ConeLimit() {
    super(0.5f, 0.1f);
  }
}
