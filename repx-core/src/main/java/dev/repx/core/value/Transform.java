package dev.repx.core.value;

import dev.repx.core.Problems;
import dev.repx.core.Validated;
import dev.repx.core.annotation.Inline;

/** A pose: a rotation, then a translation. RepX writes the rotation first. */
@Inline
public record Transform(Quat rotation, Vec3 position) implements Validated {
  /** At the origin, not rotated. */
  public static final Transform IDENTITY = new Transform(Quat.IDENTITY, Vec3.ZERO);

  /** Returns the pose at a position, not rotated. */
  public static Transform at(float x, float y, float z) {
    return new Transform(Quat.IDENTITY, new Vec3(x, y, z));
  }

  /** Returns a local point in the outer frame. */
  public Vec3 apply(Vec3 point) {
    return rotation.rotate(point).plus(position);
  }

  /** Returns a local pose in the outer frame. */
  public Transform times(Transform local) {
    return new Transform(rotation.times(local.rotation), apply(local.position));
  }

  /** Returns the pose that undoes this one. */
  public Transform inverse() {
    Quat back = rotation.inverse();
    return new Transform(back, back.rotate(position).times(-1));
  }

  @Override
  public void validate(Problems problems) {
    if (Float.isInfinite(position.x())
        || Float.isInfinite(position.y())
        || Float.isInfinite(position.z())) {
      problems.error("", "the position is infinite; write finite numbers");
    }
  }
}
