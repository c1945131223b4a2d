package dev.repx.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.repx.core.annotation.Unsigned;
import dev.repx.core.value.Vec3;
import dev.repx.properties.Name;
import dev.repx.properties.Valid;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.Set;

/** Users' classes, and short ways to save and load them. */
final class Fixtures {
  private Fixtures() {}

  enum Colour {
    RED,
    GREEN,
    @Name(value = "BLUE", formerly = "AZURE")
    BLUE
  }

  @SerialType(id = 2000)
  public static class Node implements SerialObject {
    public String name = "";
    public Node next;
    public float weight;
  }

  public static class Leaf implements SerialObject {
    @Valid(min = 0)
    public int size = 1;

    public Colour colour = Colour.RED;
    public Set<Colour> stripes = EnumSet.of(Colour.GREEN);
    public Vec3 position = Vec3.ZERO;
    public float[] samples = {};
    public boolean lit;
    @Unsigned public int mask;
    public Box box = new Box();
  }

  public static class Box {
    public int width = 2;
    public int height = 3;
  }

  static SerializationRegistry registry() {
    return new SerializationRegistry().register(Node.class).register(Leaf.class);
  }

  static Node node(String name, Node next) {
    Node node = new Node();
    node.name = name;
    node.next = next;
    return node;
  }

  static ReadResult read(RepX repx, byte[] bytes) {
    try {
      return repx.read(new ByteArrayInputStream(bytes), "a.repx");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ReadResult read(RepX repx, String xml) {
    return read(repx, xml.getBytes(UTF_8));
  }

  /** Puts the objects on line 2 of a file. */
  static String file(String objects) {
    return "<PhysXCollection version=\"5.6.1\">\n" + objects + "\n</PhysXCollection>\n";
  }

  static String write(RepX repx, SerialCollection collection) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      repx.write(collection, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(UTF_8);
  }

  /** Saves and loads a collection, checking that nothing is reported and a second save is equal. */
  static SerialCollection roundTrip(RepX repx, SerialCollection collection) {
    String xml = write(repx, collection);
    ReadResult result = read(repx, xml);
    assertThat(result.diagnostics()).isEmpty();
    assertThat(write(repx, result.collection())).isEqualTo(xml);
    return result.collection();
  }

  static <T> T only(SerialCollection collection, Class<T> type) {
    assertThat(collection.objects(type)).hasSize(1);
    return collection.objects(type).get(0);
  }

  static void assertHasXml(String xml, String expectedObject) {
    String objects = xml.substring(xml.indexOf("</Scale>") + 8, xml.lastIndexOf("</"));
    org.xmlunit.diff.Diff diff =
        org.xmlunit.builder.DiffBuilder.compare(expectedObject)
            .withTest(objects.strip())
            .ignoreElementContentWhitespace()
            .build();
    assertThat(diff.hasDifferences()).as(diff + "\n" + objects).isFalse();
  }
}
