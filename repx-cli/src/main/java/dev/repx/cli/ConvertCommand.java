package dev.repx.cli;

import dev.repx.binary.BinaryConverter;
import dev.repx.binary.Platform;
import dev.repx.binary.RepB;
import dev.repx.cli.geometry.Drawing;
import dev.repx.cli.geometry.GlbWriter;
import dev.repx.cli.geometry.ObjReader;
import dev.repx.cli.geometry.ObjWriter;
import dev.repx.core.Diagnostic;
import dev.repx.core.ReadResult;
import dev.repx.core.SerialCollection;
import dev.repx.core.SerializationException;
import dev.repx.properties.Version;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Loads a scene into objects and saves it in another form or version. */
@Command(
    name = "convert",
    description = {
      "Convert between XML and binary, between SDK versions, to .glb and .obj, and from .obj.",
      "Ids and the version stay unless you say otherwise; files older than 3.4 come out as 3.4."
    },
    footer = {
      "  repx convert old.repx new.repx --to 5",
      "  repx convert scene.repx scene.repb --platform be32",
      "  repx convert scene.repx scene.glb"
    })
final class ConvertCommand extends BaseCommand {
  /** A scene that was loaded, and how to find the place of its objects. */
  private record Loaded(
      SerialCollection scene, UnaryOperator<Diagnostic> locate, boolean upgraded, int comments) {}

  @Parameters(index = "0", paramLabel = "IN", description = "The file to read.")
  private String in = "";

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The file to write: .repb, .glb or .obj by its extension, and else XML.")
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
    boolean binary = isBinaryOutput();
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
    Loaded loaded = input.isObj() ? loadObj(input, console) : load(input, workspace);
    Consumer<List<Diagnostic>> report =
        diagnostics -> console.report(diagnostics.stream().map(loaded.locate).toList());
    SerialCollection scene = loaded.scene;
    try {
      if (target != null || dropUnsupported || (loaded.upgraded && !isDrawing())) {
        report.accept(
            workspace.registry.convert(
                scene, target != null ? target : scene.header().version(), dropUnsupported));
      }
      console.progress.show("writing " + out);
      RepB repb = workspace.binary().withPlatform(layout).withChecked(checked).withNames(!noNames);
      report.accept(
          Output.write(
              out,
              console,
              stream ->
                  isDrawing()
                      ? draw(workspace, scene, stream)
                      : binary ? repb.write(scene, stream) : workspace.xml().write(scene, stream)));
    } catch (SerializationException e) {
      report.accept(e.diagnostics());
      if (e.diagnostics().stream().anyMatch(diagnostic -> diagnostic.code().equals("unsupported"))
          && !dropUnsupported) {
        console.err.println("repx: --drop-unsupported leaves such objects out");
      }
      return Main.FAULTS;
    }
    if (loaded.comments > 0 && !isDrawing()) {
      console.report(
          List.of(
              Diagnostic.warning(
                      "comments",
                      count(loaded.comments, "comment")
                          + (loaded.comments == 1 ? " is" : " are")
                          + " left behind; repx fmt keeps comments")
                  .at(input.name, 0, 0)));
    }
    return Main.FINE;
  }

  private boolean isBinaryOutput() {
    boolean binaryOptions = platform != null || checked || noNames;
    boolean binary =
        Output.hasExtension(out, ".repb") || (out.equals(Input.STANDARD) && binaryOptions);
    if (binaryOptions && !binary) {
      throw new UsageException(
          "--platform, --checked and --no-names are for binary output; name it .repb");
    }
    if (Output.hasExtension(out, ".gltf") || Output.hasExtension(out, ".html")) {
      throw new UsageException(
          "convert does not write " + out + "; use .glb for glTF, and repx view for a page");
    }
    return binary;
  }

  private boolean isDrawing() {
    return Output.hasExtension(out, ".glb") || Output.hasExtension(out, ".obj");
  }

  private static Loaded load(Input input, Workspace workspace) throws IOException {
    ReadResult result = workspace.read(input);
    SerialCollection scene = result.collection();
    workspace.console.report(result.diagnostics());
    return new Loaded(
        scene,
        result::locate,
        result.fileVersion().isBefore(new Version(3, 4, 0)),
        result.commentCount());
  }

  private static Loaded loadObj(Input input, Console console) throws IOException {
    ObjReader reader = new ObjReader(input.name);
    SerialCollection scene =
        reader.read(
            input.bytes(),
            input.file == null
                ? "mesh"
                : input.file.getFileName().toString().replaceFirst("\\.[^.]*$", ""));
    console.report(reader.diagnostics);
    return new Loaded(scene, diagnostic -> diagnostic.at(input.name, 0, 0), false, 0);
  }

  private List<Diagnostic> draw(Workspace workspace, SerialCollection scene, OutputStream stream)
      throws IOException {
    Drawing drawing = new Drawing(workspace.registry, scene, false);
    if (Output.hasExtension(out, ".glb")) {
      stream.write(GlbWriter.write(drawing));
    } else {
      ObjWriter.write(drawing, stream);
    }
    return drawing.warnings;
  }
}
