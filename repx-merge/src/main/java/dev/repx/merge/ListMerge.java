package dev.repx.merge;

import dev.repx.core.internal.document.Alignment;
import dev.repx.core.internal.document.Element;
import dev.repx.core.internal.document.Fingerprint;
import dev.repx.core.internal.document.Node;
import dev.repx.core.internal.model.ListType;
import dev.repx.core.internal.text.StableIds;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Merges lists item by item, and the parts of an object that only some revisions have. */
final class ListMerge {
  private final MergeContext context;
  private final PropertyMerge properties;

  ListMerge(MergeContext context, PropertyMerge properties) {
    this.context = context;
    this.properties = properties;
  }

  /** Returns false, and does nothing, if the lists can only be merged as wholes. */
  boolean merge(@Nullable Node base, Node ours, Node theirs) {
    List<Node> old = base == null ? List.of() : base.children();
    List<Node> our = ours.children();
    List<Node> their = theirs.children();
    int[] inOurs = base == null ? new int[0] : context.comparison.align(base, ours);
    int[] inTheirs = base == null ? new int[0] : context.comparison.align(base, theirs);
    boolean isTable =
        ours.type() instanceof ListType list && list.style() == ListType.Style.LOOKUP_TABLE;
    // Where position counts, one side's new item would shift the other's.
    boolean clashes =
        !ours.isUnordered()
            && (!Alignment.isMonotone(inOurs)
                || !Alignment.isMonotone(inTheirs)
                || (isResized(inOurs, our) && isResized(inTheirs, their)));
    if (isTable || clashes || (ours.written() == null && !our.isEmpty())) {
      return false;
    }
    int[] ourOrigins = Alignment.inverse(inOurs, our.size());
    int[] theirOrigins = Alignment.inverse(inTheirs, their.size());
    int[] twins = twins(ours, theirs, ourOrigins, theirOrigins);
    BitSet merged = new BitSet();
    int after = -1;
    for (int i = 0; i < their.size(); i++) {
      Node origin = theirOrigins[i] < 0 ? null : old.get(theirOrigins[i]);
      int position = origin == null ? twins[i] : inOurs[theirOrigins[i]];
      if (position >= 0) {
        properties.merge(origin, our.get(position), their.get(i));
        merged.set(position);
        after = position;
      } else {
        while (after + 1 < our.size() && ourOrigins[after + 1] < 0) {
          after++;
        }
        Node sibling = after < 0 ? null : our.get(after);
        onlyTheirs(origin, their.get(i), snippet -> context.rewrite.insert(ours, sibling, snippet));
      }
    }
    for (int i = merged.nextClearBit(0); i < our.size(); i = merged.nextClearBit(i + 1)) {
      onlyOurs(ourOrigins[i] < 0 ? null : old.get(ourOrigins[i]), our.get(i));
    }
    return true;
  }

  private static boolean isResized(int[] partners, List<Node> side) {
    return partners.length != side.size()
        || IntStream.of(partners).anyMatch(partner -> partner < 0);
  }

  /** Returns for each item that theirs added the position of the same addition of ours, or -1. */
  private int[] twins(Node ours, Node theirs, int[] ourOrigins, int[] theirOrigins) {
    int[] twins = new int[theirOrigins.length];
    Map<Long, Deque<Integer>> added = new HashMap<>();
    for (int i = 0; i < ourOrigins.length; i++) {
      if (ourOrigins[i] < 0) {
        added.computeIfAbsent(key(ours.children().get(i)), each -> new ArrayDeque<>()).add(i);
      }
    }
    for (int i = 0; i < twins.length; i++) {
      Deque<Integer> same = theirOrigins[i] < 0 ? added.get(key(theirs.children().get(i))) : null;
      twins[i] = same == null || same.isEmpty() ? -1 : same.remove();
    }
    return twins;
  }

  private long key(Node item) {
    if (item.id() != 0) {
      return context.revisions.identity(item.idNode());
    }
    return !item.name().isEmpty()
        ? StableIds.of(item.name())
        : Fingerprint.of(
            item.isMapEntry() ? item.children().get(0) : item, context.revisions::identity);
  }

  /** Takes a part that theirs lacks: we added it, or they deleted it. */
  void onlyOurs(@Nullable Node base, Node ours) {
    Element element = ours.written();
    if (base == null || element == null) {
      context.keep(ours);
      return;
    }
    context.deletions.add(
        new Deletions.Deletion(
            ours.describe(),
            context.theirName,
            () -> context.comments.remove(base.written(), element),
            explanation -> {
              context.conflicts.add(ours, "", explanation);
              context.keep(ours);
            }),
        context.comparison.verdict(base, ours),
        objectsIn(ours));
  }

  /** Takes a part that ours lacks: they added it, or we deleted it. */
  void onlyTheirs(@Nullable Node base, Node theirs, Consumer<String> insert) {
    if (base == null) {
      insert.accept(context.comments.around(theirs.written(), context.copy(theirs)));
      return;
    }
    context.deletions.add(
        new Deletions.Deletion(
            theirs.describe(),
            context.ourName,
            () -> {},
            explanation ->
                insert.accept(context.conflicts.addTheirs(context.copy(theirs), explanation))),
        context.comparison.verdict(base, theirs),
        objectsIn(theirs));
  }

  private List<Entity> objectsIn(Node item) {
    List<Entity> objects = new ArrayList<>();
    item.forEachWritten(
        node -> {
          Entity entity = node.id() == 0 ? null : context.revisions.target(node.idNode());
          if (entity != null) {
            objects.add(entity);
          }
        });
    return objects;
  }
}
