package dev.repx.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.stream.Stream;

/** Runs git. Arguments go to it as they are, through no shell. */
record Git(int status, String output) {
  static Git run(Console console, String... arguments) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
            .directory(console.path("").toAbsolutePath().toFile())
            .redirectErrorStream(true);
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new IOException("git cannot be run; install it, or put it on the PATH", e);
    }
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Git(process.onExit().join().exitValue(), output.stripTrailing());
  }

  /** Returns the output of a run that must succeed. */
  String orThrow() throws IOException {
    if (status != 0) {
      throw new IOException("git says: " + output);
    }
    return output;
  }
}
