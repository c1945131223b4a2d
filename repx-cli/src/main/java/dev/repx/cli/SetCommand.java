package dev.repx.cli;

import dev.repx.core.RepXDocument;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Changes one value. */
@Command(
    name = "set",
    description = {
      "Check a value and set it, in place. Only its line changes; an absent property is added."
    },
    footer = {
      "  repx set scene.repx crate/Mass 12",
      "  repx set scene.repx hip/Drive/eTWIST/Stiffness 500"
    })
final class SetCommand extends BaseCommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The file to change; - goes from standard input to standard output.")
  private String file = "";

  @Parameters(index = "1", paramLabel = "PATH", description = GetCommand.PATH)
  private String path = "";

  @Parameters(
      index = "2..*",
      arity = "1..*",
      paramLabel = "VALUE",
      description = "The value as RepX spells it. A reference takes an id or a name.")
  private List<String> words = new ArrayList<>();

  @CommandLine.Mixin private ExternalFiles external = new ExternalFiles();

  @Override
  int run(Workspace workspace) throws IOException {
    Input input = workspace.input(file);
    if (input.isBinary()) {
      throw new UsageException(file + ": set changes XML only; convert the file to .repx first");
    }
    external.addTo(workspace);
    RepXDocument original = workspace.open(input);
    RepXDocument changed;
    try {
      changed = original.set(path, String.join(" ", words));
    } catch (IllegalArgumentException badPath) {
      throw new UsageException(file + ": " + badPath.getMessage());
    }
    byte[] bytes = changed.toBytes();
    if (file.equals(Input.STANDARD) || !Arrays.equals(bytes, original.toBytes())) {
      Output.write(file, workspace.console, bytes);
    }
    workspace.console.report(changed.warnings());
    return Main.FINE;
  }
}
