package dev.repx.physx.joint;

import static java.util.Objects.requireNonNull;

import dev.repx.core.SerialType;
import dev.repx.core.annotation.Mirror;
import dev.repx.core.value.Transform;
import dev.repx.core.value.Vec3;
import dev.repx.properties.Description;
import dev.repx.properties.Versions;
import java.util.Arrays;

/** A joint whose six degrees of freedom are each locked, limited or free, and can be driven. */
@SerialType(id = 261, name = "PxD6Joint")
@Description("A joint whose six degrees of freedom are each locked, limited or free.")
public final class D6Joint extends ProjectedJoint {
  private final D6Motion[] motion = new D6Motion[D6Axis.values().length];
  private final DistanceLimit linearLimit = new DistanceLimit();
  private final LimitPair twistLimit = new LimitPair();
  private final ConeLimit swingLimit = new ConeLimit();
  private final PyramidLimit pyramidSwingLimit = new PyramidLimit();
  private final JointDrive[] drive = new JointDrive[D6Drive.values().length];
  private Transform drivePosition = Transform.IDENTITY;
  private DriveVelocity driveVelocity = new DriveVelocity(Vec3.ZERO, Vec3.ZERO);
  private AngularDriveConfig angularDriveConfig = AngularDriveConfig.LEGACY;

  /** The speed that the drives aim at. */
  public record DriveVelocity(
      @Description("The velocity.") Vec3 linear,
      @Description("The spin, in radians per second.") Vec3 angular) {}

  /** Creates a locked joint without actors. */
  public D6Joint() {
    Arrays.fill(motion, D6Motion.LOCKED);
    Arrays.setAll(drive, i -> new JointDrive());
  }

  @Description("How the joint may move along each axis.")
  public D6Motion getMotion(D6Axis axis) {
    return motion[axis.ordinal()];
  }

  public void setMotion(D6Axis axis, D6Motion value) {
    motion[axis.ordinal()] = requireNonNull(value);
  }

  @Description("The limit on the limited linear axes. DistanceLimit is the same value.")
  @Mirror(value = "DistanceLimit", since = "4")
  public DistanceLimit getLinearLimit() {
    return linearLimit;
  }

  @Description("The range of the twist.")
  public LimitPair getTwistLimit() {
    return twistLimit;
  }

  @Description("The limit on the swings.")
  public ConeLimit getSwingLimit() {
    return swingLimit;
  }

  @Description("Separate limits on the swings.")
  @Versions(since = "4")
  public PyramidLimit getPyramidSwingLimit() {
    return pyramidSwingLimit;
  }

  @Description("The drive of each axis.")
  public JointDrive getDrive(D6Drive axis) {
    return drive[axis.ordinal()];
  }

  public void setDrive(D6Drive axis, JointDrive value) {
    drive[axis.ordinal()] = requireNonNull(value);
  }

  @Description("The pose that the drives aim at, in the first frame.")
  public Transform getDrivePosition() {
    return drivePosition;
  }

  public void setDrivePosition(Transform drivePosition) {
    this.drivePosition = requireNonNull(drivePosition);
  }

  @Description("The speed that the drives aim at.")
  @Versions(before = "4")
  public DriveVelocity getDriveVelocity() {
    return driveVelocity;
  }

  public void setDriveVelocity(Vec3 linear, Vec3 angular) {
    driveVelocity = new DriveVelocity(linear, angular);
  }

  @Description(
      "Which angular drives count: eSWING, eTWIST and eSLERP for eLEGACY; eTWIST, eSWING1 and eSWING2 for eSWING_TWIST; eSLERP alone for eSLERP.")
  @Versions(since = "5")
  public AngularDriveConfig getAngularDriveConfig() {
    return angularDriveConfig;
  }

  public void setAngularDriveConfig(AngularDriveConfig angularDriveConfig) {
    this.angularDriveConfig = requireNonNull(angularDriveConfig);
  }
}
