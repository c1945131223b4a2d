package dev.repx.cli;

import dev.repx.binary.Platform;
import dev.repx.binary.RepB;
import dev.repx.core.RepXDocument;
import dev.repx.core.SerializationException;
import dev.repx.merge.SceneMerge;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A merge of three files, each of which may be XML or binary. */
final class FileMerge {
  private final Workspace workspace;
  private final String ours;
  private final Optional<Platform> ourPlatform;
  private final SceneMerge merge;

  /** Throws {@link SerializationException} if a file cannot be parsed. */
  FileMerge(Workspace workspace, String base, String ours, String theirs) throws IOException {
    this.workspace = workspace;
    this.ours = ours;
    this.ourPlatform = RepB.platformOf(workspace.input(ours).start());
    workspace.console.progress.show("merging");
    RepXDocument our = workspace.openReporting(ours);
    this.merge =
        SceneMerge.of(
            workspace.input(base).size() == 0 ? our.emptied() : workspace.openReporting(base),
            our,
            workspace.openReporting(theirs));
  }

  /** Writes the result to a file, or into ours, and returns the exit status. */
  int writeTo(@Nullable String out, String shownName) throws IOException {
    Console console = workspace.console;
    boolean binary = out == null ? ourPlatform.isPresent() : Output.hasExtension(out, ".repb");
    String target = out != null ? out : ours;
    if (!binary) {
      Output.write(target, console, merge.toBytes());
    } else if (merge.isClean()) {
      Output.write(
          target,
          console,
          workspace.toBinary(merge.toBytes(), shownName, ourPlatform.orElse(Platform.LE64)));
    }
    console.report(
        merge.diagnostics().stream()
            .map(each -> each.at(shownName, binary ? 0 : each.line(), each.column()))
            .toList());
    if (binary && !merge.isClean()) {
      console.error(
          shownName
              + " is left as it is, since a binary file cannot hold conflict markers; merge with -o FILE.repx, resolve that, and convert it (in git, the three files are git show :1:PATH, :2:PATH and :3:PATH)");
    }
    return merge.isClean() ? Main.FINE : Main.FAULTS;
  }
}
