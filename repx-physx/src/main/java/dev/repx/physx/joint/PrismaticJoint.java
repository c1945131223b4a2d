package dev.repx.physx.joint;

import dev.repx.core.SerialType;
import dev.repx.properties.Description;
import dev.repx.properties.Name;
import java.util.EnumSet;
import java.util.Set;

/** A joint that slides along its x axis. */
@SerialType(id = 258, name = "PxPrismaticJoint")
@Description("A joint that slides along its x axis.")
public final class PrismaticJoint extends ProjectedJoint {
  private final LimitPair limit = new LimitPair(2, 0.01f, Float.MAX_VALUE / 3);
  private final Set<PrismaticJointFlag> flags = EnumSet.noneOf(PrismaticJointFlag.class);

  /** Creates a joint without actors. */
  public PrismaticJoint() {}

  @Description("The range of positions.")
  public LimitPair getLimit() {
    return limit;
  }

  @Description("Whether the limit holds.")
  @Name("PrismaticJointFlags")
  public Set<PrismaticJointFlag> getFlags() {
    return flags;
  }

  public void setFlags(Set<PrismaticJointFlag> value) {
    flags.retainAll(value);
    flags.addAll(value);
  }
}
