package dev.repx.physx.joint;

import dev.repx.core.annotation.Mirror;
import dev.repx.properties.Description;
import dev.repx.properties.Valid;
import dev.repx.properties.Versions;

/** How a joint behaves at a limit: hard, or as a spring if it has stiffness or damping. */
public abstract sealed class JointLimit permits DistanceLimit, LimitPair, ConeLimit, PyramidLimit {
  @Description("The bounce at a hard limit.")
  @Valid(min = 0, max = 1)
  public float restitution;

  @Description("The least speed that bounces.")
  @Valid(min = 0)
  public float bounceThreshold;

  @Description("The stiffness of a soft limit.")
  @Valid(min = 0)
  public float stiffness;

  @Description("The damping of a soft limit.")
  @Valid(min = 0)
  public float damping;

  @Description("The distance from the limit at which the solver starts to enforce it.")
  @Versions(before = "5")
  @Valid(min = 0)
  @Mirror(value = "ContactDistance_deprecated", since = "5", before = "5.2")
  public float contactDistance;

  JointLimit(float bounceThreshold, float contactDistance) {
    this.bounceThreshold = bounceThreshold;
    this.contactDistance = contactDistance;
  }
}
