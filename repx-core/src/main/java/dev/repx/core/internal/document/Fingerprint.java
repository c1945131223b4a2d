package dev.repx.core.internal.document;

import dev.repx.core.internal.text.StableIds;
import java.util.function.LongConsumer;
import java.util.function.ToLongFunction;

/** Hashes what nodes say, whatever their ids, their layout and the defaults that they spell out. */
public final class Fingerprint {
  private Fingerprint() {}

  /** Returns the hash of a node, with {@code targets} giving that of each reference. */
  public static long of(Node node, ToLongFunction<Node> targets) {
    if (node.kind == Node.Kind.REFERENCE) {
      return StableIds.mix(targets.applyAsLong(node) + 1);
    }
    if (node.kind == Node.Kind.VALUE || node.kind == Node.Kind.OPAQUE) {
      return node.value().hash;
    }
    long sum = node.kind == Node.Kind.STRUCT ? node.tag.hashCode() : 0;
    boolean unordered = node.isUnordered();
    for (Node child : node.children()) {
      if (!child.isComputed()) {
        sum +=
            StableIds.mix(
                of(child, targets) + (unordered ? 0 : StableIds.mix(child.step.hashCode())));
      }
    }
    return StableIds.mix(sum);
  }

  /** Passes on a hash of the path and the content of each value that is not at its default. */
  public static void forEachTrait(Node node, ToLongFunction<Node> leaves, LongConsumer traits) {
    forEachTrait(node, 0, leaves, traits);
  }

  private static void forEachTrait(
      Node node, long path, ToLongFunction<Node> leaves, LongConsumer traits) {
    boolean unordered = node.isUnordered();
    for (Node child : node.children()) {
      long childPath = StableIds.mix(path + (unordered ? 1 : child.step.hashCode()));
      if (child.element == null || child.isComputed()) {
        continue;
      }
      if (child.isLeaf() || child.kind == Node.Kind.OPAQUE) {
        if (!child.isDefault()) {
          traits.accept(StableIds.mix(childPath + leaves.applyAsLong(child)));
        }
      } else {
        if (node.kind == Node.Kind.CHOICE) {
          traits.accept(childPath);
        }
        forEachTrait(child, childPath, leaves, traits);
      }
    }
  }

  /** Returns the share of their traits that two sorted sets have in common; 1 if both are empty. */
  public static double likeness(long[] a, long[] b) {
    int common = 0;
    for (int i = 0, j = 0; i < a.length && j < b.length; ) {
      int order = Long.compare(a[i], b[j]);
      common += order == 0 ? 1 : 0;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return a.length + b.length == 0 ? 1 : 2.0 * common / (a.length + b.length);
  }
}
