package dev.repx.physx.joint;

import dev.repx.core.SerialType;
import dev.repx.properties.Description;

/** A joint that allows no motion. */
@SerialType(id = 256, name = "PxFixedJoint")
@Description("A joint that allows no motion.")
public final class FixedJoint extends ProjectedJoint {
  /** Creates a joint without actors. */
  public FixedJoint() {}
}
