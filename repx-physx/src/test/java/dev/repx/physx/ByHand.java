package dev.repx.physx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.repx.core.Diagnostic;
import dev.repx.core.RepXDocument;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A scene as a person writes it, and the ways in which editors save it. */
final class ByHand {
  static final String TEXT = load();

  private ByHand() {}

  private static String load() {
    try {
      return Files.readString(Path.of("src/test/resources/by-hand.repx"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the scene with pairs of old and new text replaced, each at its first place. */
  static String with(String... pairs) {
    String text = TEXT;
    for (int i = 0; i < pairs.length; i += 2) {
      assertThat(text).contains(pairs[i]);
      text = text.replaceFirst(Pattern.quote(pairs[i]), Matcher.quoteReplacement(pairs[i + 1]));
    }
    return text;
  }

  static RepXDocument open(String text) {
    return Corpus.REPX.open(text.getBytes(UTF_8), "a.repx");
  }

  static String text(RepXDocument document) {
    return new String(document.toBytes(), UTF_8);
  }

  static List<String> check(byte[] bytes) {
    return Corpus.REPX.check(bytes, "a.repx").diagnostics().stream()
        .map(Diagnostic::toString)
        .toList();
  }

  static List<String> check(String text) {
    return check(text.getBytes(UTF_8));
  }

  /** Returns the scene that some bytes hold, as the writer spells it. */
  static String meaning(byte[] bytes) throws IOException {
    return Corpus.write(
        Corpus.REPX, Corpus.REPX.read(new ByteArrayInputStream(bytes), "a.repx").collection());
  }

  /** Each turns the text of a scene into the bytes of a file that says the same. */
  static Stream<org.junit.jupiter.api.Named<Function<String, byte[]>>> savings() {
    return Stream.of(
        edited("as it is", text -> text),
        edited("with a mark", text -> "\ufeff" + text),
        edited("with a mark and a declaration", text -> "\ufeff<?xml version=\"1.0\"?>\n" + text),
        edited("with CRLF", text -> text.replace("\n", "\r\n")),
        edited("with CR", text -> text.replace("\n", "\r")),
        edited(
            "with a blank line first", text -> "\n<?xml version='1.0' encoding='UTF-8'?>" + text),
        edited("with single quotes", text -> text.replace('"', '\'')),
        edited(
            "with xsi",
            text ->
                text.replace(
                    "version=\"5.6.1\"",
                    "version=\"5.6.1\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" xsi:noNamespaceSchemaLocation=\"repx-5.xsd\"")),
        edited("with an instruction", text -> "<?xml-model href=\"repx--5.xsd\"?>\n" + text),
        edited(
            "with a DOCTYPE", text -> "<!DOCTYPE PhysXCollection [ <!ELEMENT a (b)> ]>\n" + text),
        edited(
            "with a comment in a value",
            text -> text.replace("<Radius>0.1", "<Radius><!-- m -->0.<!-- ! -->1")),
        edited(
            "with a comment in a buffer", text -> text.replace("1.0 0 0", "1.0 0 0 <!-- east -->")),
        edited(
            "with CDATA",
            text ->
                text.replace(">hip<", "><![CDATA[hip]]><").replace(">0.1<", "><![CDATA[0.1]]><")),
        edited(
            "with values on their own line",
            text -> text.replace(">hip<", ">\n\thip\n<").replace(">0.1<", ">\n\t0.1\n<")),
        edited(
            "with spaces in tags",
            text -> text.replace("</Id>", "</Id >").replace("<Name>", "<Name\n>")),
        edited("with a trailing NUL", text -> text + "\0"),
        edited("on one line", text -> text.replaceAll("\\s*\n\\s*", " ")),
        org.junit.jupiter.api.Named.of(
            "in UTF-16LE", text -> ("\ufeff" + text).getBytes(StandardCharsets.UTF_16LE)),
        org.junit.jupiter.api.Named.of(
            "in UTF-16BE without a mark", text -> text.getBytes(StandardCharsets.UTF_16BE)),
        org.junit.jupiter.api.Named.of(
            "in UTF-32", text -> ("\ufeff" + text).getBytes(Charset.forName("UTF-32LE"))),
        org.junit.jupiter.api.Named.of(
            "in Windows-1252",
            text ->
                text.replace("measured", "mesur\u00e9").getBytes(Charset.forName("windows-1252"))));
  }

  private static org.junit.jupiter.api.Named<Function<String, byte[]>> edited(
      String name, UnaryOperator<String> edit) {
    return org.junit.jupiter.api.Named.of(name, text -> edit.apply(text).getBytes(UTF_8));
  }
}
