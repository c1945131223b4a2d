package dev.repx.merge;

import dev.repx.core.internal.text.StableIds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Finds the objects of one revision in another. Each pass pairs what it is sure of, and leaves the
 * rest to weaker evidence. All passes take time in proportion to the scenes.
 */
final class Matching {
  private final Pairing pairing;
  private final Likeness likeness;

  /** How many sure pairs kept their id, and how many did not. */
  private int keptIds;

  private int changedIds;

  /** The types and names among which a sure pair changed its id, so that ids say little there. */
  private final Set<Long> renumbered = new HashSet<>();

  private Matching(Pairing pairing) {
    this.pairing = pairing;
    this.likeness = new Likeness(pairing);
  }

  static Pairing revisions(Scene from, Scene to) {
    Matching matching = new Matching(new Pairing(from, to));
    matching.matchRevisions();
    return matching.pairing;
  }

  /** Pairs what two sides have both added: under one name, or alike in every way. */
  static void additions(Pairing pairing) {
    Matching matching = new Matching(pairing);
    pairing.unique(Matching::name).forEach(pairing::add);
    matching.followReferences(true);
    matching.pairTwins(matching::surroundings, true);
    pairing
        .unique(
            entity ->
                entity.id == 0 ? 0 : matching.contentAndTargets(entity) + StableIds.mix(entity.id))
        .forEach(pairing::add);
  }

  private void matchRevisions() {
    pairUnchangedRows();
    pairAnchors();
    if (changedIds == 0) {
      pairIds(likeness::areAlike);
    }
    followReferences(true);
    pairing.unique(this::surroundings).forEach(pairing::add);
    pairing.unique(this::contentAndTargets).forEach(pairing::add);
    pairing
        .unique(entity -> entity.kindAndName() + entity.roughContent + edges(entity.targets))
        .forEach(pairing::add);
    pairing.refreshAll();
    followReferences(false);
    if (keptIds >= changedIds) {
      pairIds((a, b) -> !renumbered.contains(a.kindAndName()) && likeness.areAlike(a, b));
    }
    pairTwins(this::surroundings, false);
    pairTwins(this::contentAndTargets, false);
    // Where ids are stable, a new id is a new object, however alike it is.
    likeness.pairAlike(keptIds > 1 && changedIds == 0);
    if (keptIds >= changedIds) {
      pairIds(likeness::mayBe);
    }
    followReferences(false);
  }

  /**
   * Namesakes that still have the same ids, in the same order and with the same referrers, were
   * edited and not renumbered, even if one took on the values of another.
   */
  private void pairUnchangedRows() {
    if (pairing.unique(Matching::name).stream().anyMatch(pair -> pair.from().id != pair.to().id)) {
      return;
    }
    pairing.forEachGroup(
        Entity::kindAndName,
        (left, right) -> {
          if (left.size() > 1
              && left.stream().allMatch(entity -> entity.id != 0)
              && left.stream()
                  .map(Matching::idAndReferrers)
                  .toList()
                  .equals(right.stream().map(Matching::idAndReferrers).toList())) {
            for (int i = 0; i < left.size(); i++) {
              pairing.add(new Pairing.Pair(left.get(i), right.get(i)));
            }
            keptIds += left.size();
          }
        });
  }

  private static long idAndReferrers(Entity entity) {
    return entity.id
        + entity.referrers.stream()
            .mapToLong(edge -> StableIds.mix(edge.label() + edge.other().id))
            .sum();
  }

  private static long name(Entity entity) {
    return entity.name.isEmpty() ? 0 : entity.kindAndName();
  }

  /** Leaves out the object's own name, so that it finds a renamed one. */
  private static long content(Entity entity) {
    long hash = entity.kind() + entity.content;
    for (Entity.Edge edge : entity.targets) {
      hash += StableIds.mix(edge.label() + edge.other().kindAndName());
    }
    return hash;
  }

  private long edges(List<Entity.Edge> edges) {
    long hash = 0;
    for (Entity.Edge edge : edges) {
      long identity = pairing.identity(edge.other());
      hash +=
          StableIds.mix(
              edge.label()
                  + (identity != 0 ? identity : edge.other().kindAndName() + edge.other().content));
    }
    return hash;
  }

  private long contentAndTargets(Entity entity) {
    return entity.kindAndName() + entity.content + edges(entity.targets);
  }

  private long surroundings(Entity entity) {
    return contentAndTargets(entity) + StableIds.mix(edges(entity.referrers));
  }

  /**
   * Pairs the objects with a name or a content of their own, which also shows if ids are stable.
   */
  private void pairAnchors() {
    List<Pairing.Pair> byContent = pairing.unique(Matching::content);
    List<Pairing.Pair> anchors = new ArrayList<>();
    Set<Entity> anchored = new HashSet<>();
    Stream.of(
            byContent.stream()
                .filter(pair -> pair.from().id != 0 && pair.from().id == pair.to().id)
                .toList(),
            pairing.unique(Matching::name),
            byContent)
        .flatMap(List::stream)
        .forEach(
            pair -> {
              if (!anchored.contains(pair.from()) && !anchored.contains(pair.to())) {
                anchors.add(pair);
                Collections.addAll(anchored, pair.from(), pair.to());
              }
            });
    keptIds +=
        (int)
            anchors.stream()
                .filter(pair -> pair.from().id != 0 && pair.from().id == pair.to().id)
                .count();
    for (Pairing.Pair pair : anchors) {
      boolean changed = pair.from().id != pair.to().id && pair.from().id != 0 && pair.to().id != 0;
      if (!changed || keptIds == 0 || !isCopy(pair, anchored)) {
        if (changed) {
          changedIds++;
          renumbered.add(pair.from().kindAndName());
        }
        pairing.add(pair);
      }
    }
  }

  /** Returns whether an object was changed under its id, and another only took on what it was. */
  private boolean isCopy(Pairing.Pair pair, Set<Entity> anchored) {
    Entity later = pairing.to.find(pair.from().id);
    Entity earlier = pairing.from.find(pair.to().id);
    return later != null
        ? earlier == null && !anchored.contains(later) && likeness.areAlike(pair.from(), later)
        : earlier != null
            && !anchored.contains(earlier)
            && earlier.place.equals(pair.to().place)
            && likeness.areAlike(earlier, pair.to());
  }

  private void pairIds(BiPredicate<Entity, Entity> plausible) {
    pairing.unique(entity -> entity.id).stream()
        .filter(pair -> plausible.test(pair.from(), pair.to()))
        .forEach(pairing::add);
  }

  /** Objects that nothing tells apart go in order. Each pair may tell others apart. */
  private void pairTwins(ToLongFunction<Entity> key, boolean onlyEqual) {
    pairing.forEachGroup(
        key,
        (left, right) -> {
          Iterator<Entity> others = right.stream().filter(pairing::isFree).toList().iterator();
          for (Entity entity : left) {
            while (pairing.isFree(entity) && others.hasNext()) {
              pairing.add(new Pairing.Pair(entity, others.next()));
              followReferences(onlyEqual);
            }
          }
        });
  }

  /** What a pair refers to by one property is likely a pair too. Each referrer has a vote. */
  private void followReferences(boolean onlyEqual) {

    for (List<Pairing.Pair> fresh = pairing.takeFresh();
        !fresh.isEmpty();
        fresh = pairing.takeFresh()) {
      Map<Pairing.Pair, Integer> votes = new LinkedHashMap<>();
      fresh.forEach(pair -> vote(pair, onlyEqual, votes));
      votes.entrySet().stream()
          .sorted(Map.Entry.<Pairing.Pair, Integer>comparingByValue().reversed())
          .forEach(entry -> pairing.add(entry.getKey()));
    }
  }

  private void vote(Pairing.Pair pair, boolean onlyEqual, Map<Pairing.Pair, Integer> votes) {
    Map<Long, Set<Entity>> right = freeTargets(pair.to(), onlyEqual);
    freeTargets(pair.from(), onlyEqual)
        .forEach(
            (key, left) -> {
              Set<Entity> others = right.getOrDefault(key, Set.of());
              Iterator<Entity> next = others.iterator();
              for (Entity entity :
                  onlyEqual || left.size() == others.size() ? left : Set.<Entity>of()) {
                Entity other = next.hasNext() ? next.next() : null;
                if (other != null && likeness.mayBe(entity, other)) {
                  votes.merge(
                      new Pairing.Pair(entity, other),
                      (left.size() == 1 ? 2 : 1) + (entity.id == other.id ? 1 : 0),
                      Integer::sum);
                }
              }
            });
  }

  private Map<Long, Set<Entity>> freeTargets(Entity holder, boolean byContent) {
    Map<Long, Set<Entity>> groups = new LinkedHashMap<>();
    for (Entity.Edge edge : holder.targets) {
      Entity target = edge.other();
      if (pairing.isFree(target)) {
        groups
            .computeIfAbsent(
                edge.label() + (byContent ? target.kindAndName() + target.content : target.kind()),
                key -> new LinkedHashSet<>())
            .add(target);
      }
    }
    return groups;
  }
}
