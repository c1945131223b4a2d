package dev.repx.core;

import static dev.repx.core.Fixtures.file;
import static dev.repx.core.Fixtures.only;
import static dev.repx.core.Fixtures.read;
import static dev.repx.core.Fixtures.registry;
import static dev.repx.core.Fixtures.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.repx.core.Fixtures.Colour;
import dev.repx.core.Fixtures.Leaf;
import dev.repx.core.Fixtures.Node;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReadingTest {
  private static final String PLAIN =
      file("<Node><Id>1</Id><Name>Tür</Name><Weight>7.5</Weight></Node>");

  private final RepX repx = new RepX(registry());

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
      <Node><Weight>heavy</Weight><Name>n</Name></Node> ~ 2:7: error: Node "n", Weight: "heavy" is not a number
      <Node><Id>4</Id><Weight>7,5</Weight></Node> ~ 2:17: error: Node #4, Weight: "7,5" is not a number; write 7.5 with a decimal point
      <Leaf><Size>1.5</Size></Leaf> ~ 2:7: error: Leaf, Size: "1.5" is not a whole number
      <Leaf><Size>2147483648</Size></Leaf> ~ 2:7: error: Leaf, Size: "2147483648" is out of range; write a number from -2147483648 to 2147483647
      <Leaf><Id>18446744073709551616</Id></Leaf> ~ 2:7: error: Leaf, Id: "18446744073709551616" is out of range
      <Leaf><Position>1 2</Position></Leaf> ~ 2:7: error: Leaf, Position: expected 3 values, but "1 2" has 2; write x y z
      <Leaf><Position>1 2 3 4</Position></Leaf> ~ 2:7: error: Leaf, Position: expected 3 values, but "1 2 3 4" has 4
      <Leaf><Colour>GREN</Colour></Leaf> ~ 2:7: error: Leaf, Colour: "GREN" is not a known value; did you mean GREEN?
      <Leaf><Stripes>RED|BLEU</Stripes></Leaf> ~ 2:7: error: Leaf, Stripes: "BLEU" is not a known flag; did you mean BLUE?
      <Leaf><Stripes>RED BLUE</Stripes></Leaf> ~ 2:7: error: Leaf, Stripes: flags need a bar between them
      <Leaf><Lit>1</Lit></Leaf> ~ 2:7: error: Leaf, Lit: "1" is not a boolean; write true or false
      <Leaf><Samples>1 2&#x0A;&#x09;x</Samples></Leaf> ~ 2:31: error: Leaf, Samples: "x" is not a number
      <Leaf><Size><X/></Size></Leaf> ~ 2:13: error: Leaf, Size: a value is expected here, not an element
      <Leaf><Box>5</Box></Leaf> ~ 2:12: error: Leaf, Box: the text "5" stands where only elements belong
      <Leaf><Id>1</Id></Leaf><Node><Id>1</Id></Node> ~ 2:30: error: Node, Id: duplicate id 1: it is also the id of the object at line 2, column 1
      <Node><Next>9</Next></Node> ~ 2:7: error: Node, Next: dangling reference: no object has the id 9
      <Node><Id>steel</Id><Next>steal</Next></Node> ~ no object has the id "steal"; did you mean steel?
      <Node><Next>1</Next></Node><Leaf><Id>1</Id></Leaf> ~ 2:7: error: Node, Next: id 1 is a Leaf, but a Node is needed here
      <Node><Name>a & b</Name></Node> ~ 2:16: error: Node, Name: a bare & is not allowed
      <Node><Name>R&D</Name></Node> ~ a bare & is not allowed
      <<<<<<< HEAD ~ 2:1: error: this is a git conflict marker
      <Node></Leaf> ~ 2:12: error: Node: malformed XML: Unexpected close tag </Leaf>; expected </Node>
      <Node><Wieght>1</Wieght></Node> ~ 2:7: warning: Node: unknown property Wieght is kept, but has no effect; did you mean Weight?
      <Node><Weight>1</Weight><Weight>2</Weight></Node> ~ 2:25: warning: Node, Weight: it is given twice; the first, at line 2, counts
      <Leaf><Mask>-1</Mask></Leaf> ~ 2:7: warning: Leaf, Mask: "-1" wraps around, since this number has no sign; write 4294967295
      """)
  void reportsAFaultAtItsPlace(String objects, String expected) {
    assertThat(read(repx, file(objects)).diagnostics())
        .singleElement()
        .asString()
        .startsWith("a.repx:2:")
        .contains(expected);
  }

  @Test
  void reportsEveryFaultInOneRunAndKeepsWhatItCan() {
    ReadResult result =
        read(
            repx,
            file(
                "<Node><Next>9</Next></Node>\n<Leaf><Size>x</Size><Mask>3</Mask>\n<Samples>1\n2\n  oops 4</Samples></Leaf>"));
    assertThat(result.diagnostics())
        .map(d -> d.line() + ":" + d.column())
        .containsExactly("2:7", "3:7", "6:3");
    assertThat(only(result.partialCollection(), Leaf.class).mask).isEqualTo(3);
    assertThat(result.missingReferences())
        .singleElement()
        .extracting(MissingReference::id, MissingReference::path)
        .containsExactly(9L, "Next");
    assertThatThrownBy(result::collection)
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("a.repx:3:7");
  }

  @Test
  void refusesEveryTruncation() {
    byte[] bytes = PLAIN.strip().getBytes(UTF_8);
    for (int length = 0; length < bytes.length; length++) {
      assertThat(read(repx, Arrays.copyOf(bytes, length)).diagnostics())
          .as("%d bytes", length)
          .anyMatch(d -> d.isError() && d.line() > 0);
    }
  }

  static Stream<Arguments> savedForms() {
    String declared = "<?xml version='1.0' encoding='%s'?>\n";
    return Stream.of(
        Arguments.of("BOM", ("\ufeff" + PLAIN).getBytes(UTF_8)),
        Arguments.of(
            "BOM and declaration",
            ("\ufeff" + declared.formatted("utf-8") + PLAIN).getBytes(UTF_8)),
        Arguments.of(
            "UTF-16 with BOM",
            (declared.formatted("UTF-16") + PLAIN).getBytes(StandardCharsets.UTF_16)),
        Arguments.of("UTF-16 without BOM", PLAIN.getBytes(StandardCharsets.UTF_16LE)),
        Arguments.of(
            "UTF-8 that claims UTF-16", (declared.formatted("utf-16") + PLAIN).getBytes(UTF_8)),
        Arguments.of(
            "declared Latin-1",
            (declared.formatted("ISO-8859-1") + PLAIN).getBytes(StandardCharsets.ISO_8859_1)),
        Arguments.of(
            "blank line first", ("\n " + declared.formatted("UTF-8") + PLAIN).getBytes(UTF_8)),
        Arguments.of("CRLF", PLAIN.replace("\n", "\r\n").getBytes(UTF_8)),
        Arguments.of("trailing NUL", (PLAIN + "\0\0").getBytes(UTF_8)),
        Arguments.of(
            "DOCTYPE", ("<!DOCTYPE PhysXCollection SYSTEM 'absent.dtd'>" + PLAIN).getBytes(UTF_8)),
        Arguments.of(
            "schema",
            PLAIN
                .replace(
                    "version",
                    "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:noNamespaceSchemaLocation='a.xsd' version")
                .getBytes(UTF_8)),
        Arguments.of("comments", PLAIN.replace("7.5", "<!--a-->7<?pi?>.5<!--b-->").getBytes(UTF_8)),
        Arguments.of("CDATA", PLAIN.replace("Tür", "<![CDATA[Tür]]>").getBytes(UTF_8)),
        Arguments.of(
            "own lines",
            PLAIN.replace("Tür", "\n\t\tTür\n\t").replace("7.5", "\n 7.5\n").getBytes(UTF_8)),
        Arguments.of(
            "any case", PLAIN.replace("Node", "NODE").replace("Weight", "weight").getBytes(UTF_8)),
        Arguments.of(
            "attributes", file("<Node Id='1' Name='Tür' weight=\"7.5\"/>").getBytes(UTF_8)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("savedForms")
  void readsFilesAsPeopleSaveThem(String form, byte[] bytes) {
    ReadResult result = read(repx, bytes);
    assertThat(result.diagnostics()).isEmpty();
    assertThat(write(repx, result.collection()))
        .isEqualTo(write(repx, read(repx, PLAIN).collection()));
  }

  @Test
  void readsWindows1252WithAWarning() {
    ReadResult result =
        read(repx, PLAIN.replace("Tür", "Tür €").getBytes(Charset.forName("windows-1252")));
    assertThat(only(result.collection(), Node.class).name).isEqualTo("Tür €");
    assertThat(result.diagnostics())
        .singleElement()
        .asString()
        .contains("a.repx:2:", "warning", "Windows-1252");
  }

  @Test
  void keepsAbsentApartFromEmpty() {
    List<Leaf> leaves =
        read(
                repx,
                file(
                    "<Leaf><Stripes/><Box><Width>9</Width></Box></Leaf><Leaf><Stripes>0</Stripes></Leaf><Leaf><Stripes> red | azure </Stripes></Leaf>"))
            .collection()
            .objects(Leaf.class);
    assertThat(leaves)
        .map(leaf -> leaf.stripes)
        .containsExactly(Set.of(Colour.GREEN), Set.of(), Set.of(Colour.RED, Colour.BLUE));
    assertThat(leaves.get(0).box)
        .extracting(box -> box.width, box -> box.height)
        .containsExactly(9, 3);
  }

  @Test
  void readsSeveralRootsAsOne() {
    SerialCollection both =
        read(repx, PLAIN + "<?xml version=\"1.0\"?>\n" + file("<Node><Next>1</Next></Node>"))
            .collection();
    assertThat(both.objects(Node.class).get(1).next).isSameAs(both.find(1).orElseThrow());
  }

  @Test
  void turnsAWordIntoAStableId() {
    SerialCollection collection =
        read(repx, file("<Node><Next>steel</Next></Node><Node><Id>steel</Id></Node>")).collection();
    assertThat(collection.idOf(collection.objects(Node.class).get(0).next))
        .isEqualTo(672942811533607L);
  }

  @Test
  void keepsUnknownContent() {
    String objects =
        "<Leaf><Id>1</Id><Box><Depth unit='m'>4</Depth></Box><Extra><A>x &amp; y</A></Extra></Leaf><Gadget><Id>2</Id><Target>1</Target></Gadget>";
    ReadResult result = read(repx, file(objects));
    assertThat(result.diagnostics())
        .map(Diagnostic::code)
        .containsExactly("unknown-property", "unknown-property", "unknown-type");
    assertThat(result.collection().find(2).orElseThrow().typeName()).isEqualTo("Gadget");
    String saved = write(repx, result.collection());
    assertThat(saved)
        .contains(
            "\t\t\t<Depth unit=\"m\">4</Depth>\n\t\t</Box>\n\t\t<Extra>\n\t\t\t<A>x &amp; y</A>\n\t\t</Extra>\n\t</Leaf>\n\t<Gadget>\n\t\t<Id>2</Id>\n\t\t<Target>1</Target>");
    assertThat(write(repx, read(repx, saved).collection())).isEqualTo(saved);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
      <XtraReportsLayoutSerializer/> ~ a DevExpress report
      <PhysicsPlugin><PhysicsExport SDK="3.2.0" PhysXScene="mine.RepX"/></PhysicsPlugin> ~ the RepX file that it names, "mine.RepX"
      <svg version="1.1"><g/></svg> ~ XML but not RepX: its root is <svg>
      SEBD1234 ~ a binary collection of the PhysX SDK
      <!DOCTYPE a [<!ENTITY b "c">]><PhysXCollection/> ~ the DTD declares entities
      <!DOCTYPE a [<!ENTITY b SYSTEM "absent.txt">]><PhysXCollection>&b;</PhysXCollection> ~ the DTD declares entities
      """)
  void saysWhatAnotherFileIs(String content, String expected) {
    assertThat(read(repx, content).diagnostics())
        .singleElement()
        .asString()
        .contains("error", expected);
  }

  @Test
  void stopsAtEachLimitAndNotBefore() {
    int size = PLAIN.getBytes(UTF_8).length;
    Limits exact = new Limits(3, size, 3, 1);
    assertThat(read(repx.withLimits(exact), PLAIN).diagnostics()).isEmpty();
    assertThat(read(repx.withLimits(exact.withMaxDepth(2)), PLAIN).diagnostics())
        .singleElement()
        .asString()
        .contains("nest deeper than the limit of 2", "max-depth");
    assertThat(read(repx.withLimits(exact.withMaxFileSize(size - 1)), PLAIN).diagnostics())
        .singleElement()
        .asString()
        .contains("max-file-size");
    assertThat(read(repx.withLimits(exact.withMaxTextLength(2)), PLAIN).diagnostics())
        .singleElement()
        .asString()
        .contains("max-text-length");
    assertThat(read(repx.withLimits(exact), file("<Node/><Node/>")).diagnostics())
        .singleElement()
        .asString()
        .contains("max-objects");
  }

  @Test
  void upgradesAUsersOldFilesByRules() {
    RepX upgrading =
        new RepX(
            registry()
                .addUpgradeRules(
                    List.of(
                        UpgradeRule.move("5", "Twig", "Leaf"),
                        UpgradeRule.move("5", "Leaf/W", "Box/Width"),
                        UpgradeRule.fill("5", "Leaf/Size", "40"))));
    Leaf old =
        only(
            read(upgrading, file("<Twig><W>8</W></Twig>").replace("5.6.1", "4.10")).collection(),
            Leaf.class);
    assertThat(List.of(old.box.width, old.size)).containsExactly(8, 40);
    assertThat(only(read(upgrading, file("<Leaf/>")).collection(), Leaf.class).size).isEqualTo(1);
  }
}
