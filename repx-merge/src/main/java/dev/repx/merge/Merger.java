package dev.repx.merge;

import static java.util.Objects.requireNonNull;

import dev.repx.core.Diagnostic;
import dev.repx.core.internal.document.Document;
import dev.repx.core.internal.document.Element;
import dev.repx.core.internal.document.Node;
import dev.repx.core.internal.document.Reorder;
import dev.repx.properties.Version;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Merges three documents object by object, and checks the result. */
final class Merger {
  private final MergeContext context;
  private final PropertyMerge properties;
  private final Scene base;
  private final Scene ours;
  private final Scene theirs;

  /** The ids of the objects that took an edit and have values that follow from others. */
  private final List<Long> toRefresh = new ArrayList<>();

  private Merger(MergeContext context) {
    this.context = context;
    this.properties = new PropertyMerge(context);
    this.base = context.base;
    this.ours = context.ours;
    this.theirs = context.theirs;
  }

  static SceneMerge merge(Document base, Document ours, Document theirs) {
    if (theirs.source.hasSameText(ours.source) || theirs.source.hasSameText(base.source)) {
      return new SceneMerge(ours.source.encode(), List.of());
    }
    // A conversion rewrites a whole file, so the edits are then made in the converted text.
    boolean swapped =
        ours.version().equals(base.version())
            && !theirs.version().equals(base.version())
            && !differInPatch(ours, theirs);
    MergeContext context =
        new MergeContext(base, swapped ? theirs : ours, swapped ? ours : theirs, swapped);
    if (swapped) {
      context.note(
          "version",
          "theirs converted the file to version "
              + theirs.version()
              + ", so the result has their text with our edits");
    }
    return new Merger(context).run(ours.source.name);
  }

  private static boolean differInPatch(Document a, Document b) {
    return a.versionAttribute() != null
        && a.version().major() == b.version().major()
        && a.version().minor() == b.version().minor();
  }

  private SceneMerge run(String name) {
    mergeVersion();
    properties.merge(base.document.header(), ours.document.header(), theirs.document.header());
    context.rewrite.settle();
    ours.topLevel.forEach(this::mergeOurs);
    addTheirs();
    context.deletions.settle();
    context.comments.finish();
    noteOtherIds();
    Document merged = context.rewrite.finish();
    if (merged != ours.document) {
      merged = Reorder.apply(merged, ours.forwardReferences());
    }
    List<Diagnostic> diagnostics = new ArrayList<>();
    if (context.conflicts.isEmpty() && merged != ours.document) {
      merged = new MergedResult(context).checked(merged, toRefresh, diagnostics);
    }
    byte[] bytes = context.conflicts.render(merged, diagnostics);
    diagnostics.addAll(context.notes);
    return new SceneMerge(
        bytes,
        diagnostics.stream().map(each -> each.at(name, each.line(), each.column())).toList());
  }

  private void mergeVersion() {
    Version our = ours.document.version();
    Version their = theirs.document.version();
    if (their.equals(base.document.version()) || their.equals(our)) {
      return;
    }
    if (our.equals(base.document.version())) {
      if (differInPatch(ours.document, theirs.document)) {
        context.rewrite.replace(
            requireNonNull(ours.document.versionAttribute()), "version=\"" + their + "\"");
      }
    } else {
      context.conflicts.addUnmarked(
          "version: ours changed it to "
              + our
              + ", and theirs to "
              + their
              + "; the result has ours, so check that it suits");
    }
  }

  private void mergeOurs(Entity our) {
    Entity old = our.lineage().base;
    Entity their = our.lineage().theirs;
    if (their == null && old != null) {
      deletedByThem(old, our);
    } else if (their == null) {
      context.keep(our);
    } else {
      // If we deleted a part that others can refer to, the walk must find it, for they may do so
      // now.
      if (old != null
          && context.revisions.areSurelySame(base, old, theirs, their)
          && base.contents(old).stream().allMatch(part -> part.lineage().ours != null)) {
        context.keep(our);
      } else {
        if (old != null) {
          noteGuess(old, our, their);
        }
        Node node = ours.open(our);
        properties.merge(old == null ? null : base.open(old), node, theirs.open(their));
        if (node.children().stream()
            .anyMatch(child -> child.member() != null && child.member().derived)) {
          toRefresh.add(our.id);
        }
        context.rewrite.settle();
      }
      context.comments.mergeObject(
          old == null ? null : base.element(old), ours.element(our), theirs.element(their));
    }
  }

  private void noteGuess(Entity old, Entity our, Entity their) {
    if ((our.guessed || their.guessed)
        && changeSinceBase(old, ours, our) == Tolerance.Verdict.CHANGED
        && changeSinceBase(old, theirs, their) == Tolerance.Verdict.CHANGED) {
      context.note(
          "guessed",
          our.label
              + ours.tellApart(our)
              + ": it is matched by likeness and place among several; check that both sides meant this one");
    }
  }

  private Tolerance.Verdict changeSinceBase(Entity old, Scene scene, Entity entity) {
    return context.revisions.areSurelySame(base, old, scene, entity)
        ? Tolerance.Verdict.SAME
        : context.comparison.verdict(base.open(old), scene.open(entity));
  }

  private void deletedByThem(Entity old, Entity our) {
    Element element = ours.element(our);
    context.deletions.add(
        new Deletions.Deletion(
            our.label + ours.tellApart(our),
            context.theirName,
            () -> context.comments.remove(base.element(old), element),
            explanation -> {
              context.conflicts.add(ours.open(our), "", explanation);
              context.keep(our);
            }),
        changeSinceBase(old, ours, our),
        ours.contents(our));
  }

  /**
   * A new object goes after the one before it in their file, and after those that we added there.
   */
  private void addTheirs() {
    List<Element> entries = ours.document.entries();
    int after =
        skipOurAdditions(
            -1, ours.topLevel.isEmpty() ? entries.size() - 1 : ours.topLevel.get(0).entry - 1);
    Entity last = null;
    for (Entity their : theirs.topLevel) {
      Entity our = their.lineage().ours;
      Entity old = their.lineage().base;
      if (our != null) {
        last = our;
        continue;
      }
      after =
          last == null
              ? after
              : skipOurAdditions(
                  Collections.binarySearch(
                      ours.topLevel, last, Comparator.comparingInt(each -> each.index)),
                  last.entry);
      last = null;
      Consumer<String> insert = inserterAfter(after < 0 ? null : entries.get(after));
      if (old == null) {
        insert.accept(
            context.comments.around(theirs.element(their), context.copy(theirs.open(their))));
      } else {
        context.deletions.add(
            new Deletions.Deletion(
                their.label + theirs.tellApart(their),
                context.ourName,
                () -> {},
                explanation ->
                    insert.accept(
                        context.conflicts.addTheirs(
                            context.copy(theirs.open(their)), explanation))),
            changeSinceBase(old, theirs, their),
            theirs.contents(their));
      }
    }
  }

  private int skipOurAdditions(int position, int entry) {
    int last = entry;
    for (int i = position + 1;
        i < ours.topLevel.size()
            && ours.topLevel.get(i).lineage().base == null
            && ours.topLevel.get(i).lineage().theirs == null;
        i++) {
      last = ours.topLevel.get(i).entry;
    }
    return last;
  }

  private Consumer<String> inserterAfter(@Nullable Element sibling) {
    return sibling == null
        ? snippet -> context.rewrite.insertFirst(ours.document.root(), snippet)
        : snippet -> context.rewrite.insertAfter(sibling, snippet);
  }

  private void noteOtherIds() {
    long count =
        ours.entities.stream()
            .map(Entity::lineage)
            .filter(
                each ->
                    each.base != null
                        && each.ours != null
                        && each.theirs != null
                        && each.theirs.id != each.base.id
                        && each.theirs.id != each.ours.id)
            .count();
    if (count > 0) {
      context.note(
          "ids",
          context.theirName
              + " has new ids for "
              + count
              + (count == 1 ? " object" : " objects")
              + "; the result has those of "
              + context.ourName);
    }
  }
}
