package dev.repx.physx.articulation;

import static java.util.Objects.requireNonNull;

import dev.repx.core.Problems;
import dev.repx.core.SerialType;
import dev.repx.core.VersionAware;
import dev.repx.properties.Description;
import dev.repx.properties.Valid;
import dev.repx.properties.Version;
import dev.repx.properties.Versions;
import java.util.Arrays;

/** The joint of a {@link ReducedLink}. */
@SerialType(id = 15, name = "PxArticulationJointReducedCoordinate", subordinate = true)
@Versions(since = "4")
@Description("The joint of a link in reduced coordinates.")
public final class ReducedJoint extends LinkJoint implements VersionAware {
  private JointType jointType = JointType.UNDEFINED;
  private final ArticulationMotion[] motion =
      new ArticulationMotion[ArticulationAxis.values().length];
  private final AxisLimit[] limitParams = new AxisLimit[ArticulationAxis.values().length];
  private final AxisDrive[] driveParams = new AxisDrive[ArticulationAxis.values().length];
  private final float[] armature = new float[ArticulationAxis.values().length];
  private float frictionCoefficient = 0.05f;
  private final AxisFriction[] frictionParams = new AxisFriction[ArticulationAxis.values().length];
  private float maxJointVelocity = 100;
  private final float[] jointPosition = new float[ArticulationAxis.values().length];
  private final float[] jointVelocity = new float[ArticulationAxis.values().length];
  private String name = "";

  /** Creates a joint with every axis locked. */
  public ReducedJoint() {
    Arrays.fill(motion, ArticulationMotion.LOCKED);
    Arrays.fill(limitParams, new AxisLimit(0, 0));
    Arrays.fill(driveParams, AxisDrive.NONE);
    Arrays.fill(frictionParams, new AxisFriction(0, 0, 0));
  }

  @Description("The kind of joint, which says what axes may move.")
  public JointType getJointType() {
    return jointType;
  }

  public void setJointType(JointType jointType) {
    this.jointType = requireNonNull(jointType);
  }

  @Description("How the joint may move along each axis.")
  public ArticulationMotion getMotion(ArticulationAxis axis) {
    return motion[axis.ordinal()];
  }

  public void setMotion(ArticulationAxis axis, ArticulationMotion value) {
    motion[axis.ordinal()] = requireNonNull(value);
  }

  @Description("The range of each limited axis.")
  @Versions(since = "5")
  public AxisLimit getLimitParams(ArticulationAxis axis) {
    return limitParams[axis.ordinal()];
  }

  public void setLimitParams(ArticulationAxis axis, AxisLimit value) {
    limitParams[axis.ordinal()] = requireNonNull(value);
  }

  @Description("The drive of each axis.")
  @Versions(since = "5")
  public AxisDrive getDriveParams(ArticulationAxis axis) {
    return driveParams[axis.ordinal()];
  }

  public void setDriveParams(ArticulationAxis axis, AxisDrive value) {
    driveParams[axis.ordinal()] = requireNonNull(value);
  }

  @Description("The inertia that is added on each axis.")
  @Versions(since = "5")
  @Valid(min = 0)
  public float getArmature(ArticulationAxis axis) {
    return armature[axis.ordinal()];
  }

  public void setArmature(ArticulationAxis axis, float value) {
    armature[axis.ordinal()] = value;
  }

  @Description("The friction in proportion to the load on the joint.")
  @Valid(min = 0)
  public float getFrictionCoefficient() {
    return frictionCoefficient;
  }

  public void setFrictionCoefficient(float frictionCoefficient) {
    this.frictionCoefficient = frictionCoefficient;
  }

  @Description("The friction of each axis.")
  @Versions(since = "5")
  public AxisFriction getFrictionParams(ArticulationAxis axis) {
    return frictionParams[axis.ordinal()];
  }

  public void setFrictionParams(ArticulationAxis axis, AxisFriction value) {
    frictionParams[axis.ordinal()] = requireNonNull(value);
  }

  @Description("The greatest speed on any axis.")
  @Valid(min = 0)
  public float getMaxJointVelocity() {
    return maxJointVelocity;
  }

  public void setMaxJointVelocity(float maxJointVelocity) {
    this.maxJointVelocity = maxJointVelocity;
  }

  @Description("The position on each axis.")
  @Versions(since = "5")
  public float getJointPosition(ArticulationAxis axis) {
    return jointPosition[axis.ordinal()];
  }

  public void setJointPosition(ArticulationAxis axis, float value) {
    jointPosition[axis.ordinal()] = value;
  }

  @Description("The speed on each axis.")
  @Versions(since = "5")
  public float getJointVelocity(ArticulationAxis axis) {
    return jointVelocity[axis.ordinal()];
  }

  public void setJointVelocity(ArticulationAxis axis, float value) {
    jointVelocity[axis.ordinal()] = value;
  }

  @Description("A name for people and for the application.")
  @Versions(since = "5")
  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = requireNonNull(name);
  }

  @Override
  public void convert(Version from, Version to, Problems problems) {
    if (to.major() < 5 && jointType == JointType.REVOLUTE_UNWRAPPED) {
      jointType = JointType.REVOLUTE;
      problems.warning(
          "JointType", "version " + to + " has no eREVOLUTE_UNWRAPPED, so it becomes eREVOLUTE");
    }
  }
}
