package dev.repx.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.repx.binary.Platform;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints what the metadata says about the registered types, in a form for other tools. */
@Command(
    name = "schema",
    description = "Print C structs for the layout of binary files.",
    footer = "  repx schema --c-header --platform le64 > layout.h")
final class SchemaCommand extends BaseCommand {
  @Option(
      names = "--c-header",
      required = true,
      description = "Print C structs for the binary layout.")
  boolean cHeader;

  @Option(
      names = "--platform",
      paramLabel = "le64|le32|be64|be32",
      description = "The platform of the C structs. The default is le64.")
  private Platform platform = Platform.LE64;

  @Override
  int run(Workspace workspace) throws IOException {
    Output.write(
        Input.STANDARD,
        workspace.console,
        workspace.binary().withPlatform(platform).cHeader().getBytes(UTF_8));
    return Main.FINE;
  }
}
