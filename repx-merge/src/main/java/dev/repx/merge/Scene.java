package dev.repx.merge;

import static java.util.Objects.requireNonNull;

import dev.repx.core.internal.document.Document;
import dev.repx.core.internal.document.Element;
import dev.repx.core.internal.document.Fingerprint;
import dev.repx.core.internal.document.Node;
import dev.repx.core.internal.document.Reorder;
import dev.repx.core.internal.document.Value;
import dev.repx.core.internal.text.StableIds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The objects of a document and who refers to whom. It keeps none of their nodes. */
final class Scene {
  private record Use(Entity holder, long label, long id) {}

  final Document document;
  final List<Entity> entities = new ArrayList<>();
  final List<Entity> topLevel = new ArrayList<>();

  /** The ids that are referred to and that no object here has. */
  final Set<Long> externalIds = new HashSet<>();

  /** The ids of objects that a number in unknown content may or may not refer to. */
  final Set<Long> doubtfulIds = new HashSet<>();

  private final Map<Long, Entity> byId = new HashMap<>();
  private final Map<String, Integer> labelCounts = new HashMap<>();

  Scene(Document document) {
    this.document = document;
    List<Use> uses = new ArrayList<>();
    document.forEachObject((object, entry) -> topLevel.add(add(object, entry, null, uses)));
    for (Use use : uses) {
      Entity target = byId.get(use.id);
      if (target != null) {
        connect(use.holder, use.label, target);
      } else {
        externalIds.add(use.id);
        use.holder.content += StableIds.mix(use.label + use.id);
        use.holder.roughContent += StableIds.mix(use.label + use.id);
      }
    }
  }

  private static void connect(Entity holder, long label, Entity target) {
    holder.targets.add(new Entity.Edge(label, target));
    target.referrers.add(new Entity.Edge(label, holder));
  }

  private Entity add(Node object, int entry, @Nullable Entity owner, List<Use> uses) {
    Entity entity = new Entity(entities.size(), entry, owner, object);
    entities.add(entity);
    labelCounts.merge(entity.label, 1, Integer::sum);
    if (entity.id != 0) {
      byId.putIfAbsent(entity.id, entity);
    }
    LongStream.Builder traits = LongStream.builder().add(entity.kind());
    Fingerprint.forEachTrait(
        object,
        (path, node) -> {
          if (node.id() != 0) {
            connect(entity, path, add(node, entry, entity, uses));
            return false;
          }
          if (node.kind() == Node.Kind.REFERENCE) {
            uses.add(new Use(entity, path, node.target()));
          } else if (node.mayRefer()) {
            doubtfulIds.add(node.target());
          } else if (node.holdsValue()
              && !(node.parent == object && node.step.equalsIgnoreCase("Name"))) {
            long rough = StableIds.mix(path + roughHash(node.value()));
            entity.content += StableIds.mix(path + node.value().hash);
            entity.roughContent += rough;
            traits.add(rough);
          } else if (requireNonNull(node.parent).kind() == Node.Kind.CHOICE) {
            entity.structure += path;
            traits.add(path);
          }
          return true;
        });
    entity.content += entity.structure + (object.holdsValue() ? object.value().hash : 0);
    entity.roughContent += entity.structure;
    entity.traits = traits.build().toArray();
    return entity;
  }

  /** Float noise seldom changes this hash. */
  private static long roughHash(Value value) {
    double largest = value.floating ? Tolerance.largest(value, 0, value.size()) : 0;
    if (largest == 0) {
      return value.hash;
    }
    // The factor keeps 1, the commonest value, away from the step between two units.
    double unit = StrictMath.pow(10, Math.ceil(StrictMath.log10(largest * 1.05)) - 4);
    long hash = Double.doubleToLongBits(unit);
    for (int i = 0; i < value.size(); i++) {
      double number = value.number(i);
      hash =
          Double.isNaN(number)
              ? StableIds.hash(hash, value.word(i))
              : StableIds.mix(hash + Math.round(number / unit));
    }
    return hash;
  }

  @Nullable Entity find(long id) {
    return byId.get(id);
  }

  /** Returns the id of an object in brackets if another has its label, and else empty text. */
  String tellApart(Entity entity) {
    return entity.id != 0 && labelCounts.getOrDefault(entity.label, 0) > 1
        ? " (#" + entity.idText + ")"
        : "";
  }

  Node open(Entity topLevelEntity) {
    return requireNonNull(document.object(topLevelEntity.entry));
  }

  /** Returns where a top-level object lies, without opening it. */
  Element element(Entity topLevelEntity) {
    return document.entries().get(topLevelEntity.entry);
  }

  /** Returns a top-level object and those inside it. */
  List<Entity> contents(Entity topLevelEntity) {
    int end = topLevelEntity.index + 1;
    while (end < entities.size() && entities.get(end).owner != null) {
      end++;
    }
    return entities.subList(topLevelEntity.index, end);
  }

  /** Returns the references that lead to an object further down. */
  Set<Reorder.Reference> forwardReferences() {
    Set<Reorder.Reference> forward = new HashSet<>();
    for (Entity top : topLevel) {
      for (Entity holder : contents(top)) {
        for (Entity.Edge edge : holder.targets) {
          Entity target = edge.other();
          if (target.index > holder.index && target.owner != holder) {
            forward.add(
                new Reorder.Reference(target.entry == top.entry ? holder.id : top.id, target.id));
          }
        }
      }
    }
    return forward;
  }
}
