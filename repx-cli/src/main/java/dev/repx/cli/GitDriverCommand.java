package dev.repx.cli;

import dev.repx.core.Diagnostic;
import dev.repx.core.RepXDocument;
import dev.repx.core.SerializationException;
import dev.repx.merge.SceneDiff;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** What git calls. A file that cannot be parsed is left to git's own tools. */
@Command(
    name = "git-driver",
    hidden = true,
    description = "What git calls once git-setup has run.",
    footer = "  repx git-driver text scene.repb")
final class GitDriverCommand extends BaseCommand {
  private static final String NO_FILE = "/dev/null";

  /**
   * Git passes a path, and then the file, hash and mode of each side, unless the path is unmerged.
   */
  private static final int DIFF_ARGUMENTS = 7;

  /** A status of git merge-file beyond this is a failure, and not a count of conflicts. */
  private static final int MOST_CONFLICTS = 127;

  @Parameters(index = "0", paramLabel = "diff|text|merge", description = "The kind of driver.")
  private String kind = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "ARGUMENT",
      description = "What git passes to that kind.")
  private List<String> arguments = new ArrayList<>();

  @Override
  int run(Workspace workspace) throws IOException {
    if (kind.equals("merge") && arguments.size() == 4) {
      return merge(
          workspace, arguments.get(0), arguments.get(1), arguments.get(2), arguments.get(3));
    }
    if (kind.equals("text")) {
      text(workspace, workspace.input(arguments.get(0)));
    } else if (kind.equals("diff") && arguments.size() >= DIFF_ARGUMENTS) {
      String path = arguments.get(0);
      workspace.console.print(
          "diff --repx a/"
              + path
              + " b/"
              + (arguments.size() > DIFF_ARGUMENTS ? arguments.get(DIFF_ARGUMENTS) : path));
      diff(workspace, path, arguments.get(1), arguments.get(4));
    } else if (kind.equals("diff")) {
      workspace.console.print(arguments.get(0) + " is unmerged");
    } else {
      throw new UsageException("git-driver is for git to call; see git-setup");
    }
    return Main.FINE;
  }

  private static void text(Workspace workspace, Input input) throws IOException {
    try {
      Output.write(
          Input.STANDARD,
          workspace.console,
          input.isBinary() ? workspace.toXml(input) : input.bytes());
    } catch (SerializationException e) {
      // A failure would end all of git log.
      workspace.console.print("unreadable: " + firstError(e).message());
    }
  }

  private static Diagnostic firstError(SerializationException e) {
    return e.diagnostics().stream().filter(Diagnostic::isError).findFirst().orElseThrow();
  }

  private static void diff(Workspace workspace, String path, String before, String after)
      throws IOException {
    Console console = workspace.console;
    try {
      RepXDocument present =
          workspace.open(workspace.input(before.equals(NO_FILE) ? after : before));
      SceneDiff diff =
          SceneDiff.of(
              before.equals(NO_FILE) ? present.emptied() : present,
              after.equals(NO_FILE)
                  ? present.emptied()
                  : before.equals(NO_FILE) ? present : workspace.open(workspace.input(after)));
      DiffCommand.print(
          diff, console, console.outIsTerminal || System.getenv("GIT_PAGER_IN_USE") != null);
      if (diff.changes().isEmpty()) {
        console.print("no change to the scene; git diff --no-ext-diff shows the text");
      }
    } catch (SerializationException e) {
      console.print(
          "repx: "
              + path
              + " cannot be parsed ("
              + firstError(e).message()
              + "), so this is git's line diff");
      Git.run(console, "diff", "--no-index", "--no-ext-diff", "--no-textconv", "--", before, after)
          .output()
          .lines()
          .dropWhile(line -> !line.startsWith("@@") && !line.startsWith("Binary"))
          .forEach(console::print);
    }
  }

  private static int merge(
      Workspace workspace, String base, String ours, String theirs, String path)
      throws IOException {
    FileMerge merge;
    try {
      merge = new FileMerge(workspace, base, ours, theirs);
    } catch (SerializationException e) {
      Diagnostic cause = firstError(e);
      String side =
          cause.file().endsWith(ours)
              ? "our side"
              : cause.file().endsWith(theirs) ? "their side" : "the base";
      workspace.console.report(
          List.of(
              Diagnostic.warning(
                      "line-merge",
                      side
                          + " cannot be parsed ("
                          + (cause.line() > 0 ? "line " + cause.line() + ": " : "")
                          + cause.message()
                          + "); falling back to git's line merge, so check the result")
                  .at(path, 0, 0)));
      Git lines =
          Git.run(
              workspace.console,
              "merge-file",
              "-L",
              "ours",
              "-L",
              "base",
              "-L",
              "theirs",
              "--",
              ours,
              base,
              theirs);
      if (lines.status() > MOST_CONFLICTS) {
        lines.orThrow();
      }
      return lines.status() == 0 ? Main.FINE : Main.FAULTS;
    }
    return merge.writeTo(null, path);
  }
}
