package dev.repx.physx;

import static java.util.Objects.requireNonNull;

import dev.repx.core.Problems;
import dev.repx.core.SerialType;
import dev.repx.core.Validated;
import dev.repx.core.value.Transform;
import dev.repx.core.value.Vec3;
import dev.repx.physx.articulation.Link;
import dev.repx.properties.Description;
import dev.repx.properties.Name;
import dev.repx.properties.Valid;
import dev.repx.properties.Versions;
import java.util.EnumSet;
import java.util.Set;

/** An actor with mass: a dynamic body or a link of an articulation. */
@SerialType(name = "PxRigidBody")
public abstract class RigidBody extends RigidActor implements Validated {
  private Transform centerOfMass = Transform.IDENTITY;
  private float mass = 1;
  private Vec3 massSpaceInertiaTensor = Vec3.ONE;
  private float linearDamping;
  private float angularDamping = 0.05f;
  private Vec3 linearVelocity = Vec3.ZERO;
  private Vec3 angularVelocity = Vec3.ZERO;
  private float maxLinearVelocity = (float) 1e16;
  private float maxAngularVelocity = 100;
  private final Set<RigidBodyFlag> rigidBodyFlags = EnumSet.noneOf(RigidBodyFlag.class);
  private float minCcdAdvanceCoefficient = 0.15f;
  private float maxDepenetrationVelocity = 1e32f;
  private float maxContactImpulse = 1e32f;
  private float contactSlopCoefficient;

  /** Creates a body of mass 1 at the origin. */
  protected RigidBody() {}

  @Description("The centre of mass and the axes of inertia, in the frame of the actor.")
  @Name("CMassLocalPose")
  public Transform getCenterOfMass() {
    return centerOfMass;
  }

  public void setCenterOfMass(Transform centerOfMass) {
    this.centerOfMass = requireNonNull(centerOfMass);
  }

  @Description("The mass. 0 means infinite.")
  @Valid(min = 0)
  public float getMass() {
    return mass;
  }

  public void setMass(float mass) {
    this.mass = mass;
  }

  @Description("The moment of inertia about each of those axes. 0 means infinite.")
  @Valid(min = 0)
  public Vec3 getMassSpaceInertiaTensor() {
    return massSpaceInertiaTensor;
  }

  public void setMassSpaceInertiaTensor(Vec3 massSpaceInertiaTensor) {
    this.massSpaceInertiaTensor = requireNonNull(massSpaceInertiaTensor);
  }

  @Description("How fast the body loses speed.")
  @Valid(min = 0)
  public float getLinearDamping() {
    return linearDamping;
  }

  public void setLinearDamping(float linearDamping) {
    this.linearDamping = linearDamping;
  }

  @Description("How fast the body loses spin.")
  @Valid(min = 0)
  public float getAngularDamping() {
    return angularDamping;
  }

  public void setAngularDamping(float angularDamping) {
    this.angularDamping = angularDamping;
  }

  @Description("The velocity of the centre of mass.")
  public Vec3 getLinearVelocity() {
    return linearVelocity;
  }

  public void setLinearVelocity(Vec3 linearVelocity) {
    this.linearVelocity = requireNonNull(linearVelocity);
  }

  @Description("The spin, in radians per second.")
  public Vec3 getAngularVelocity() {
    return angularVelocity;
  }

  public void setAngularVelocity(Vec3 angularVelocity) {
    this.angularVelocity = requireNonNull(angularVelocity);
  }

  @Description("The greatest speed.")
  @Versions(since = "4")
  @Valid(min = 0)
  public float getMaxLinearVelocity() {
    return maxLinearVelocity;
  }

  public void setMaxLinearVelocity(float maxLinearVelocity) {
    this.maxLinearVelocity = maxLinearVelocity;
  }

  @Description("The greatest spin, in radians per second.")
  @Valid(min = 0)
  public float getMaxAngularVelocity() {
    return maxAngularVelocity;
  }

  public void setMaxAngularVelocity(float maxAngularVelocity) {
    this.maxAngularVelocity = maxAngularVelocity;
  }

  @Description("Options of the body.")
  public Set<RigidBodyFlag> getRigidBodyFlags() {
    return rigidBodyFlags;
  }

  public void setRigidBodyFlags(Set<RigidBodyFlag> value) {
    rigidBodyFlags.retainAll(value);
    rigidBodyFlags.addAll(value);
  }

  @Description("How far continuous collision detection must advance the body in a pass.")
  @Name("MinCCDAdvanceCoefficient")
  @Valid(min = 0, max = 1)
  public float getMinCcdAdvanceCoefficient() {
    return minCcdAdvanceCoefficient;
  }

  public void setMinCcdAdvanceCoefficient(float minCcdAdvanceCoefficient) {
    this.minCcdAdvanceCoefficient = minCcdAdvanceCoefficient;
  }

  @Description("The greatest speed at which the solver pushes the body out of another.")
  @Valid(above = 0)
  public float getMaxDepenetrationVelocity() {
    return maxDepenetrationVelocity;
  }

  public void setMaxDepenetrationVelocity(float maxDepenetrationVelocity) {
    this.maxDepenetrationVelocity = maxDepenetrationVelocity;
  }

  @Description("The greatest impulse that a contact can give.")
  @Valid(min = 0)
  public float getMaxContactImpulse() {
    return maxContactImpulse;
  }

  public void setMaxContactImpulse(float maxContactImpulse) {
    this.maxContactImpulse = maxContactImpulse;
  }

  @Description("The lever arm below which a contact makes no spin.")
  @Versions(since = "5")
  @Valid(min = 0)
  public float getContactSlopCoefficient() {
    return contactSlopCoefficient;
  }

  public void setContactSlopCoefficient(float contactSlopCoefficient) {
    this.contactSlopCoefficient = contactSlopCoefficient;
  }

  /** Returns whether the application moves this body, and not the simulation. */
  public boolean isKinematic() {
    return rigidBodyFlags.contains(RigidBodyFlag.KINEMATIC);
  }

  @Override
  public void validate(Problems problems) {
    if (getMass() == Float.POSITIVE_INFINITY) {
      problems.error("Mass", "PhysX refuses inf; write 0 for an infinite mass");
    }
    if (isKinematic() && this instanceof Link) {
      problems.error("RigidBodyFlags", "a link cannot be kinematic; remove eKINEMATIC");
    } else if (isKinematic() && getRigidBodyFlags().contains(RigidBodyFlag.ENABLE_CCD)) {
      problems.warning(
          "RigidBodyFlags",
          "PhysX reports eENABLE_CCD on a kinematic body as an error, and ignores it; remove one of the two");
    }
    for (int i = 0; i < getShapes().size() && !isKinematic(); i++) {
      if (getShapes().get(i).needsFixedActor()) {
        problems.error(
            "Shapes/" + i,
            "a triangle mesh, a height field or a plane cannot simulate on a body that is not kinematic; use a convex mesh, or add eKINEMATIC to RigidBodyFlags");
      }
    }
  }
}
