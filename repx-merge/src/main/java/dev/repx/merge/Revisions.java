package dev.repx.merge;

import static java.util.Objects.requireNonNull;

import dev.repx.core.internal.document.Document;
import dev.repx.core.internal.document.Node;
import dev.repx.core.internal.text.StableIds;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two or three revisions of a scene, with each object traced through them. */
final class Revisions {
  private final IdentityHashMap<Document, Scene> scenes = new IdentityHashMap<>();
  private int count;

  /** Matches an older revision and a newer one, which become the base and ours. */
  Revisions(Scene base, Scene ours) {
    scenes.put(base.document, base);
    for (Entity entity : base.entities) {
      entity.lineage = new Lineage(count++);
      entity.lineage.base = entity;
    }
    trace(
        Matching.revisions(base, ours)::partner, ours, (lineage, entity) -> lineage.ours = entity);
  }

  Revisions(Scene base, Scene ours, Scene theirs) {
    this(base, ours);
    Pairing inherited = Matching.revisions(base, theirs);
    Pairing sides = new Pairing(ours, theirs);
    for (Entity entity : base.entities) {
      Entity our = entity.lineage().ours;
      Entity their = inherited.partner(entity);
      if (our != null && their != null) {
        sides.add(new Pairing.Pair(our, their));
      } else {
        Stream.of(our, their).filter(Objects::nonNull).forEach(sides::exclude);
      }
    }
    Matching.additions(sides);
    trace(
        entity ->
            inherited.partner(entity) != null ? inherited.partner(entity) : sides.partner(entity),
        theirs,
        (lineage, entity) -> lineage.theirs = entity);
  }

  private void trace(
      Function<Entity, @Nullable Entity> partners, Scene scene, BiConsumer<Lineage, Entity> enter) {
    scenes.put(scene.document, scene);
    for (Entity entity : scene.entities) {
      Entity partner = partners.apply(entity);
      entity.lineage = partner != null ? partner.lineage() : new Lineage(count++);
      enter.accept(entity.lineage, entity);
    }
  }

  /** Returns the object that a reference or an Id stands for, if its file has one. */
  @Nullable Entity target(Node reference) {
    return requireNonNull(scenes.get(reference.document)).find(reference.target());
  }

  /** Returns a number that references of all revisions share if they point to the same object. */
  long identity(Node reference) {
    Entity target = target(reference);
    return target != null ? target.lineage().number + 1 : StableIds.mix(reference.target());
  }

  /**
   * Returns true if two top-level objects say the same, as far as can be told without opening them.
   */
  boolean areSurelySame(Scene scene, Entity a, Scene other, Entity b) {
    if (!scene.element(a).hasSameBytes(other.element(b))
        || !scene.document.version().equals(other.document.version())) {
      return false;
    }
    return targets(scene, a).equals(targets(other, b));
  }

  private static List<Lineage> targets(Scene scene, Entity entity) {
    return scene.contents(entity).stream()
        .flatMap(each -> each.targets.stream())
        .map(edge -> edge.other().lineage())
        .toList();
  }
}
