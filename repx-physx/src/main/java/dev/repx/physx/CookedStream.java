package dev.repx.physx;

import dev.repx.core.value.Bytes;
import dev.repx.core.value.Floats;
import dev.repx.properties.Version;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Reads as much of the SDK's cooked form of a mesh as tells its version and its vertices. */
final class CookedStream {
  private static final int HEADER = 12;

  /** The points beside cooked data were rounded to six digits. */
  private static final float TOLERANCE = 2e-5f;

  private final ByteBuffer bytes;
  private final boolean convex;
  private final int version;

  CookedStream(Bytes data) {
    bytes = data.asByteBuffer();
    boolean marked = hasTag(0, "NXS") && (hasTag(4, "CVXM") || hasTag(4, "MESH"));
    bytes.order(marked && bytes.get(3) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    convex = hasTag(4, "CVXM");
    version = marked ? word(8) : -1;
  }

  private boolean hasTag(int offset, String tag) {
    return offset + tag.length() <= bytes.limit()
        && IntStream.range(0, tag.length()).allMatch(i -> bytes.get(offset + i) == tag.charAt(i));
  }

  private int word(int offset) {
    return offset + 4 <= bytes.limit() ? bytes.getInt(offset) : -1;
  }

  /** Returns whether an SDK reads this. It refuses streams that are too old and misreads newer. */
  boolean suits(Version sdk) {
    if (convex) {
      return version == (sdk.major() >= 5 ? 14 : 13) && (sdk.major() >= 4 || hullVersion() <= 8);
    }
    return version > 9 && version <= (sdk.major() >= 5 ? 16 : 15);
  }

  private int hullVersion() {
    return word(HEADER + 12);
  }

  /** Returns whether the vertices can be found and differ from the points, in any order. */
  boolean contradicts(Floats points) {
    int countAt =
        convex ? HEADER + (hullVersion() <= 8 ? 28 : 16) : HEADER + (version == 13 ? 4 : 8);
    int start = countAt + (convex ? 16 : 8);
    int count = word(countAt);
    boolean known = convex ? version >= 13 && version <= 14 : version > 9 && version <= 16;
    if (!known || count <= 0 || start + 12L * count > bytes.limit()) {
      return false;
    }
    float[] cooked = new float[3 * count];
    bytes.slice(start, 12 * count).order(bytes.order()).asFloatBuffer().get(cooked);
    float[] given = points.toArray();
    // Cooking a hull leaves out the points inside it.
    return !covers(given, cooked) || !(convex ? encloses(cooked, given) : covers(cooked, given));
  }

  private static boolean covers(float[] set, float[] wanted) {
    int[] byX =
        IntStream.range(0, set.length / 3)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> set[3 * i]))
            .mapToInt(i -> 3 * i)
            .toArray();
    for (int at = 0; at + 2 < wanted.length; at += 3) {
      if (!(at + 2 < set.length && isNear(set, at, wanted, at)) && !hasNear(set, byX, wanted, at)) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasNear(float[] set, int[] byX, float[] wanted, int at) {
    float x = wanted[at];
    int low = 0;
    for (int high = byX.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (set[byX[middle]] < x - slack(x)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    for (int i = low; i < byX.length && set[byX[i]] <= x + slack(x); i++) {
      if (isNear(set, byX[i], wanted, at)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isNear(float[] a, int i, float[] b, int j) {
    return Math.abs(a[i] - b[j]) <= slack(b[j])
        && Math.abs(a[i + 1] - b[j + 1]) <= slack(b[j + 1])
        && Math.abs(a[i + 2] - b[j + 2]) <= slack(b[j + 2]);
  }

  private static float slack(float value) {
    return TOLERANCE * Math.max(Math.abs(value), 0.1f);
  }

  /** Compares bounding boxes, which shows a point that was added outside the hull. */
  private static boolean encloses(float[] hull, float[] points) {
    for (int axis = 0; axis < 3; axis++) {
      float min = Float.POSITIVE_INFINITY;
      float max = Float.NEGATIVE_INFINITY;
      for (int i = axis; i < hull.length; i += 3) {
        min = Math.min(min, hull[i]);
        max = Math.max(max, hull[i]);
      }
      float margin = (max - min) / 100;
      for (int i = axis; i < points.length; i += 3) {
        if (points[i] < min - margin || points[i] > max + margin) {
          return false;
        }
      }
    }
    return true;
  }
}
