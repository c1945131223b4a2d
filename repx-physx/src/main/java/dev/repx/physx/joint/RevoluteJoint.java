package dev.repx.physx.joint;

import dev.repx.core.SerialType;
import dev.repx.properties.Description;
import dev.repx.properties.Name;
import dev.repx.properties.Valid;
import java.util.EnumSet;
import java.util.Set;

/** A hinge about its x axis. */
@SerialType(id = 259, name = "PxRevoluteJoint")
@Description("A hinge about its x axis.")
public final class RevoluteJoint extends ProjectedJoint {
  private final LimitPair limit = new LimitPair();
  private float driveVelocity;
  private float driveForceLimit = Float.MAX_VALUE;
  private float driveGearRatio = 1;
  private final Set<RevoluteJointFlag> flags = EnumSet.noneOf(RevoluteJointFlag.class);

  /** Creates a joint without actors. */
  public RevoluteJoint() {}

  @Description("The range of angles.")
  public LimitPair getLimit() {
    return limit;
  }

  @Description("The speed that the motor aims at, in radians per second.")
  public float getDriveVelocity() {
    return driveVelocity;
  }

  public void setDriveVelocity(float driveVelocity) {
    this.driveVelocity = driveVelocity;
  }

  @Description("The greatest torque of the motor.")
  @Valid(min = 0)
  public float getDriveForceLimit() {
    return driveForceLimit;
  }

  public void setDriveForceLimit(float driveForceLimit) {
    this.driveForceLimit = driveForceLimit;
  }

  @Description("The factor on the first actor's speed in the motor's target.")
  @Valid(above = 0)
  public float getDriveGearRatio() {
    return driveGearRatio;
  }

  public void setDriveGearRatio(float driveGearRatio) {
    this.driveGearRatio = driveGearRatio;
  }

  @Description("Whether the limit holds and the motor runs.")
  @Name("RevoluteJointFlags")
  public Set<RevoluteJointFlag> getFlags() {
    return flags;
  }

  public void setFlags(Set<RevoluteJointFlag> value) {
    flags.retainAll(value);
    flags.addAll(value);
  }
}
