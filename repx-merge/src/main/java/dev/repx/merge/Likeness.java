package dev.repx.merge;

import dev.repx.core.internal.document.Alignment;
import dev.repx.core.internal.document.Fingerprint;
import dev.repx.core.internal.text.StableIds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Judges how alike two objects are, and pairs those that changed in more than one way. */
final class Likeness {
  /** A trait that more free objects have than this says little about any of them. */
  private static final int RARE = 16;

  /** A round pairs most objects. The next is for those whose nearest went to another. */
  private static final int ROUNDS = 4;

  private record Candidate(Pairing.Pair pair, boolean namesakes, int common, double likeness) {}

  private final Pairing pairing;

  Likeness(Pairing pairing) {
    this.pairing = pairing;
  }

  private long[] traits(Entity entity) {
    return LongStream.concat(
            LongStream.of(entity.traits),
            entity.targets.stream()
                .mapToLong(edge -> StableIds.mix(edge.label() + pairing.identity(edge.other()))))
        .sorted()
        .toArray();
  }

  private double of(Entity a, Entity b) {
    return Fingerprint.likeness(traits(a), traits(b));
  }

  /**
   * Returns whether an id is reason enough to take two objects for one, before others are tried.
   */
  boolean areAlike(Entity a, Entity b) {
    return a.kind() == b.kind() && of(a, b) >= Alignment.RENAMED_LIKENESS;
  }

  /** Returns whether an id or a referrer is reason enough to take two objects for one. */
  boolean mayBe(Entity a, Entity b) {
    return a.kindAndName() == b.kindAndName() || areAlike(a, b);
  }

  /**
   * Pairs the objects that are left by the rare traits that they share, then by place, then in
   * order.
   */
  void pairAlike(boolean onlyNamesakes) {
    List<Entity> crowded = new ArrayList<>();
    pairing.forEachGroup(
        Entity::kindAndName,
        (left, right) -> crowded.addAll(left.size() + right.size() > 2 ? right : List.of()));
    pairByRareTraits(onlyNamesakes);
    for (int round = 0; round < ROUNDS; round++) {
      pairNearest(onlyNamesakes);
    }
    pairInOrder(onlyNamesakes);
    crowded.forEach(entity -> entity.guessed = !pairing.isFree(entity));
  }

  private void pairByRareTraits(boolean onlyNamesakes) {
    Map<Long, List<Entity>> holders = new HashMap<>();
    pairing.to.entities.stream()
        .filter(pairing::isFree)
        .forEach(
            entity ->
                keys(entity)
                    .forEach(
                        key ->
                            holders.computeIfAbsent(key, each -> new ArrayList<>(1)).add(entity)));
    Map<Long, Integer> frequency = holders.isEmpty() ? Map.of() : frequencies();
    List<Candidate> candidates = new ArrayList<>();
    for (Entity entity : pairing.from.entities) {
      Set<Entity> seen = new HashSet<>();
      for (long key : pairing.isFree(entity) ? keys(entity).toArray() : new long[0]) {
        List<Entity> others = holders.getOrDefault(key, List.of());
        // Under another name, an object is known only by something that no other has.
        boolean distinctive =
            frequency.getOrDefault(key, 0) == 2 && key != key(entity, entity.kind());
        for (Entity other : others.size() <= RARE ? others : List.<Entity>of()) {
          if ((distinctive || entity.name.equals(other.name)) && seen.add(other)) {
            consider(entity, other, onlyNamesakes, candidates);
          }
        }
      }
    }
    pairBest(candidates);
  }

  private void pairNearest(boolean onlyNamesakes) {
    List<Candidate> candidates = new ArrayList<>();
    pairing.forEachGroup(
        Entity::kindAndName,
        (left, right) -> {
          // Objects without a pose are all at the origin, and only their order can tell them apart.
          if (right.stream().anyMatch(entity -> !entity.place.equals(right.get(0).place))
              || right.size() == 1) {
            Nearest nearest = new Nearest(right);
            left.forEach(entity -> consider(entity, nearest.to(entity), onlyNamesakes, candidates));
          }
        });
    pairBest(candidates);
  }

  private void pairInOrder(boolean onlyNamesakes) {
    List<Candidate> candidates = new ArrayList<>();
    pairing.forEachGroup(
        Entity::kindAndName,
        (left, right) -> {
          for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
            consider(left.get(i), right.get(i), onlyNamesakes, candidates);
          }
        });
    pairBest(candidates);
  }

  private static long key(Entity entity, long trait) {
    return StableIds.mix(entity.kind() + trait);
  }

  private LongStream keys(Entity entity) {
    return LongStream.concat(
            LongStream.of(traits(entity)).distinct(),
            entity.name.isEmpty() ? LongStream.empty() : LongStream.of(entity.kindAndName()))
        .map(trait -> key(entity, trait));
  }

  private Map<Long, Integer> frequencies() {
    Map<Long, Integer> frequency = new HashMap<>();
    Stream.concat(pairing.from.entities.stream(), pairing.to.entities.stream())
        .forEach(entity -> keys(entity).forEach(key -> frequency.merge(key, 1, Integer::sum)));
    return frequency;
  }

  private void consider(Entity a, Entity b, boolean onlyNamesakes, List<Candidate> candidates) {
    boolean namesakes = !a.name.isEmpty() && a.name.equals(b.name);
    long[] first = traits(a);
    long[] second = traits(b);
    double likeness = Fingerprint.likeness(first, second);
    if (namesakes
        || ((!onlyNamesakes || a.id == 0 || b.id == 0) && likeness >= Alignment.RENAMED_LIKENESS)) {
      candidates.add(
          new Candidate(
              new Pairing.Pair(a, b), namesakes, Fingerprint.common(first, second), likeness));
    }
  }

  private void pairBest(List<Candidate> candidates) {
    candidates.sort(
        Comparator.comparing((Candidate each) -> !each.namesakes)
            .thenComparingInt(each -> -each.common)
            .thenComparingDouble(each -> Nearest.distance(each.pair.from(), each.pair.to()))
            .thenComparingDouble(each -> -each.likeness));
    candidates.forEach(candidate -> pairing.add(candidate.pair));
  }
}
