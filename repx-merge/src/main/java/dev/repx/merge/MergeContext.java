package dev.repx.merge;

import dev.repx.core.Diagnostic;
import dev.repx.core.internal.document.Document;
import dev.repx.core.internal.document.Element;
import dev.repx.core.internal.document.Node;
import dev.repx.core.internal.document.Rewrite;
import dev.repx.core.internal.document.Snippets;
import dev.repx.core.internal.xml.CollectionReader;
import dev.repx.properties.Version;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state of one merge. "Ours" is the side whose text is kept. */
final class MergeContext {
  final Scene base;
  final Scene ours;
  final Scene theirs;

  /** What the user calls the two sides, which is the other way round if they were swapped. */
  final String ourName;

  final String theirName;

  final Revisions revisions;
  final Comparison comparison;
  final Wording wording;
  final Rewrite rewrite;
  final MergedIds ids;
  final CommentMerge comments;
  final Conflicts conflicts;
  final Deletions deletions;
  final List<Diagnostic> notes = new ArrayList<>();

  MergeContext(Document base, Document ours, Document theirs, boolean swapped) {
    this.base = new Scene(base);
    this.ours = new Scene(ours);
    this.theirs = new Scene(theirs);
    this.ourName = swapped ? "theirs" : "ours";
    this.theirName = swapped ? "ours" : "theirs";
    this.revisions = new Revisions(this.base, this.ours, this.theirs);
    this.comparison = new Comparison(revisions, new Tolerance(SceneDiff.DEFAULT_TOLERANCE));
    this.wording = new Wording(revisions);
    this.rewrite = new Rewrite(ours);
    this.ids = new MergedIds(this);
    this.comments = new CommentMerge(rewrite, base, ours, theirs, swapped);
    this.conflicts = new Conflicts(rewrite, ours, theirs, swapped);
    this.deletions = new Deletions(this);
  }

  void note(String code, String message) {
    notes.add(Diagnostic.warning(code, message));
  }

  /** Returns a node of theirs as XML for our file. What it refers to is then needed. */
  String copy(Node their) {
    Version version = theirs.document.version();
    boolean hasOldNames =
        !CollectionReader.readAs(version).equals(version)
            && !version.equals(ours.document.version());
    Element element = their.written();
    if (element != null && !hasOldNames) {
      comments.noteCopied(element);
    }
    return hasOldNames
        ? Snippets.spell(their, ids::translate)
        : Snippets.copy(their, ids::translate);
  }

  /** Says that a node of ours stays, so that what it refers to is needed. */
  void keep(@Nullable Node our) {
    if (our != null) {
      our.forEachWritten(
          node -> {
            Entity target = node.kind() == Node.Kind.REFERENCE ? revisions.target(node) : null;
            if (target != null) {
              deletions.need(target.lineage(), node.top().label());
            }
          });
    }
  }

  /** Does the same for a top-level object, without opening it. */
  void keep(Entity our) {
    for (Entity holder : ours.contents(our)) {
      holder.targets.stream()
          .filter(edge -> edge.other().entry != our.entry)
          .forEach(edge -> deletions.need(edge.other().lineage(), our.label));
    }
  }
}
