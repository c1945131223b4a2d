package dev.repx.cli;

import dev.repx.binary.BinaryConverter;
import dev.repx.binary.Platform;
import dev.repx.binary.RepB;
import dev.repx.core.Diagnostic;
import dev.repx.core.ReadResult;
import dev.repx.core.SerialCollection;
import dev.repx.core.SerializationException;
import dev.repx.properties.Version;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Loads a scene into objects and saves it in another form or version. */
@Command(
    name = "convert",
    description = {
      "Convert between XML and binary, and between SDK versions.",
      "Ids and the version stay unless you say otherwise; files older than 3.4 come out as 3.4."
    },
    footer = {
      "  repx convert old.repx new.repx --to 5",
      "  repx convert scene.repx scene.repb --platform be32"
    })
final class ConvertCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "IN", description = "The file to read.")
  private String in = "";

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The file to write: binary if it ends in .repb, else XML.")
  private String out = "";

  @Option(names = "--to", paramLabel = "3.4|4.1|5", description = "The SDK version to write for.")
  private @Nullable String to;

  @Option(
      names = "--drop-unsupported",
      description =
          "Leave out the objects that this version lacks, and what cannot stand without them.")
  private boolean dropUnsupported;

  @CommandLine.Mixin private ExternalFiles external = new ExternalFiles();

  @Option(
      names = "--platform",
      paramLabel = "le64|le32|be64|be32",
      description = "The layout of binary output. The default is that of IN, or le64.")
  private @Nullable Platform platform;

  @Option(names = "--checked", description = "Fill the unused bytes of binary output with 0xcd.")
  private boolean checked;

  @Option(names = "--no-names", description = "Leave the names out of binary output.")
  private boolean noNames;

  @Override
  int run(Workspace workspace) throws IOException {
    Version target = to == null ? null : targetVersion(to);
    boolean binaryOptions = platform != null || checked || noNames;
    boolean binary =
        Output.hasExtension(out, ".repb") || (out.equals(Input.STANDARD) && binaryOptions);
    if (binaryOptions && !binary) {
      throw new UsageException(
          "--platform, --checked and --no-names are for binary output; name it .repb");
    }
    Input input = workspace.input(in);
    Platform layout =
        platform != null ? platform : RepB.platformOf(input.start()).orElse(Platform.LE64);
    Console console = workspace.console;
    if (binary && input.isBinary() && target == null && !dropUnsupported && !checked && !noNames) {
      ByteBuffer block = ByteBuffer.wrap(input.bytes());
      console.report(
          Output.write(
              out,
              console,
              stream -> new BinaryConverter(layout).convert(block, input.name, stream)));
      return Main.FINE;
    }

    external.addTo(workspace);
    ReadResult result = workspace.read(input);
    SerialCollection scene = result.collection();
    console.report(result.diagnostics());
    Version version = target != null ? target : scene.header().version();
    try {
      if (target != null
          || dropUnsupported
          || result.fileVersion().isBefore(new Version(3, 4, 0))) {
        report(workspace.registry.convert(scene, version, dropUnsupported), result, console);
      }
      console.progress.show("writing " + out);
      RepB repb = workspace.binary().withPlatform(layout).withChecked(checked).withNames(!noNames);
      report(
          Output.write(
              out,
              console,
              stream -> binary ? repb.write(scene, stream) : workspace.xml().write(scene, stream)),
          result,
          console);
    } catch (SerializationException e) {
      report(e.diagnostics(), result, console);
      if (e.diagnostics().stream().anyMatch(diagnostic -> diagnostic.code().equals("unsupported"))
          && !dropUnsupported) {
        console.err.println("repx: --drop-unsupported leaves such objects out");
      }
      return Main.FAULTS;
    }
    if (result.commentCount() > 0) {
      String count =
          result.commentCount() == 1 ? "1 comment is" : result.commentCount() + " comments are";
      console.report(
          List.of(
              Diagnostic.warning("comments", count + " left behind; repx fmt keeps comments")
                  .at(input.name, 0, 0)));
    }
    return Main.FINE;
  }

  private static void report(List<Diagnostic> diagnostics, ReadResult source, Console console) {
    console.report(diagnostics.stream().map(source::locate).toList());
  }
}
