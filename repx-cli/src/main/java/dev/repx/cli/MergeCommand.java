package dev.repx.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Merges two revisions of a scene. */
@Command(
    name = "merge",
    description = {
      "Merge what two sides changed since their base, by object and property.",
      "It keeps our text and both sides' comments. Exit status: 0 clean, 1 conflicts, 2 trouble."
    },
    footer = "  repx merge base.repx ours.repx theirs.repx -o merged.repx")
final class MergeCommand extends BaseCommand {
  @Parameters(
      index = "0",
      paramLabel = "BASE",
      description = "The common ancestor. An empty file stands for none.")
  private String base = "";

  @Parameters(index = "1", paramLabel = "OURS", description = "Our side.")
  private String ours = "";

  @Parameters(index = "2", paramLabel = "THEIRS", description = "Their side.")
  private String theirs = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Where the result goes. The default is OURS, as git expects.")
  private @Nullable String out;

  @Override
  int faultStatus() {
    return Main.TROUBLE;
  }

  @Override
  int run(Workspace workspace) throws IOException {
    return new FileMerge(workspace, base, ours, theirs).writeTo(out, out != null ? out : ours);
  }
}
