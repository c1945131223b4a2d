package dev.repx.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.repx.core.Diagnostic;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The three standard streams, and whether people or programs are at their other ends. */
final class Console {
  final InputStream in;
  final OutputStream bytesOut;
  final PrintWriter out;
  final PrintWriter err;
  final boolean outIsTerminal;
  final boolean errIsTerminal;
  final Progress progress;

  /** The folder that relative paths start from. */
  private final Path folder;

  private byte @Nullable [] input;

  Console(InputStream in, OutputStream out, OutputStream err, String terminals, Path folder) {
    this.in = in;
    this.bytesOut = out;
    this.out = new PrintWriter(new OutputStreamWriter(out, UTF_8));
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8));
    this.outIsTerminal = terminals.contains("out");
    this.errIsTerminal = terminals.contains("err");
    this.folder = folder;
    this.progress =
        new Progress(errIsTerminal && !"dumb".equals(System.getenv("TERM")) ? this.err : null);
  }

  static Console system() {
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        System.getProperty("repx.terminals", ""),
        Path.of(""));
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  /** Returns all of standard input, as often as it is asked for. */
  synchronized byte[] input() throws IOException {
    if (input == null) {
      input = in.readAllBytes();
    }
    return input;
  }

  boolean usesColour(boolean terminal) {
    return terminal && System.getenv("NO_COLOR") == null && !"dumb".equals(System.getenv("TERM"));
  }

  /** Prints a line of the result. */
  void print(String line) {
    progress.hide();
    out.println(line);
  }

  void error(String message) {
    progress.hide();
    err.println("repx: error: " + message);
  }

  void report(List<Diagnostic> diagnostics) {
    if (!diagnostics.isEmpty()) {
      progress.hide();
      new DiagnosticPrinter(this).print(diagnostics.stream().map(this::asTyped).toList());
    }
  }

  /** Undoes {@link #path} for the file of a diagnostic. */
  Diagnostic asTyped(Diagnostic diagnostic) {
    String prefix = folder + File.separator;
    return folder.isAbsolute() && diagnostic.file().startsWith(prefix)
        ? diagnostic.at(
            diagnostic.file().substring(prefix.length()), diagnostic.line(), diagnostic.column())
        : diagnostic;
  }

  void flush() {
    progress.hide();
    err.flush();
    out.flush();
  }
}
