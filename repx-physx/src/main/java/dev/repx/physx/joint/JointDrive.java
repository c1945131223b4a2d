package dev.repx.physx.joint;

import dev.repx.properties.Description;
import dev.repx.properties.Valid;
import java.util.EnumSet;
import java.util.Set;

/** A spring that pulls a D6 joint towards its drive position. */
public final class JointDrive {
  @Description("The force for each unit of distance from the target.")
  @Valid(min = 0)
  public float stiffness;

  @Description("The force for each unit of speed beside the target's.")
  @Valid(min = 0)
  public float damping;

  @Description("The greatest force.")
  @Valid(min = 0)
  public float forceLimit = Float.MAX_VALUE;

  @Description("Options of the drive.")
  public final Set<D6DriveFlag> flags = EnumSet.noneOf(D6DriveFlag.class);

  /** Creates a drive that does nothing. */
  public JointDrive() {}

  /** Creates a drive without a limit on its force. */
  public JointDrive(float stiffness, float damping) {
    this.stiffness = stiffness;
    this.damping = damping;
  }
}
