package dev.repx.merge;

import dev.repx.core.internal.document.Fingerprint;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Finds for objects that are alike the nearest of the others, in time that grows linearly. */
final class Nearest {
  /** A search looks at no more than so many objects in each direction. */
  private static final int REACH = 128;

  private final List<Entity> sorted;
  private final double[] along;

  Nearest(List<Entity> candidates) {
    sorted = candidates.stream().sorted(Comparator.comparingDouble(Nearest::along)).toList();
    along = sorted.stream().mapToDouble(Nearest::along).toArray();
  }

  /** The direction is skew, so that the rows of a grid do not fall on one number. */
  private static double along(Entity entity) {
    return 0.7391 * entity.place.x() + 0.3137 * entity.place.y() + 0.5961 * entity.place.z();
  }

  static double distance(Entity a, Entity b) {
    return Fingerprint.distance(a.place, b.place);
  }

  Entity to(Entity entity) {
    double own = along(entity);
    int found = Arrays.binarySearch(along, own);
    int start = Math.min(found < 0 ? -found - 1 : found, along.length - 1);
    Entity best = sorted.get(start);
    for (int step : new int[] {-1, 1}) {
      for (int i = start + step;
          i >= 0
              && i < along.length
              && Math.abs(i - start) <= REACH
              && Math.abs(along[i] - own) < distance(entity, best);
          i += step) {
        best = distance(entity, sorted.get(i)) < distance(entity, best) ? sorted.get(i) : best;
      }
    }
    return best;
  }
}
