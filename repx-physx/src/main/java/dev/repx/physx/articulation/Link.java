package dev.repx.physx.articulation;

import dev.repx.core.SerialType;
import dev.repx.core.annotation.OmitDefault;
import dev.repx.core.annotation.Owned;
import dev.repx.core.value.Vec3;
import dev.repx.physx.RigidBody;
import dev.repx.properties.Description;
import dev.repx.properties.Versions;
import org.jspecify.annotations.Nullable;

/** A body in an articulation. */
@SerialType(name = "PxArticulationLink")
public abstract sealed class Link extends RigidBody permits ArticulationLink, ReducedLink {
  Link() {
    setLinearDamping(0.05f);
    setMaxLinearVelocity(100);
    setMaxAngularVelocity(50);
  }

  /** Returns the link above this one, or null for the root. */
  @Description("The id of the link above this one. The root has none.")
  @OmitDefault
  public abstract @Nullable Link getParent();

  /** Returns the joint to the parent, or null for the root. */
  @Description("The joint to the parent. The root has none.")
  @Owned
  public abstract @Nullable LinkJoint getJoint();

  @Override
  @Versions(since = "4")
  public float getLinearDamping() {
    return super.getLinearDamping();
  }

  @Override
  @Versions(since = "4")
  public float getAngularDamping() {
    return super.getAngularDamping();
  }

  @Override
  @Versions(since = "4")
  public float getMaxAngularVelocity() {
    return super.getMaxAngularVelocity();
  }

  @Override
  @Versions(before = "5")
  public Vec3 getLinearVelocity() {
    return super.getLinearVelocity();
  }

  @Override
  @Versions(before = "5")
  public Vec3 getAngularVelocity() {
    return super.getAngularVelocity();
  }
}
