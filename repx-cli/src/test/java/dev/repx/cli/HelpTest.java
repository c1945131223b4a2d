package dev.repx.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HelpTest {
  static List<String> commands() {
    return Main.COMMANDS;
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasAnExample(String command) {
    assertThat(Cli.run(Path.of(""), command, "--help").exits(0).out())
        .containsPattern("\nExample:\n.*repx " + command);
  }

  @Test
  void completionKnowsTheCommandsAndTheirOptions() {
    assertThat(Cli.run(Path.of(""), "completion").exits(0).out())
        .contains("git-setup", "--stable-ids");
  }

  @Test
  void progressShowsOnlyAfterAWhileAndLeavesNothingBehind() throws InterruptedException {
    BlockingQueue<String> shown = new LinkedBlockingQueue<>();
    Progress progress =
        new Progress(
            new PrintWriter(
                new StringWriter() {
                  @Override
                  public void write(String text, int offset, int length) {
                    shown.add(text);
                  }
                }));
    progress.show("reading a\nb");
    assertThat(shown.take()).matches("\r\033\\[Kreading a b, [1-9]\\d* s");
    progress.hide();
    assertThat(shown).last().isEqualTo("\r\033[K");
  }
}
