package dev.repx.merge;

import static java.util.Objects.requireNonNull;

import dev.repx.core.Diagnostic;
import dev.repx.core.MissingReference;
import dev.repx.core.ReadResult;
import dev.repx.core.SerialObject;
import dev.repx.core.internal.document.Document;
import dev.repx.core.internal.document.NewFaults;
import dev.repx.core.internal.document.Node;
import dev.repx.core.internal.document.Rewrite;
import dev.repx.core.internal.document.Value;
import dev.repx.core.internal.model.Member;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Edits that are each sound can be wrong together, so a clean result is read and checked. */
final class MergedResult {
  private final MergeContext context;

  MergedResult(MergeContext context) {
    this.context = context;
  }

  /** Returns the result with its derived values up to date, and adds its new faults to a list. */
  Document checked(Document merged, List<Long> toRefresh, List<Diagnostic> diagnostics) {
    ReadResult read = merged.check();
    Document refreshed = refresh(merged, read, toRefresh);
    read = refreshed == merged ? read : refreshed.check();
    List<Diagnostic> found =
        read.diagnostics().stream()
            .filter(each -> !each.code().equals(Diagnostic.DANGLING_REFERENCE))
            .toList();
    for (Diagnostic fault :
        NewFaults.of(
            found,
            () ->
                List.of(
                    context.ours.document.check().diagnostics(),
                    context.theirs.document.check().diagnostics()))) {
      diagnostics.add(
          fault.isError()
              ? together(fault.message()).at(fault.file(), fault.line(), fault.column())
              : fault);
    }
    for (MissingReference missing : read.missingReferences()) {
      if (!context.ours.externalIds.contains(missing.id())
          && !context.theirs.externalIds.contains(missing.id())) {
        diagnostics.add(
            together(
                missing.path()
                    + " refers to the id "
                    + Long.toUnsignedString(missing.id())
                    + ", which no object has"));
      }
    }
    return refreshed;
  }

  private static Diagnostic together(String fault) {
    return Diagnostic.error(
        Conflicts.CODE, "conflict: the edits of the two sides do not fit together: " + fault);
  }

  /** When each side adds an actor to an aggregate, its count is neither side's. */
  private static Document refresh(Document merged, ReadResult read, List<Long> ids) {
    Rewrite rewrite = new Rewrite(merged);
    Set<SerialObject> faulty = Collections.newSetFromMap(new IdentityHashMap<>());
    read.missingReferences().stream()
        .map(MissingReference::holder)
        .filter(Objects::nonNull)
        .forEach(faulty::add);
    for (long id : ids) {
      Node node = merged.find(id);
      SerialObject object = read.partialCollection().find(id).orElse(null);
      for (Node child :
          node == null || object == null || faulty.contains(object)
              ? List.<Node>of()
              : node.children()) {
        Member member = child.member();
        Object value =
            member != null
                    && member.derived
                    && child.kind() == Node.Kind.VALUE
                    && child.written() != null
                ? member.get(requireNonNull(object))
                : null;
        if (member != null
            && value != null
            && !child.value().isSame(Value.of(member.type, value))) {
          rewrite.set(child, Value.of(member.type, value));
        }
      }
    }
    return rewrite.finish();
  }
}
