package dev.repx.merge;

import static java.util.Objects.requireNonNull;

import dev.repx.core.RepXDocument;
import dev.repx.core.internal.document.Node;
import dev.repx.core.internal.graph.CoreAccess;
import dev.repx.core.internal.model.Values;
import dev.repx.core.internal.text.BadValue;
import dev.repx.core.internal.xml.CollectionReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The changes between two revisions of a scene, by object and property. Other ids, another order or
 * layout, and a default that is written out are no changes.
 */
public final class SceneDiff {
  /** The usual share of a value's largest component within which a difference is float noise. */
  public static final double DEFAULT_TOLERANCE = Values.FLOAT_NOISE;

  private static final Change.Subject HEADER =
      new Change.Subject("header", "", "", "", Optional.empty(), Optional.empty());

  private final List<Change> changes;
  private final int noiseCount;

  private SceneDiff(List<Change> changes, int noiseCount) {
    this.changes = List.copyOf(changes);
    this.noiseCount = noiseCount;
  }

  /** Compares two documents with the {@link #DEFAULT_TOLERANCE}. */
  public static SceneDiff of(RepXDocument before, RepXDocument after) {
    return of(before, after, DEFAULT_TOLERANCE);
  }

  /**
   * Compares two documents. A tolerance of 0 takes no difference for noise.
   *
   * @throws IllegalArgumentException if the tolerance is below 0, or 1 or more
   */
  public static SceneDiff of(RepXDocument before, RepXDocument after, double tolerance) {
    Walk walk =
        new Walk(
            new Tolerance(tolerance),
            new Scene(CoreAccess.get().document(before)),
            new Scene(CoreAccess.get().document(after)));
    walk.run();
    return new SceneDiff(walk.changes, walk.noiseCount);
  }

  /** Returns the changes: of the header, then in the order of the newer file, then the removals. */
  public List<Change> changes() {
    return changes;
  }

  /** Returns how many values differ by float noise alone. They are not among the changes. */
  public int noiseCount() {
    return noiseCount;
  }

  private static final class Walk {
    final List<Change> changes = new ArrayList<>();
    int noiseCount;
    private final Scene old;
    private final Scene now;
    private final Revisions revisions;
    private final Comparison comparison;
    private final Wording wording;

    Walk(Tolerance tolerance, Scene old, Scene now) {
      this.old = old;
      this.now = now;
      this.revisions = new Revisions(old, now);
      this.comparison = new Comparison(revisions, tolerance);
      this.wording = new Wording(revisions);
    }

    void run() {
      // An old file is read as 3.4, so converting it to that changes nothing.
      if (!CollectionReader.readAs(old.document.version())
          .equals(CollectionReader.readAs(now.document.version()))) {
        changed(
            HEADER,
            "version",
            old.document.version().toString(),
            now.document.version().toString());
      }
      // An empty file stands for one that was added or deleted, and has no header to compare.
      if (!old.document.entries().isEmpty() && !now.document.entries().isEmpty()) {
        comparison.walk(
            old.document.header(),
            now.document.header(),
            (a, b, verdict) -> found(HEADER, a, b, verdict));
      }
      for (Entity entity : now.topLevel) {
        Entity earlier = entity.lineage().base;
        if (earlier == null) {
          changes.add(
              new Change(
                  Change.Kind.ADDED, subject(entity, entity.label), "", "", entity.label, "added"));
        } else if (!revisions.areSurelySame(old, earlier, now, entity)) {
          compare(earlier, entity);
        }
      }
      for (Entity entity : old.topLevel) {
        if (entity.lineage().ours == null) {
          changes.add(
              new Change(
                  Change.Kind.REMOVED,
                  subject(entity, entity.label),
                  "",
                  entity.label,
                  "",
                  "removed"));
        }
      }
    }

    private void compare(Entity earlier, Entity entity) {
      boolean renamed = !earlier.name.equals(entity.name);
      if (renamed) {
        changes.add(
            new Change(
                Change.Kind.RENAMED,
                subject(entity, earlier.label),
                "",
                earlier.name,
                entity.name,
                "renamed to " + BadValue.quote(entity.name)));
      }
      comparison.walk(
          old.open(earlier),
          now.open(entity),
          (a, b, verdict) -> {
            if (!renamed || !requireNonNull(b != null ? b : a).path().equalsIgnoreCase("Name")) {
              found(subject(entity, entity.label), a, b, verdict);
            }
          });
    }

    private Change.Subject subject(Entity entity, String label) {
      return new Change.Subject(
          label,
          (entity.lineage().ours == null ? old : now).tellApart(entity),
          entity.type,
          entity.name,
          revision(old, entity.lineage().base),
          revision(now, entity.lineage().ours));
    }

    private static Optional<Change.Revision> revision(Scene scene, @Nullable Entity entity) {
      return entity == null
          ? Optional.empty()
          : Optional.of(
              new Change.Revision(
                  Collections.binarySearch(
                      scene.topLevel, entity, Comparator.comparingInt(each -> each.index)),
                  entity.idText,
                  scene.document.source.line(scene.element(entity).start)));
    }

    /** What a version lacks is absent, and not at its default. */
    private void found(
        Change.Subject subject,
        @Nullable Node before,
        @Nullable Node after,
        Tolerance.Verdict verdict) {
      Node was = before != null && before.existsInVersion() ? before : null;
      Node is = after != null && after.existsInVersion() ? after : null;
      if (verdict == Tolerance.Verdict.NOISE) {
        noiseCount += was != null && is != null ? 1 : 0;
      } else if (was != null || is != null) {
        describe(subject, was, is);
      }
    }

    private void describe(Change.Subject subject, @Nullable Node before, @Nullable Node after) {
      String path = Wording.path(requireNonNull(after != null ? after : before));
      String was = before == null ? "" : wording.show(before);
      String is = after == null ? "" : wording.show(after);
      if (before == null || after == null) {
        changes.add(
            new Change(
                before == null ? Change.Kind.ADDED : Change.Kind.REMOVED,
                subject,
                path,
                was,
                is,
                path + (before == null ? " added (" : " removed (") + was + is + ")"));
      } else if (before.holdsValue()
          && after.holdsValue()
          && (Wording.isBulk(before) || Wording.isBulk(after))) {
        changes.add(
            new Change(
                Change.Kind.CHANGED,
                subject,
                path,
                was,
                is,
                path + ": " + Wording.summary(before, after, comparison.tolerance)));
      } else {
        changed(subject, path, was, is);
      }
    }

    private void changed(Change.Subject subject, String path, String was, String is) {
      changes.add(
          new Change(
              Change.Kind.CHANGED,
              subject,
              path,
              was,
              is,
              (path + " " + was + " -> " + is).strip()));
    }
  }
}
