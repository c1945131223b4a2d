package dev.repx.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that names the files whose objects the input refers to. */
final class ExternalFiles {
  @Option(
      names = "--external",
      paramLabel = "FILE",
      description = "A file with objects that the input refers to. It may be given several times.")
  private List<String> files = new ArrayList<>();

  void addTo(Workspace workspace) throws IOException {
    workspace.addExternal(files);
  }
}
