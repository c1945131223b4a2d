package dev.repx.cli.geometry;

import dev.repx.core.value.Vec3;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Points, and the triangles or lines between them. Equal ones are one object, so that they are
 * drawn as instances.
 */
public final class Surface {
  /** What the indices join. */
  public enum Form {
    POINTS,
    LINES,
    TRIANGLES
  }

  public final Form form;

  /** x, y and z of each point. */
  public final float[] points;

  /** Two for each line, or three for each triangle, which is anticlockwise from outside. */
  public final int[] indices;

  /** Whether the triangles stand for a curved surface. */
  public final boolean smooth;

  Surface(Form form, float[] points, int[] indices, boolean smooth) {
    this.form = form;
    this.points = points;
    this.indices = indices;
    this.smooth = smooth;
  }

  public int pointCount() {
    return points.length / 3;
  }

  public Vec3 point(int index) {
    return new Vec3(points[3 * index], points[3 * index + 1], points[3 * index + 2]);
  }

  /**
   * Returns this surface with each point moved. If that mirrors it, its triangles are turned over.
   */
  Surface mapped(UnaryOperator<Vec3> move, boolean mirrors) {
    int[] order = indices.clone();
    for (int i = 0; mirrors && form == Form.TRIANGLES && i < order.length; i += 3) {
      order[i] = indices[i + 1];
      order[i + 1] = indices[i];
    }
    return new Surface(
        form,
        flat(IntStream.range(0, pointCount()).mapToObj(this::point).map(move).toList()),
        order,
        smooth);
  }

  static float[] flat(List<Vec3> points) {
    float[] numbers = new float[3 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      numbers[3 * i] = points.get(i).x();
      numbers[3 * i + 1] = points.get(i).y();
      numbers[3 * i + 2] = points.get(i).z();
    }
    return numbers;
  }
}
