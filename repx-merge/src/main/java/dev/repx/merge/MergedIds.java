package dev.repx.merge;

import dev.repx.core.internal.document.Node;
import dev.repx.core.internal.text.StableIds;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The ids that their objects have in the result: ours if we have the object, else theirs if free.
 */
final class MergedIds {
  private final MergeContext context;
  private final Map<Lineage, String> given = new HashMap<>();
  private final Set<Long> taken = new HashSet<>();

  MergedIds(MergeContext context) {
    this.context = context;
    context.ours.entities.forEach(entity -> taken.add(entity.id));
    taken.addAll(context.ours.externalIds);
    taken.addAll(context.theirs.externalIds);
  }

  /** Returns the id for a reference or an Id of theirs, or null if it stays as it is. */
  @Nullable String translate(Node node) {
    Entity target = context.revisions.target(node);
    if (target == null) {
      checkNotCaptured(node);
      return null;
    }
    if (node.kind() != Node.Kind.REFERENCE) {
      warnIfDoubtful(node, target);
      return null;
    }
    if (!node.isId()) {
      context.deletions.need(target.lineage(), node.top().label());
    }
    return idOf(target);
  }

  private void checkNotCaptured(Node node) {
    Entity captor = node.kind() == Node.Kind.REFERENCE ? context.ours.find(node.target()) : null;
    if (captor != null && (captor.lineage().base == null || captor.lineage().theirs != null)) {
      context.conflicts.addUnmarked(
          node.describe()
              + ": "
              + context.theirName
              + " refers to the external id "
              + captor.idText
              + ", which "
              + context.ourName
              + " gave to "
              + captor.label
              + "; give that object another id");
    }
  }

  private void warnIfDoubtful(Node node, Entity target) {
    Entity our = target.lineage().ours;
    if (our != null ? our.id != target.id : !idOf(target).equals(target.idText)) {
      context.note(
          "doubtful-reference",
          node.describe()
              + ": its type is unknown, so "
              + target.idText
              + " is left as it is; if that means "
              + target.label
              + ", write "
              + idOf(target));
    }
  }

  private String idOf(Entity their) {
    Entity our = their.lineage().ours;
    return our != null && our.id != 0
        ? our.idText
        : given.computeIfAbsent(their.lineage(), lineage -> assign(their, our));
  }

  private String assign(Entity their, @Nullable Entity our) {
    String id = their.idText;
    boolean isWord = !Character.isDigit(id.charAt(0));
    long number = their.id;
    for (int attempt = 2;
        taken.contains(number) || (number != their.id && context.theirs.find(number) != null);
        attempt++) {
      number =
          StableIds.of(
              isWord
                  ? their.idText + "_" + attempt
                  : their.label + " " + their.idText + " " + attempt);
      id = isWord ? their.idText + "_" + attempt : Long.toString(number);
    }
    taken.add(number);
    if (number != their.id) {
      context.note(
          "renumbered",
          their.label
              + ": both sides use the id "
              + their.idText
              + " for different objects, so that of "
              + context.theirName
              + " is renumbered to "
              + id
              + ", with its references");
    }
    if (our != null) {
      context.rewrite.setId(context.ours.open(our).idNode(), id);
    }
    return id;
  }
}
