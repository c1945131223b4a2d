package dev.repx.physx;

import static java.util.Objects.requireNonNull;

import dev.repx.core.SerialObject;
import dev.repx.core.SerialType;
import dev.repx.properties.Description;
import dev.repx.properties.Valid;
import dev.repx.properties.Versions;
import java.util.EnumSet;
import java.util.Set;

/** How a surface rubs and bounces. */
@SerialType(id = 1, name = "PxMaterial")
@Description("How a surface rubs and bounces.")
public final class Material implements SerialObject {
  private float dynamicFriction;
  private float staticFriction;
  private float restitution;
  private float damping;
  private final Set<MaterialFlag> flags = EnumSet.noneOf(MaterialFlag.class);
  private CombineMode frictionCombineMode = CombineMode.AVERAGE;
  private CombineMode restitutionCombineMode = CombineMode.AVERAGE;
  private CombineMode dampingCombineMode = CombineMode.AVERAGE;

  /** Creates a material without friction or bounce. */
  public Material() {}

  /** Creates a material; the arguments are in the order of the SDK's {@code createMaterial}. */
  public Material(float staticFriction, float dynamicFriction, float restitution) {
    this.staticFriction = staticFriction;
    this.dynamicFriction = dynamicFriction;
    this.restitution = restitution;
  }

  @Description("The friction coefficient while sliding.")
  @Valid(min = 0)
  public float getDynamicFriction() {
    return dynamicFriction;
  }

  public void setDynamicFriction(float dynamicFriction) {
    this.dynamicFriction = dynamicFriction;
  }

  @Description("The friction coefficient at rest.")
  @Valid(min = 0)
  public float getStaticFriction() {
    return staticFriction;
  }

  public void setStaticFriction(float staticFriction) {
    this.staticFriction = staticFriction;
  }

  @Description(
      "The bounce, from 0 to 1. In version 5 a negative value is the stiffness of a soft contact.")
  @Valid(max = 1)
  public float getRestitution() {
    return restitution;
  }

  public void setRestitution(float restitution) {
    this.restitution = restitution;
  }

  @Description("The damping of a soft contact.")
  @Versions(since = "5")
  @Valid(min = 0)
  public float getDamping() {
    return damping;
  }

  public void setDamping(float damping) {
    this.damping = damping;
  }

  @Description("Options of the friction model.")
  public Set<MaterialFlag> getFlags() {
    return flags;
  }

  public void setFlags(Set<MaterialFlag> value) {
    flags.retainAll(value);
    flags.addAll(value);
  }

  @Description("How the frictions of two materials combine.")
  public CombineMode getFrictionCombineMode() {
    return frictionCombineMode;
  }

  public void setFrictionCombineMode(CombineMode frictionCombineMode) {
    this.frictionCombineMode = requireNonNull(frictionCombineMode);
  }

  @Description("How the restitutions of two materials combine.")
  public CombineMode getRestitutionCombineMode() {
    return restitutionCombineMode;
  }

  public void setRestitutionCombineMode(CombineMode restitutionCombineMode) {
    this.restitutionCombineMode = requireNonNull(restitutionCombineMode);
  }

  @Description("How the dampings of two materials combine.")
  @Versions(since = "5")
  public CombineMode getDampingCombineMode() {
    return dampingCombineMode;
  }

  public void setDampingCombineMode(CombineMode dampingCombineMode) {
    this.dampingCombineMode = requireNonNull(dampingCombineMode);
  }
}
