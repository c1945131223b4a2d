package dev.repx.merge;

import dev.repx.core.Diagnostic;
import dev.repx.core.RepXDocument;
import dev.repx.core.internal.graph.CoreAccess;
import java.util.List;

/**
 * A three-way merge by object and property. It keeps our side's text, and both sides' comments. A
 * vector, a pose or a mesh is never mixed from two sides.
 */
public final class SceneMerge {
  private final byte[] bytes;
  private final List<Diagnostic> diagnostics;

  SceneMerge(byte[] bytes, List<Diagnostic> diagnostics) {
    this.bytes = bytes;
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Merges what two sides changed since their common base. */
  public static SceneMerge of(RepXDocument base, RepXDocument ours, RepXDocument theirs) {
    CoreAccess access = CoreAccess.get();
    return Merger.merge(access.document(base), access.document(ours), access.document(theirs));
  }

  /** Returns whether there is no conflict. A clean result has no fault that both sides lacked. */
  public boolean isClean() {
    return diagnostics.stream().noneMatch(Diagnostic::isError);
  }

  /**
   * Returns the conflicts as errors, with their lines in the result, and as warnings what was
   * decided without one: new ids, and edits that won over float noise.
   */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Returns the merged file, with git's markers around each conflict. */
  public byte[] toBytes() {
    return bytes.clone();
  }
}
