package dev.repx.cli.geometry;

import dev.repx.core.value.Transform;
import dev.repx.core.value.Vec3;
import java.util.Locale;

/** A surface in a place: scaled, then posed in the frame of its figure. */
public record Part(Surface surface, Transform pose, Vec3 scale, Role role) {
  /** What a part is, which decides its colour. */
  public enum Role {
    STATIC(0x9aa5b1),
    DYNAMIC(0xf0a33c),
    KINEMATIC(0x4d9de0),
    TRIGGER(0x5fd3a3),
    /** A shape or a mesh that no actor has. */
    UNATTACHED(0xb9a0dc),
    CLOTH(0xee7fb0),
    PARTICLES(0x62d0ea);

    public final int colour;

    Role(int colour) {
      this.colour = colour;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns a point of the surface in the frame of the figure. */
  Vec3 place(Vec3 point) {
    return pose.apply(
        new Vec3(point.x() * scale.x(), point.y() * scale.y(), point.z() * scale.z()));
  }
}
