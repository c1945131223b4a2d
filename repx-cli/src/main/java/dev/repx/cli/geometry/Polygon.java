package dev.repx.cli.geometry;

import dev.repx.core.value.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts a polygon, which may be concave, into triangles by clipping one ear after another. */
final class Polygon {
  private final List<Integer> corners;
  private final List<Vec3> vertices;
  private Vec3 normal = Vec3.ZERO;

  private Polygon(int[] corners, List<Vec3> vertices) {
    this.corners = new ArrayList<>(IntStream.of(corners).boxed().toList());
    this.vertices = vertices;
    for (int i = 2; i < corners.length; i++) {
      normal = normal.plus(area(at(0), at(i - 1), at(i)));
    }
  }

  /** Returns three corners for each triangle that has an area. */
  static IntStream triangles(int[] corners, List<Vec3> vertices) {
    return new Polygon(corners, vertices).clip();
  }

  private Vec3 at(int position) {
    return vertices.get(corners.get(position % corners.size()));
  }

  private static Vec3 area(Vec3 a, Vec3 b, Vec3 c) {
    return b.plus(a.times(-1)).cross(c.plus(a.times(-1)));
  }

  /** Is positive if the way from a over b to c turns as the polygon does. */
  private double turn(Vec3 a, Vec3 b, Vec3 c) {
    Vec3 area = area(a, b, c);
    return (double) area.x() * normal.x()
        + (double) area.y() * normal.y()
        + (double) area.z() * normal.z();
  }

  private boolean isEar(int position) {
    Vec3 a = at(position);
    Vec3 b = at(position + 1);
    Vec3 c = at(position + 2);
    return turn(a, b, c) > 0
        && IntStream.range(3, corners.size())
            .mapToObj(i -> at(position + i))
            .noneMatch(
                other ->
                    !List.of(a, b, c).contains(other)
                        && turn(a, b, other) >= 0
                        && turn(b, c, other) >= 0
                        && turn(c, a, other) >= 0);
  }

  private IntStream clip() {
    IntStream.Builder triangles = IntStream.builder();
    while (corners.size() >= 3) {
      // A polygon that crosses itself may have no ear, and then any corner goes.
      int ear =
          corners.size() == 3
              ? 0
              : IntStream.range(0, corners.size()).filter(this::isEar).findFirst().orElse(0);
      if (area(at(ear), at(ear + 1), at(ear + 2)).length() > 0) {
        IntStream.range(ear, ear + 3).forEach(i -> triangles.add(corners.get(i % corners.size())));
      }
      corners.remove((ear + 1) % corners.size());
    }
    return triangles.build();
  }
}
