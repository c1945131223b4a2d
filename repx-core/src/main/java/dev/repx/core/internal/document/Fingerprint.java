package dev.repx.core.internal.document;

import dev.repx.core.internal.text.StableIds;
import dev.repx.core.value.Vec3;
import java.util.List;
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

  /** Receives a node with a hash of its path, and returns whether to go on into it. */
  public interface Visitor {
    boolean visit(long path, Node node);
  }

  /** Visits what the file spells below a node, but for the values that are at their defaults. */
  public static void forEachTrait(Node node, Visitor visitor) {
    forEachTrait(node, 0, visitor);
  }

  private static void forEachTrait(Node node, long path, Visitor visitor) {
    boolean unordered = node.isUnordered();
    for (Node child : node.children()) {
      if (!child.isDefault() && !child.isComputed()) {
        long childPath = StableIds.mix(path + (unordered ? 1 : child.step.hashCode()));
        if (visitor.visit(childPath, child)) {
          forEachTrait(child, childPath, visitor);
        }
      }
    }
  }

  /** Returns the share of their traits that two sorted sets have in common; 1 if both are empty. */
  public static double likeness(long[] a, long[] b) {
    return a.length + b.length == 0 ? 1 : 2.0 * common(a, b) / (a.length + b.length);
  }

  /**
   * Returns how many traits two sorted sets share. Candidates rank by this, since a value at its
   * default is no trait, and by likeness an object at the origin would beat a nearer one.
   */
  public static int common(long[] a, long[] b) {
    int common = 0;
    for (int i = 0, j = 0; i < a.length && j < b.length; ) {
      int order = Long.compare(a[i], b[j]);
      common += order == 0 ? 1 : 0;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return common;
  }

  /** Returns the position in a struct's first pose, or the origin if it has no finite one. */
  public static Vec3 place(Node node) {
    for (Node child : node.kind == Node.Kind.STRUCT ? node.children() : List.<Node>of()) {
      if (child.isPose() && child.isSound() && child.value().size() == 7) {
        Value pose = child.value();
        Vec3 place =
            new Vec3((float) pose.number(4), (float) pose.number(5), (float) pose.number(6));
        return Float.isFinite(place.length()) ? place : Vec3.ZERO;
      }
    }
    return Vec3.ZERO;
  }

  public static double distance(Vec3 a, Vec3 b) {
    return a.plus(b.times(-1)).length();
  }
}
