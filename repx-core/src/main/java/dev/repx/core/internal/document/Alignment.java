package dev.repx.core.internal.document;

import dev.repx.core.internal.model.ListType;
import dev.repx.core.internal.text.StableIds;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Finds which item of one revision of a list is which of another. */
public final class Alignment {
  /** Two items with different names are one only if they are this much alike. */
  public static final double RENAMED_LIKENESS = 0.5;

  /** Comparing every item with every other stops at so many pairs. */
  private static final int MOST_PAIRS = 10_000;

  private record Candidate(int from, int to, int common, double distance, double likeness) {}

  private final List<Node> from;
  private final List<Node> to;
  private final ToLongFunction<Node> targets;
  private final int[] partners;
  private final BitSet taken = new BitSet();

  private Alignment(List<Node> from, List<Node> to, ToLongFunction<Node> targets) {
    this.from = from;
    this.to = to;
    this.targets = targets;
    this.partners = new int[from.size()];
    Arrays.fill(partners, -1);
  }

  /**
   * Returns for each item of one list its position in the other, or -1.
   *
   * @param targets tells for a reference or an Id, of either list, which object it stands for
   */
  public static int[] of(Node fromList, Node toList, ToLongFunction<Node> targets) {
    Alignment alignment = new Alignment(fromList.children(), toList.children(), targets);
    boolean numbered =
        !(fromList.type instanceof ListType list) || list.style() == ListType.Style.LOOKUP_TABLE;
    if (numbered) {
      alignment.pairBy(item -> item.step.hashCode());
      return alignment.partners;
    }
    alignment.pairBy(item -> item.id() == 0 ? 0 : targets.applyAsLong(item.idNode()));
    if (alignment.from.size() == 1
        && alignment.to.size() == 1
        && alignment.mayPair(
            alignment.from.get(0), alignment.to.get(0), 0, fromList.isUnordered())) {
      return new int[] {0};
    }
    alignment.pairBy(item -> item.id() != 0 ? 0 : Fingerprint.of(item, targets) | 1);
    alignment.pairBy(
        item -> item.id() != 0 || item.name().isEmpty() ? 0 : StableIds.hash(0, item.name()));
    alignment.pairAlike(fromList.isUnordered());
    return alignment.partners;
  }

  /** Returns whether the pairs keep their order. */
  public static boolean isMonotone(int[] partners) {
    int[] paired = IntStream.of(partners).filter(partner -> partner >= 0).toArray();
    return IntStream.range(1, paired.length).allMatch(i -> paired[i - 1] < paired[i]);
  }

  /** Returns the same pairs, seen from the other list. */
  public static int[] inverse(int[] partners, int size) {
    int[] inverse = new int[size];
    Arrays.fill(inverse, -1);
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] >= 0) {
        inverse[partners[i]] = i;
      }
    }
    return inverse;
  }

  private void pair(int i, int j) {
    partners[i] = j;
    taken.set(j);
  }

  /** Pairs the items with equal keys other than 0: first those that kept their place. */
  private void pairBy(ToLongFunction<Node> key) {
    long[] keys =
        IntStream.range(0, from.size())
            .mapToLong(i -> partners[i] < 0 ? key.applyAsLong(from.get(i)) : 0)
            .toArray();
    Map<Long, Deque<Integer>> free = new HashMap<>();
    for (int j = taken.nextClearBit(0); j < to.size(); j = taken.nextClearBit(j + 1)) {
      long own = key.applyAsLong(to.get(j));
      if (own != 0 && from.size() == to.size() && keys[j] == own) {
        pair(j, j);
      } else if (own != 0) {
        free.computeIfAbsent(own, each -> new ArrayDeque<>()).add(j);
      }
    }
    for (int i = 0; i < keys.length; i++) {
      Deque<Integer> equal = partners[i] < 0 ? free.get(keys[i]) : null;
      if (equal != null && !equal.isEmpty()) {
        pair(i, equal.remove());
      }
    }
  }

  private void pairAlike(boolean unordered) {
    int[] left = IntStream.range(0, from.size()).filter(i -> partners[i] < 0).toArray();
    int[] right = IntStream.range(0, to.size()).filter(j -> !taken.get(j)).toArray();
    List<long[]> rightTraits = IntStream.of(right).mapToObj(j -> traits(to.get(j))).toList();
    boolean allPairs = (long) left.length * right.length <= MOST_PAIRS;
    List<Candidate> candidates = new ArrayList<>();
    for (int l = 0; l < left.length; l++) {
      Node a = from.get(left[l]);
      long[] traits = traits(a);
      for (int r = allPairs ? 0 : l;
          r < (allPairs ? right.length : Math.min(l + 1, right.length));
          r++) {
        double likeness = Fingerprint.likeness(traits, rightTraits.get(r));
        if (mayPair(a, to.get(right[r]), likeness, unordered)) {
          candidates.add(
              new Candidate(
                  left[l],
                  right[r],
                  Fingerprint.common(traits, rightTraits.get(r)),
                  Fingerprint.distance(Fingerprint.place(a), Fingerprint.place(to.get(right[r]))),
                  likeness));
        }
      }
    }
    candidates.sort(
        Comparator.comparingInt((Candidate each) -> -each.common)
            .thenComparingDouble(Candidate::distance)
            .thenComparingDouble(each -> -each.likeness)
            .thenComparingInt(each -> Math.abs(each.from - each.to)));
    for (Candidate candidate : candidates) {
      if (partners[candidate.from] < 0 && !taken.get(candidate.to)) {
        pair(candidate.from, candidate.to);
      }
    }
  }

  private boolean mayPair(Node a, Node b, double likeness, boolean unordered) {
    if (a.kind != b.kind || (a.id() != 0 && b.id() != 0)) {
      return false;
    }
    if (a.kind != Node.Kind.STRUCT) {
      return !unordered;
    }
    if (a.isMapEntry()) {
      return Fingerprint.of(a.children().get(0), targets)
          == Fingerprint.of(b.children().get(0), targets);
    }
    return a.tag.equals(b.tag)
        && (a.name().isEmpty()
            || b.name().isEmpty()
            || a.name().equals(b.name())
            || likeness >= RENAMED_LIKENESS);
  }

  private long[] traits(Node item) {
    LongStream.Builder traits = LongStream.builder();
    Fingerprint.forEachTrait(
        item,
        (path, node) -> {
          if (!node.step.equals("Name")) {
            traits.add(path + (node.holdsValue() ? Fingerprint.of(node, targets) : 0));
          }
          return true;
        });
    return traits.build().sorted().toArray();
  }
}
