package dev.repx.core.value;

import dev.repx.core.Problems;
import dev.repx.core.Validated;
import dev.repx.core.annotation.Inline;
import dev.repx.core.internal.text.NumberText;

/** A rotation, as a quaternion of unit length with the real part last. */
@Inline
public record Quat(float x, float y, float z, float w) implements Validated {
  /** No rotation. */
  public static final Quat IDENTITY = new Quat(0, 0, 0, 1);

  /** How far from 1 PhysX lets the length of a pose's rotation be. */
  private static final double SANE_LENGTH_ERROR = 1e-2;

  /** Returns the rotation by an angle in radians around an axis of any length. */
  public static Quat aroundAxis(Vec3 axis, double angle) {
    // StrictMath gives the same bits on every JVM, and so the same file.
    Vec3 part = axis.times((float) StrictMath.sin(angle / 2) / axis.length());
    return new Quat(part.x(), part.y(), part.z(), (float) StrictMath.cos(angle / 2));
  }

  /** Returns the rotation that applies {@code first} and then this one. */
  public Quat times(Quat first) {
    return new Quat(
        w * first.x + x * first.w + y * first.z - z * first.y,
        w * first.y + y * first.w + z * first.x - x * first.z,
        w * first.z + z * first.w + x * first.y - y * first.x,
        w * first.w - x * first.x - y * first.y - z * first.z);
  }

  /** Returns the opposite rotation. */
  public Quat inverse() {
    return new Quat(-x, -y, -z, w);
  }

  /** Returns the rotated vector. */
  public Vec3 rotate(Vec3 vector) {
    Vec3 axis = new Vec3(x, y, z);
    Vec3 twice = axis.cross(vector).times(2);
    return vector.plus(twice.times(w)).plus(axis.cross(twice));
  }

  @Override
  public void validate(Problems problems) {
    double length = Math.sqrt((double) x * x + (double) y * y + (double) z * z + (double) w * w);
    if (Math.abs(length - 1) > SANE_LENGTH_ERROR) {
      problems.error(
          "",
          "the quaternion has length "
              + NumberText.brief(length)
              + ", not 1; normalize it (the order is x y z w, and a pose has its rotation first)");
    }
  }
}
