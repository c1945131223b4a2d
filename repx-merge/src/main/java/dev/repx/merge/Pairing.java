package dev.repx.merge;

import static java.util.Objects.requireNonNull;

import dev.repx.core.internal.text.StableIds;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Which object of one scene is which of another, as far as that is known yet. */
final class Pairing {
  record Pair(Entity from, Entity to) {}

  final Scene from;
  final Scene to;
  private final IdentityHashMap<Entity, Entity> partners = new IdentityHashMap<>();
  private final Set<Entity> excluded = new HashSet<>();

  /** The pairs whose neighbours have not been looked at yet. */
  private List<Pair> fresh = new ArrayList<>();

  Pairing(Scene from, Scene to) {
    this.from = from;
    this.to = to;
  }

  @Nullable Entity partner(Entity entity) {
    return partners.get(entity);
  }

  boolean isFree(Entity entity) {
    return !partners.containsKey(entity) && !excluded.contains(entity);
  }

  void exclude(Entity entity) {
    excluded.add(entity);
  }

  /** Adds a pair, unless one of its halves is taken. */
  void add(Pair pair) {
    if (isFree(pair.from) && isFree(pair.to)) {
      partners.put(pair.from, pair.to);
      partners.put(pair.to, pair.from);
      fresh.add(pair);
    }
  }

  /** Has the neighbours of all pairs looked at again. */
  void refreshAll() {
    fresh = new ArrayList<>();
    from.entities.stream()
        .filter(partners::containsKey)
        .forEach(entity -> fresh.add(new Pair(entity, requireNonNull(partners.get(entity)))));
  }

  List<Pair> takeFresh() {
    List<Pair> taken = fresh;
    fresh = new ArrayList<>();
    return taken;
  }

  /** Returns a number that an object shares with its partner alone; 0 if it has none. */
  long identity(Entity entity) {
    Entity partner = partners.get(entity);
    return partner == null ? 0 : StableIds.mix((isFrom(entity) ? entity : partner).index + 1L);
  }

  private boolean isFrom(Entity entity) {
    return entity.index < from.entities.size() && from.entities.get(entity.index) == entity;
  }

  /** Groups the free objects of a scene by a key, in their order. A key of 0 leaves one out. */
  Map<Long, List<Entity>> free(Scene scene, ToLongFunction<Entity> key) {
    Map<Long, List<Entity>> groups = new LinkedHashMap<>();
    for (Entity entity : scene.entities) {
      long own = isFree(entity) ? key.applyAsLong(entity) : 0;
      if (own != 0) {
        groups.computeIfAbsent(own, each -> new ArrayList<>(1)).add(entity);
      }
    }
    return groups;
  }

  /** Returns the free objects whose key no other has in either scene. */
  List<Pair> unique(ToLongFunction<Entity> key) {
    List<Pair> pairs = new ArrayList<>();
    forEachGroup(
        key,
        (left, right) -> {
          if (left.size() == 1 && right.size() == 1) {
            pairs.add(new Pair(left.get(0), right.get(0)));
          }
        });
    return pairs;
  }

  /** Passes on the free objects of both scenes, for each key that both have. */
  void forEachGroup(ToLongFunction<Entity> key, BiConsumer<List<Entity>, List<Entity>> action) {
    Map<Long, List<Entity>> right = free(to, key);
    free(from, key)
        .forEach(
            (own, left) -> {
              List<Entity> others = right.get(own);
              if (others != null) {
                action.accept(left, others);
              }
            });
  }
}
