package dev.repx.binary;

import static dev.repx.binary.Samples.convert;
import static dev.repx.binary.Samples.graph;
import static dev.repx.binary.Samples.read;
import static dev.repx.binary.Samples.registry;
import static dev.repx.binary.Samples.write;
import static dev.repx.binary.Samples.xml;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.repx.core.BinaryMetadata;
import dev.repx.core.DefaultSerializer;
import dev.repx.core.DeserializationContext;
import dev.repx.core.Diagnostic;
import dev.repx.core.ReadResult;
import dev.repx.core.RepX;
import dev.repx.core.Scalar;
import dev.repx.core.SerialCollection;
import dev.repx.core.SerialObject;
import dev.repx.core.SerialType;
import dev.repx.core.SerializationContext;
import dev.repx.core.SerializationException;
import dev.repx.core.SerializationRegistry;
import dev.repx.core.value.Vec3;
import dev.repx.properties.Ignore;
import dev.repx.properties.Name;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class EvolutionTest {
  enum OldMode {
    SLOW,
    FAST,
    GONE
  }

  enum NewMode {
    EXTRA,
    @Name(formerly = "FAST")
    QUICK,
    SLOW
  }

  @SerialType(name = "Lamp")
  public static class Old implements SerialObject {
    public int count = 3;
    public float watts = 60;
    public OldMode mode = OldMode.FAST;
    public Set<OldMode> modes = EnumSet.of(OldMode.SLOW);
    public Vec3 removed = Vec3.ONE;
    public String label = "porch";
    public int[] levels = {1, 2};
  }

  @SerialType(name = "Light", formerly = "Lamp")
  public static class New implements SerialObject {
    public String label;
    public int added = 42;
    public Set<NewMode> modes;
    public NewMode mode;

    @Name(formerly = "Watts")
    public float power;

    public long count;
    public double[] levels;
  }

  private final SerializationRegistry later = new SerializationRegistry().register(New.class);

  private ReadResult evolve(Old old) {
    return read(
        new RepB(later),
        write(
            new RepB(new SerializationRegistry().register(Old.class)).withPlatform(Platform.BE32),
            SerialCollection.of(old)));
  }

  @Test
  void propertiesMayBeAddedRemovedRenamedRetypedAndReordered() throws IOException {
    ReadResult result = evolve(new Old());
    assertThat(result.collection().objects(New.class).get(0))
        .extracting("label", "added", "modes", "mode", "power", "count", "levels")
        .containsExactly(
            "porch", 42, Set.of(NewMode.SLOW), NewMode.QUICK, 60f, 3L, new double[] {1, 2});
    assertThat(result.diagnostics())
        .singleElement()
        .asString()
        .contains("warning", "no property Removed any more");
    assertThat(xml(later, result.collection())).contains("<Removed>1 1 1</Removed>");
  }

  @Test
  void aConstantThatIsGoneIsAnErrorOnlyWhereItIsUsed() {
    Old old = new Old();
    old.mode = OldMode.GONE;
    assertThat(evolve(old).diagnostics())
        .filteredOn(Diagnostic::isError)
        .singleElement()
        .asString()
        .contains("Mode: the constant GONE no longer exists");
  }

  @Test
  void aFileWhoseClassesAreAbsentBecomesXmlThatTheyRead() throws IOException {
    SerializationRegistry none = new SerializationRegistry();
    SerialCollection graph = graph();
    graph.setUnknownProperties(graph.find(1).orElseThrow(), List.of());
    SerialCollection unknown =
        read(new RepB(none), write(new RepB(registry()), graph)).collection();
    assertThat(unknown)
        .map(SerialObject::typeName)
        .containsExactly("Item", "Item", "Tag", "Gadget");
    for (ReadResult again :
        List.of(
            new RepX(registry())
                .read(new ByteArrayInputStream(xml(none, unknown).getBytes(UTF_8)), "a.repx"),
            read(new RepB(registry()), write(new RepB(none), unknown)))) {
      assertThat(xml(registry(), again.collection())).isEqualTo(xml(registry(), graph));
    }
  }

  public static class Probe implements SerialObject {
    public int size;
    @Ignore public long secret;
    @Ignore public String note;
  }

  /** Writes the properties and then the secret, and perhaps a note before that. */
  static final class ProbeSerializer extends DefaultSerializer<Probe> {
    private final boolean withNote;

    ProbeSerializer(boolean withNote) {
      super(Probe.class);
      this.withNote = withNote;
    }

    @Override
    public void exportData(Probe probe, SerializationContext context) {
      super.exportData(probe, context);
      if (withNote) {
        context.writeInteger(Scalar.UINT8, 1);
      }
      context.writeInteger(Scalar.INT64, probe.secret);
    }

    @Override
    public void exportExtraData(Probe probe, SerializationContext context) {
      super.exportExtraData(probe, context);
      if (withNote) {
        context.writeString(probe.note);
      }
    }

    @Override
    public Probe createObject(DeserializationContext context) {
      Probe probe = super.createObject(context);
      boolean hasNote = withNote && context.readInteger(Scalar.UINT8) == 1;
      probe.secret = context.readInteger(Scalar.INT64);
      probe.note = hasNote ? context.readString() : "none";
      return probe;
    }
  }

  private static RepB probes(boolean withNote, Consumer<BinaryMetadata> declaration) {
    SerializationRegistry registry =
        new SerializationRegistry().register(new ProbeSerializer(withNote));
    return new RepB(
            declaration == null
                ? registry
                : registry.declareBinaryMetadata(Probe.class, declaration))
        .withChecked(true);
  }

  private static SerialCollection probe() {
    Probe probe = new Probe();
    probe.size = 5;
    probe.secret = 1L << 40;
    probe.note = "note";
    return SerialCollection.of(probe);
  }

  private final RepB first =
      probes(false, metadata -> metadata.allProperties().item("Secret", Scalar.INT64));
  private final RepB second =
      probes(
          true,
          metadata ->
              metadata
                  .allProperties()
                  .item("HasNote", Scalar.UINT8)
                  .item("Secret", Scalar.INT64)
                  .extraString("Note"));

  @Test
  void aHandWrittenSerializerReadsFilesFromBeforeAndAfterItsChange() throws IOException {
    byte[] newer = convert(write(second, probe()), Platform.BE32, new ArrayList<>());
    assertThat(read(second, newer).collection())
        .singleElement()
        .extracting("size", "secret", "note")
        .containsExactly(5, 1L << 40, "note");
    assertThat(read(second, write(first, probe())).collection())
        .singleElement()
        .extracting("size", "secret", "note")
        .containsExactly(5, 1L << 40, "none");
    assertThat(read(first, newer).collection())
        .singleElement()
        .extracting("secret")
        .isEqualTo(1L << 40);
    assertThat(read(first, newer).diagnostics())
        .map(Diagnostic::code)
        .containsExactly("lost-value", "lost-value");
  }

  @Test
  void conversionWarnsOfBytesThatNoMetadataDescribes() throws IOException {
    RepB undeclared = probes(false, null);
    assertThat(undeclared.write(probe(), new ByteArrayOutputStream()))
        .singleElement()
        .asString()
        .contains("wrote 16 bytes of data, but its binary metadata describes 4");
    byte[] bytes = write(undeclared, probe());
    assertThat(read(undeclared, bytes).collection())
        .singleElement()
        .extracting("secret")
        .isEqualTo(1L << 40);
    List<Diagnostic> warnings = new ArrayList<>();
    convert(bytes, Platform.BE64, warnings);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("a.repb: warning: the serializer of Probe wrote bytes at offset 8 of its data");
  }

  @Test
  void metadataThatClaimsMoreThanIsWrittenIsAnError() {
    RepB wrong =
        probes(
            false,
            metadata ->
                metadata.allProperties().item("Secret", Scalar.INT64).item("More", Scalar.INT32));
    assertThatThrownBy(() -> write(wrong, probe()))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("describes 20");
  }

  public static class Derived extends Probe {}

  @Test
  void aDeclarationCanBuildOnThatOfABaseClass() {
    SerializationRegistry registry =
        new SerializationRegistry()
            .register(Derived.class)
            .declareBinaryMetadata(Probe.class, metadata -> metadata.item("Size", Scalar.INT32))
            .declareBinaryMetadata(
                Derived.class,
                metadata -> metadata.base(Probe.class).padding(16).reference("Peer"));
    assertThat(new RepB(registry).withPlatform(Platform.LE32).cHeader())
        .contains(
            "offsetof(Derived, Size) == 0",
            "offsetof(Derived, Peer) == 16",
            "sizeof(Derived) == 20");
  }
}
