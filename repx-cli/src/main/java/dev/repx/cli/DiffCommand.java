package dev.repx.cli;

import dev.repx.merge.Change;
import dev.repx.merge.SceneDiff;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the changes between two scenes. */
@Command(
    name = "diff",
    description = {
      "Print the changes between two scenes, by object and property.",
      "Other ids, another order or layout, and a default written out are no changes. Exit status: 0 same, 1 different, 2 trouble."
    },
    footer = "  repx diff old.repx new.repb")
final class DiffCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "A", description = "The older file.")
  private String before = "";

  @Parameters(index = "1", paramLabel = "B", description = "The newer file.")
  private String after = "";

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description =
          "The share of a value's largest component within which a difference is float noise. The default is 1e-5, and 0 lists all.")
  private double tolerance = SceneDiff.DEFAULT_TOLERANCE;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  int faultStatus() {
    return Main.TROUBLE;
  }

  @Override
  int run(Workspace workspace) throws IOException {
    if (!(tolerance >= 0 && tolerance < 1)) {
      throw new UsageException("--tolerance must be at least 0 and below 1");
    }
    Console console = workspace.console;
    console.progress.show("comparing " + after);
    SceneDiff diff =
        SceneDiff.of(workspace.openReporting(before), workspace.openReporting(after), tolerance);
    if (json) {
      console.print(
          Json.write(
              Json.object(
                  "changes",
                  diff.changes().stream().map(DiffCommand::toJson).toList(),
                  "noise",
                  diff.noiseCount())));
    } else {
      print(diff, console, console.outIsTerminal);
    }
    return diff.changes().isEmpty() ? Main.FINE : Main.FAULTS;
  }

  static void print(SceneDiff diff, Console console, boolean toTerminal) {
    boolean colour = console.usesColour(toTerminal);
    for (Change change : diff.changes()) {
      String code =
          switch (change.kind()) {
            case ADDED -> "32";
            case REMOVED -> "31";
            case RENAMED -> "36";
            case CHANGED -> "33";
          };
      console.print(colour ? "\033[" + code + "m" + change + "\033[0m" : change.toString());
    }
    if (diff.noiseCount() > 0) {
      console.print(
          count(diff.noiseCount(), "value")
              + (diff.noiseCount() == 1 ? " differs" : " differ")
              + " only by float noise; --tolerance 0 lists all");
    }
  }

  private static Map<String, Object> toJson(Change change) {
    Function<Change.Revision, Object> place =
        revision -> Json.object("id", revision.id(), "line", revision.line());
    return Json.object(
        "kind",
        change.kind().name().toLowerCase(Locale.ROOT),
        "type",
        change.type(),
        "name",
        change.name(),
        "path",
        change.path(),
        "before",
        change.before(),
        "after",
        change.after(),
        "objectBefore",
        change.objectBefore().map(place),
        "objectAfter",
        change.objectAfter().map(place),
        "text",
        change.toString());
  }
}
