package dev.repx.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.repx.core.AtomicFile;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Makes a repository use our drivers. */
@Command(
    name = "git-setup",
    description = {
      "Make this repository diff and merge scenes by object.",
      "It adds to .gitattributes, which you commit, and to the repository's configuration, which each clone needs for itself."
    },
    footer = "  repx git-setup 'scenes/*.xml'")
final class GitSetupCommand extends BaseCommand {
  private static final String XML_ATTRIBUTES = " diff=repx merge=repx";
  private static final String BINARY_LINE = "*.repb -text diff=repb merge=repx";

  private static final String HOOK_ADVICE =
      """
      To check scenes before each commit, put this into .git/hooks/pre-commit and make that executable:

        #!/bin/sh
        # It checks what is staged, which may differ from the files.
        work=$(mktemp -d) && trap 'rm -rf "$work"' EXIT
        git diff --cached --name-only --diff-filter=d -z -- ':(attr:merge=repx)' >"$work/list"
        [ -s "$work/list" ] || exit 0
        git checkout-index -z --stdin --prefix="$work/staged/" <"$work/list" && cd "$work/staged" &&
          xargs -0 %1$s check%2$s -- <../list &&
          xargs -0 %1$s fmt --check%2$s -- <../list""";

  @Parameters(
      paramLabel = "PATTERN",
      description = "Further files that are RepX, beside *.repx, *.RepX and *.repb.")
  private List<String> patterns = new ArrayList<>();

  @Override
  int run(Workspace workspace) throws IOException {
    Console console = workspace.console;
    Git top = Git.run(console, "rev-parse", "--show-toplevel");
    if (top.status() != 0) {
      throw new UsageException(
          "run this inside the work tree of a git repository; git says: " + top.output());
    }
    List<String> lines =
        Stream.concat(
                Stream.concat(
                        Stream.of("*.repx", "*.RepX"),
                        patterns.stream().map(GitSetupCommand::quotePattern))
                    .map(pattern -> pattern + XML_ATTRIBUTES),
                Stream.of(BINARY_LINE))
            .distinct()
            .toList();
    String options =
        classpath().stream()
            .map(entry -> " --classpath " + quote(console.path(entry).toAbsolutePath().toString()))
            .collect(joining());
    String driver = launcher() + " git-driver" + options + " -- ";
    configure(console, "diff.repx.command", driver + "diff");
    configure(console, "diff.repb.command", driver + "diff");
    configure(console, "diff.repb.textconv", driver + "text");
    configure(console, "merge.repx.name", "RepX scenes, by object and property");
    configure(console, "merge.repx.driver", driver.replace("%", "%%") + "merge %O %A %B %P");
    // Markers in a merged ancestor would leave it unreadable, so git takes an unmerged one.
    configure(console, "merge.repx.recursive", "binary");
    boolean added = addLines(Path.of(top.output(), ".gitattributes"), lines);
    console.print(
        "git now diffs and merges scenes by object."
            + (added ? " Commit .gitattributes." : "")
            + " Each clone needs git-setup once.");
    console.print(HOOK_ADVICE.formatted(launcher(), options));
    return Main.FINE;
  }

  private static void configure(Console console, String key, String value) throws IOException {
    Git.run(console, "config", "--local", "--replace-all", key, value).orThrow();
  }

  /** Returns the command that starts this program, for git's shell. */
  private static String launcher() {
    String script = System.getProperty("repx.launcher");
    if (script != null) {
      return quote(script);
    }
    String classpath =
        Stream.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(joining(File.pathSeparator));
    return quote(Path.of(System.getProperty("java.home", ""), "bin", "java").toString())
        + " -cp "
        + quote(classpath)
        + " "
        + Main.class.getName();
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  private static String quotePattern(String pattern) {
    if (pattern.isEmpty() || pattern.chars().anyMatch(Character::isISOControl)) {
      throw new UsageException("a pattern cannot be empty or hold control characters");
    }
    return pattern.matches("[^ \"#][^ ]*")
        ? pattern
        : '"' + pattern.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /**
   * Adds the lines that a file lacks, whatever its encoding, and returns whether there were any.
   */
  private static boolean addLines(Path file, List<String> lines) throws IOException {
    byte[] old = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
    String text = new String(old, UTF_8);
    String newline = text.contains("\r\n") ? "\r\n" : "\n";
    String missing =
        lines.stream()
            .filter(line -> text.lines().map(String::strip).noneMatch(line::equals))
            .map(line -> line + newline)
            .collect(joining());
    if (!missing.isEmpty()) {
      byte[] added =
          ((text.isEmpty() || text.endsWith("\n") ? "" : newline) + missing).getBytes(UTF_8);
      AtomicFile.write(
          file, ByteBuffer.allocate(old.length + added.length).put(old).put(added).array());
    }
    return !missing.isEmpty();
  }
}
