package dev.repx.physx.joint;

import dev.repx.core.SerialType;
import dev.repx.physx.Joint;
import dev.repx.properties.Description;
import dev.repx.properties.Name;
import dev.repx.properties.Valid;
import dev.repx.properties.Versions;
import java.util.EnumSet;
import java.util.Set;

/** A ball and socket. */
@SerialType(id = 260, name = "PxSphericalJoint")
@Description("A ball and socket.")
public final class SphericalJoint extends Joint {
  private final ConeLimit limitCone = new ConeLimit();
  private final Set<SphericalJointFlag> flags = EnumSet.noneOf(SphericalJointFlag.class);
  private float projectionLinearTolerance = 1e10f;

  /** Creates a joint without actors. */
  public SphericalJoint() {}

  @Description("The cone that the second frame's x axis stays in.")
  public ConeLimit getLimitCone() {
    return limitCone;
  }

  @Description("Whether the limit holds.")
  @Name("SphericalJointFlags")
  public Set<SphericalJointFlag> getFlags() {
    return flags;
  }

  public void setFlags(Set<SphericalJointFlag> value) {
    flags.retainAll(value);
    flags.addAll(value);
  }

  @Description("The distance beyond which the joint is snapped back.")
  @Versions(before = "5.2")
  @Valid(min = 0)
  public float getProjectionLinearTolerance() {
    return projectionLinearTolerance;
  }

  public void setProjectionLinearTolerance(float projectionLinearTolerance) {
    this.projectionLinearTolerance = projectionLinearTolerance;
  }
}
