package dev.repx.merge;

import dev.repx.core.internal.document.Node;
import dev.repx.core.internal.document.Value;
import java.util.BitSet;

/**
 * Tells float noise from a change.
 *
 * @param relative the share of a value's largest component within which a difference is noise
 */
record Tolerance(double relative) {
  /** How two values, or two objects, differ. */
  enum Verdict {
    SAME,
    NOISE,
    CHANGED
  }

  /** PhysX uses numbers beyond this for "no limit". They say nothing about the scale of others. */
  private static final double UNLIMITED = 1e30;

  /** The usual tolerance is for floats. In a double it would hide hours of a date. */
  private static final double DOUBLE_NOISE = 1e-13;

  private static final int ROTATION_WIDTH = 4;

  Tolerance {
    if (!(relative >= 0 && relative < 1)) {
      throw new IllegalArgumentException("the tolerance must be at least 0 and below 1");
    }
  }

  static double largest(Value value, int from, int to) {
    double largest = 0;
    for (int i = from; i < to; i++) {
      double size = Math.abs(value.number(i));
      largest = size < UNLIMITED ? Math.max(largest, size) : largest;
    }
    return largest;
  }

  Verdict judge(Node a, Node b) {
    if (a.value().isSame(b.value())) {
      return Verdict.SAME;
    }
    return a.value().size() == b.value().size() && changedWords(a, b).isEmpty()
        ? Verdict.NOISE
        : Verdict.CHANGED;
  }

  /** Returns the words that differ by more than noise, of two values of one size. */
  BitSet changedWords(Node a, Node b) {
    Value old = a.value();
    Value now = b.value();
    boolean noisy = relative > 0 && (old.floating || now.floating);
    double scale = noisy ? Math.max(largest(old, 0, old.size()), largest(now, 0, now.size())) : 0;
    // Far from the origin, a visible turn would be within the noise of the position.
    boolean isPose = a.isPose();
    double share =
        relative == SceneDiff.DEFAULT_TOLERANCE && (old.isDouble() || now.isDouble())
            ? DOUBLE_NOISE
            : relative;
    BitSet changed = new BitSet();
    for (int i = 0; i < old.size(); i++) {
      double size =
          Math.max(
              isPose && i < ROTATION_WIDTH ? 1 : scale,
              Math.max(Math.abs(old.number(i)), Math.abs(now.number(i))));
      double difference = Math.abs(old.number(i) - now.number(i));
      if (!old.isSame(i, now, i)
          && !(noisy && Double.isFinite(difference) && difference <= share * size)) {
        changed.set(i);
      }
    }
    return changed;
  }
}
