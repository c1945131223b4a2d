package dev.repx.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runaway input, in a process of its own with a small heap. */
class LimitsTest {
  @TempDir Path folder;

  static Stream<Arguments> runaways() {
    return Stream.of(
        arguments("", "<a>", 1_000_000, "max-depth"),
        arguments("<PxShape><Name>", "x".repeat(100), 1_500_000, "max-text-length"),
        arguments("", "<PxShape/>", 10_000_001, "max-objects"));
  }

  @ParameterizedTest(name = "{3}")
  @MethodSource("runaways")
  void refusesWhatIsPastALimit(String start, String repeated, int times, String limit)
      throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve("a.repx"))) {
      out.write("<PhysXCollection version=\"5.6.1\">" + start);
      for (int i = 0; i < times; i++) {
        out.write(repeated);
      }
    }
    assertRefused("raise " + limit);
  }

  @Test
  void refusesEntities() throws IOException {
    Files.writeString(
        folder.resolve("a.repx"),
        "<!DOCTYPE a [<!ENTITY a \"aaaa\"><!ENTITY b \"&a;&a;&a;\">]><PhysXCollection><PxShape Name=\"&b;\"/></PhysXCollection>");
    assertRefused("the DTD declares entities");
  }

  private void assertRefused(String cause) {
    for (String command : List.of("check", "fmt")) {
      Tool result = Tool.run(folder, Tool.repx("-Xmx128m", command, "a.repx"));
      assertThat(result.output()).contains(cause);
      assertThat(result.status()).isEqualTo(1);
    }
  }

  @Test
  void limitsCanBeSet() {
    assertThat(
            Cli.run(folder, "check", Cli.PLAYGROUND, "--limit", "max-file-size=100").exits(1).err())
        .contains("raise max-file-size");
    assertThat(
            Cli.run(folder, "get", Cli.PLAYGROUND, "UpVector", "--limit", "max-objects=3")
                .exits(1)
                .err())
        .contains("raise max-objects");
  }
}
