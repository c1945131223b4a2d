package dev.repx.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.repx.core.Diagnostic;
import dev.repx.core.Header;
import dev.repx.core.ReadResult;
import dev.repx.core.RepX;
import dev.repx.core.SerialCollection;
import dev.repx.core.SerialObject;
import dev.repx.core.SerialType;
import dev.repx.core.SerializationRegistry;
import dev.repx.core.UnknownObject;
import dev.repx.core.UnknownProperty;
import dev.repx.core.annotation.Unsigned;
import dev.repx.core.value.Floats;
import dev.repx.core.value.Transform;
import dev.repx.core.value.Vec3;
import dev.repx.properties.Version;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A graph with every kind of stored value. The committed format-1 file holds it. */
final class Samples {
  private Samples() {}

  enum Colour {
    RED,
    GREEN,
    BLUE
  }

  sealed interface Form {}

  record Circle(double radius) implements Form {}

  record Label(String text, Item about) implements Form {}

  public static class Span {
    public byte from;
    public long to;
    public Colour colour;
  }

  public static class Tree {
    public String label;
    public List<Tree> branches = new ArrayList<>();
  }

  @SerialType(id = 2000)
  public static class Item implements SerialObject {
    public String name = "";
    public boolean lit;
    public Item next;
    public double weight;
    @Unsigned public short code;
    public Integer boxed;
    public Colour colour = Colour.RED;
    public Set<Colour> stripes = EnumSet.noneOf(Colour.class);
    public Transform pose;
    public Span span;
    public Form form;
    public Tree tree;
    public Floats points = Floats.EMPTY;
    public long[] longs;
    public ByteBuffer blob;
    public List<Vec3> path = List.of();
    public List<Item> friends = List.of();
    public List<Form> forms = List.of();
    public Map<String, Integer> counts = Map.of();
    private short[] level = {};

    public int getLevelCount() {
      return level.length;
    }

    public void setLevelCount(int count) {
      level = Arrays.copyOf(level, count);
    }

    public short getLevel(int index) {
      return level[index];
    }

    public void setLevel(int index, short value) {
      level[index] = value;
    }
  }

  record Tag(String name, Item item) implements SerialObject {}

  static SerializationRegistry registry() {
    return new SerializationRegistry().register(Item.class).register(Tag.class);
  }

  static SerialCollection graph() {
    Item full = new Item();
    Item plain = new Item();
    full.name = "Tür 门?";
    full.lit = true;
    full.next = plain;
    plain.next = full;
    full.weight = Math.PI;
    full.code = -2;
    full.boxed = 7;
    full.colour = Colour.BLUE;
    full.stripes = EnumSet.of(Colour.GREEN, Colour.BLUE);
    full.pose = Transform.at(1, 2, 3);
    full.span = new Span();
    full.span.from = -1;
    full.span.to = 1L << 40;
    full.form = new Label("label", plain);
    full.tree = new Tree();
    full.tree.branches.add(new Tree());
    full.points = Floats.of(1.5f, -0f, Float.intBitsToFloat(0x7f800001));
    full.longs = new long[] {Long.MIN_VALUE, 1};
    full.blob = ByteBuffer.wrap(new byte[] {1, 2, 3});
    full.path = Arrays.asList(Vec3.ONE, null, Vec3.ZERO);
    full.friends = Arrays.asList(plain, null, full);
    full.forms = Arrays.asList(new Circle(2), null);
    full.counts = Map.of("a", 1, "b", 2);
    full.setLevelCount(3);
    full.setLevel(2, (short) -9);
    SerialCollection graph = new SerialCollection();
    graph.add(full, 1);
    graph.add(plain, -1L);
    graph.add(new Tag("tag", full));
    graph.add(new UnknownObject("<Gadget><Target>1</Target></Gadget>"), 9);
    graph.setUnknownProperties(full, List.of(new UnknownProperty("Span", "<Extra>4</Extra>")));
    graph.setHeader(new Header(new Version(4, 1, 2), new Vec3(0, 0, 1), 100, 0, 981));
    return graph;
  }

  static byte[] write(RepB repb, SerialCollection collection) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      repb.write(collection, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  static ReadResult read(RepB repb, byte[] bytes) {
    return repb.read(ByteBuffer.wrap(bytes), "a.repb");
  }

  static String xml(SerializationRegistry registry, SerialCollection collection)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new RepX(registry).write(collection, out);
    return out.toString(UTF_8);
  }

  static byte[] convert(byte[] bytes, Platform platform, List<Diagnostic> warnings)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    warnings.addAll(new BinaryConverter(platform).convert(ByteBuffer.wrap(bytes), "a.repb", out));
    return out.toByteArray();
  }
}
