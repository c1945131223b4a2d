package dev.repx.merge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The objects and items that one side deleted. A deletion is contested if the other side changed
 * the object, or if the result still refers to it, which is known only when all else is merged.
 */
final class Deletions {
  /** One deletion, and what to do when it turns out to stand or to be contested. */
  static final class Deletion {
    private final String subject;
    private final String deleter;
    private final Runnable accept;
    private final Consumer<String> contest;
    private boolean contested;

    /** {@code contest} gets the explanation of the conflict. */
    Deletion(String subject, String deleter, Runnable accept, Consumer<String> contest) {
      this.subject = subject;
      this.deleter = deleter;
      this.accept = accept;
      this.contest = contest;
    }

    private void contest(String reason) {
      if (!contested) {
        contested = true;
        contest.accept(subject + ": " + deleter + " deleted it, but " + reason);
      }
    }
  }

  private final MergeContext context;
  private final List<Deletion> open = new ArrayList<>();
  private final Map<Lineage, Deletion> byObject = new HashMap<>();
  private final Map<Lineage, String> users = new HashMap<>();
  private final Deque<Lineage> needed = new ArrayDeque<>();

  Deletions(MergeContext context) {
    this.context = context;
  }

  /** Adds a deletion, with the objects that would go. */
  void add(Deletion deletion, Tolerance.Verdict otherSide, List<Entity> objects) {
    if (otherSide == Tolerance.Verdict.CHANGED) {
      deletion.contest(other(deletion) + " changed it");
    } else if (objects.isEmpty()) {
      deletion.accept.run();
    } else {
      open.add(deletion);
      objects.forEach(entity -> byObject.put(entity.lineage(), deletion));
    }
  }

  private String other(Deletion deletion) {
    return deletion.deleter.equals(context.ourName) ? context.theirName : context.ourName;
  }

  /** Says that the result refers to an object. */
  void need(Lineage target, String user) {
    boolean deleted = target.base != null && (target.ours == null || target.theirs == null);
    if (deleted && users.putIfAbsent(target, user) == null) {
      needed.add(target);
    }
  }

  /** Contesting one deletion keeps its references, which may contest others. */
  void settle() {
    while (!needed.isEmpty()) {
      Lineage target = needed.remove();
      Deletion deletion = byObject.get(target);
      if (deletion != null) {
        deletion.contest("in " + other(deletion) + " " + users.get(target) + " refers to it");
      }
    }
    open.stream()
        .filter(deletion -> !deletion.contested)
        .forEach(deletion -> deletion.accept.run());
  }
}
