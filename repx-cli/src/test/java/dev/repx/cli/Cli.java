package dev.repx.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs the command in this JVM, in a folder, and keeps what it said. */
@SuppressWarnings("ArrayRecordComponent") // Results are never compared as wholes.
record Cli(int status, byte[] bytes, String err) {
  static final Path SDK =
      Path.of("../repx-physx/src/test/resources/corpus/sdk").toAbsolutePath().normalize();
  static final Path PLAYGROUND =
      Path.of("../examples/scenes/playground.repx").toAbsolutePath().normalize();

  static Cli run(Path folder, Object... args) {
    return run(folder, new byte[0], "", args);
  }

  static Cli run(Path folder, byte[] input, String terminals, Object[] args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Console(new ByteArrayInputStream(input), out, err, terminals, folder),
            Stream.of(args).map(Object::toString).toArray(String[]::new));
    return new Cli(status, out.toByteArray(), err.toString(UTF_8));
  }

  String out() {
    return new String(bytes, UTF_8);
  }

  Cli exits(int expected) {
    assertThat(status).as(err).isEqualTo(expected);
    return this;
  }

  static Stream<String> sdkScenes() throws IOException {
    try (Stream<Path> files = Files.walk(SDK)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> SDK.relativize(file).toString())
          .sorted()
          .toList()
          .stream();
    }
  }

  /** Returns the arguments followed by the external file that a scene of the corpus needs. */
  static Object[] withExternal(String scene, Object... args) {
    Stream<Object> external =
        scene.endsWith("external-user.repx")
            ? Stream.of("--external", SDK.resolve(scene.replace("-user", "-library")))
            : Stream.of();
    return Stream.concat(Stream.of(args), external).toArray();
  }

  /** Returns a file of other people's scenes, or skips the test where those are absent. */
  static Path publicScene(String name) {
    Path folder =
        Path.of(System.getProperty("repx.publicCorpus", "../../shared/corpus/public"))
            .toAbsolutePath()
            .normalize();
    assumeTrue(
        Files.isDirectory(folder), "no folder of public scenes; give one with -Drepx.publicCorpus");
    return folder.resolve(name);
  }
}
