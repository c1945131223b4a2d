package dev.repx.physx.articulation;

import dev.repx.core.SerialType;
import dev.repx.core.value.Transform;
import dev.repx.properties.Description;
import dev.repx.properties.Versions;
import org.jspecify.annotations.Nullable;

/** A link of an {@link Articulation}. */
@SerialType(id = 11, name = "PxArticulationLink", subordinate = true)
@Versions(before = "5")
@Description("A link of a PxArticulation.")
public final class ArticulationLink extends Link {
  private @Nullable ArticulationLink parent;
  private @Nullable ArticulationJoint joint;

  ArticulationLink() {}

  ArticulationLink(@Nullable ArticulationLink parent, Transform pose) {
    this.parent = parent;
    setGlobalPose(pose);
    if (parent != null) {
      joint = new ArticulationJoint();
      joint.placeBetween(parent, this);
    }
  }

  @Override
  public @Nullable ArticulationLink getParent() {
    return parent;
  }

  public void setParent(@Nullable ArticulationLink parent) {
    this.parent = parent;
  }

  @Override
  public @Nullable ArticulationJoint getJoint() {
    return joint;
  }

  public void setJoint(@Nullable ArticulationJoint joint) {
    this.joint = joint;
  }
}
