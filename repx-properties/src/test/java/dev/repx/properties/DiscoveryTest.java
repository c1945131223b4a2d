package dev.repx.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DiscoveryTest {
  enum Axis {
    X,
    Y,
    Z
  }

  enum End {
    NEAR,
    FAR
  }

  record Iterations(int position, int velocity) {}

  public static class Base<T> {
    private T tag;

    public T getTag() {
      return tag;
    }

    public void setTag(T tag) {
      this.tag = tag;
    }
  }

  public static class Everything extends Base<String> {
    private float mass = 2;
    private boolean awake;
    private Range<Float> limit = new Range<>(-1f, 1f);
    private Iterations iterations = new Iterations(4, 1);
    private final float[] scale = new float[3];
    private final int[][] grid = new int[3][2];
    private double[] wheel = new double[2];
    private String[] labels = {};
    private List<String> notes = List.of();
    public short count;
    public transient int cache;
    public static int shared;
    int lastSeed;

    @Description("In kilograms.")
    @Valid(above = 0)
    public float getMass() {
      return mass;
    }

    public Everything setMass(float mass) {
      this.mass = mass;
      return this;
    }

    public void setMass(float grams, float factor) {
      mass = grams * factor;
    }

    public boolean isAwake() {
      return awake;
    }

    public void setAwake(boolean awake) {
      this.awake = awake;
    }

    public Range<Float> getLimit() {
      return limit;
    }

    public void setLimit(float lower, float upper) {
      limit = new Range<>(lower, upper);
    }

    Iterations iterations() {
      return iterations;
    }

    public Iterations getIterations() {
      return iterations;
    }

    public void setIterations(int position, int velocity) {
      iterations = new Iterations(position, velocity);
    }

    public float getScale(Axis axis) {
      return scale[axis.ordinal()];
    }

    public void setScale(Axis axis, float value) {
      scale[axis.ordinal()] = value;
    }

    public int getGrid(Axis axis, End end) {
      return grid[axis.ordinal()][end.ordinal()];
    }

    public void setGrid(Axis axis, End end, int value) {
      grid[axis.ordinal()][end.ordinal()] = value;
    }

    public int getNbWheels() {
      return wheel.length;
    }

    public void setNbWheels(int n) {
      wheel = Arrays.copyOf(wheel, n);
    }

    public double getWheel(int i) {
      return wheel[i];
    }

    public void setWheel(int i, double value) {
      wheel[i] = value;
    }

    public int getNbLabels() {
      return labels.length;
    }

    public int getLabels(String[] buffer, int n) {
      System.arraycopy(labels, 0, buffer, 0, n);
      return n;
    }

    public void setLabels(String[] buffer, int n) {
      labels = Arrays.copyOf(buffer, n);
    }

    public List<String> getNotes() {
      return notes;
    }

    public void setNotes(List<String> notes) {
      this.notes = notes;
    }

    public float getWeight() {
      return mass * 10;
    }

    public void setSeed(int seed) {
      lastSeed = seed;
    }

    public String getaway() {
      return "not a property";
    }
  }

  private final Introspector introspector = new Introspector();
  private final ClassMetadata metadata = introspector.metadata(Everything.class);
  private final Everything object = new Everything();

  private Property property(String name) {
    return metadata.property(name).orElseThrow();
  }

  @Test
  void findsEveryKindInBaseThenFieldThenNameOrder() {
    assertThat(metadata.properties())
        .map(p -> p.name() + " " + p.kind())
        .containsExactly(
            "Tag BASIC",
            "Mass BASIC",
            "Awake BASIC",
            "Limit RANGE",
            "Iterations RANGE",
            "Scale INDEXED",
            "Grid DUAL_INDEXED",
            "Wheel INDEXED",
            "Labels COLLECTION",
            "Notes COLLECTION",
            "Count BASIC",
            "Seed BASIC",
            "Weight BASIC");
  }

  @Test
  void reflectsOncePerClass() {
    assertThat(introspector.metadata(Everything.class)).isSameAs(metadata);
  }

  @Test
  void resolvesInheritedTypeVariables() {
    assertThat(property("Tag").type()).isEqualTo(String.class);
    assertThat(GenericTypes.item(property("Notes").type())).isEqualTo(String.class);
  }

  @Test
  void movesPrimitivesAsBits() {
    property("Mass").setBits(object, 0, Float.floatToRawIntBits(-7.5f));
    property("Awake").setBits(object, 0, 1);
    property("Count").setBits(object, 0, -3);
    assertThat(object.getMass()).isEqualTo(-7.5f);
    assertThat(object.isAwake()).isTrue();
    assertThat(property("Count").getBits(object, 0)).isEqualTo(-3);
    assertThat(property("Mass").get(object, 0)).isEqualTo(-7.5f);
  }

  @Test
  void setsBothHalvesOfARangeInOneCall() {
    property("Limit").set(object, 0, new Range<>(3f, 4f));
    property("Iterations").set(object, 0, new Iterations(8, 2));
    assertThat(object.getLimit()).isEqualTo(new Range<>(3f, 4f));
    assertThat(object.iterations()).isEqualTo(new Iterations(8, 2));
  }

  @Test
  void indexesByEnumsAndNumbers() {
    property("Scale").set(object, 2, 5f);
    property("Grid").setBits(object, 1 * 2 + 1, 9);
    property("Wheel").resize(object, 4);
    property("Wheel").set(object, 3, 0.5);
    assertThat(object.getScale(Axis.Z)).isEqualTo(5f);
    assertThat(object.grid).isDeepEqualTo(new int[][] {{0, 0}, {0, 9}, {0, 0}});
    assertThat(object.wheel).containsExactly(0, 0, 0, 0.5);
    assertThat(
            Stream.of("Scale", "Grid", "Wheel", "Mass").map(name -> property(name).count(object)))
        .containsExactly(3, 6, 4, 1);
  }

  @Test
  void readsABufferCollectionAsAnArray() {
    property("Labels").set(object, 0, new String[] {"a", "b"});
    assertThat((String[]) property("Labels").get(object, 0)).containsExactly("a", "b");
  }

  @Test
  void knowsReadOnlyAndWriteOnly() {
    assertThat(property("Weight").isWritable()).isFalse();
    assertThat(property("Seed").isReadable()).isFalse();
    property("Seed").set(object, 0, 5);
    assertThat(object.lastSeed).isEqualTo(5);
    assertThatThrownBy(() -> property("Weight").set(object, 0, 1f))
        .hasMessageContaining("read-only");
  }

  @Test
  void carriesDefaultsDescriptionsAndRanges() {
    Property mass = property("mass");
    assertThat(metadata.defaultValue(mass, 0)).isEqualTo(2f);
    assertThat(mass.description()).isEqualTo("In kilograms.");
    assertThat(mass.validRange()).hasToString("above 0");
    assertThat(mass.validRange().contains(0)).isFalse();
    assertThat(mass.validRange().contains(1e-9)).isTrue();
  }

  @Test
  void visitsByKind() {
    List<String> ranges = new ArrayList<>();
    List<String> others = new ArrayList<>();
    metadata.visit(
        new PropertyVisitor() {
          @Override
          public void range(Property property) {
            ranges.add(property.name());
          }

          @Override
          public void other(Property property) {
            others.add(property.name());
          }
        });
    assertThat(ranges).containsExactly("Limit", "Iterations");
    assertThat(others).hasSize(11);
  }

  record Sample(float weight, String label, @Ignore long cache, boolean on) {}

  @Test
  void buildsRecordsFromComponents() {
    ClassMetadata sample = introspector.metadata(Sample.class);
    assertThat(sample.properties()).map(Property::name).containsExactly("Weight", "Label", "On");
    assertThat(
            sample.newRecord(
                new long[] {Float.floatToRawIntBits(1.5f), 0, 7, 1},
                new Object[] {null, "x", null, null}))
        .isEqualTo(new Sample(1.5f, "x", 7, true));
  }

  static class Hidden {
    private List<String> names = List.of();

    public List<String> getNames() {
      return names;
    }

    public void setNames(List<String> names) {
      this.names = names;
    }
  }

  public static class Exposed extends Hidden {}

  @Test
  void seesThroughTheBridgesToABaseThatIsNotPublic() {
    Property names = introspector.metadata(Exposed.class).property("Names").orElseThrow();
    assertThat(GenericTypes.item(names.type())).isEqualTo(String.class);
    assertThat(names.isWritable()).isTrue();
  }

  @Test
  void comparesVersionsByNumber() {
    assertThat(Version.parse("3.10")).isGreaterThan(Version.parse("3.4.3"));
    assertThat(VersionRange.parse("4", "5").contains(Version.parse("4.1.2"))).isTrue();
    assertThat(VersionRange.parse("4", "5").contains(Version.parse("5"))).isFalse();
    assertThatThrownBy(() -> Version.parse("5.x")).hasMessageContaining("not a version");
  }
}
