package dev.repx.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CustomizationTest {
  @Ignore
  static class Handle {}

  @Order({"Last", "Power"})
  public static class Annotated {
    public int first;

    @Name(value = "Power", formerly = "Strength")
    public float watts;

    @Ignore public int scratch;
    public Handle handle;
    public List<Handle> handles;
    public int last;
    @Ignore private int cached;
    private int area;

    public int getCached() {
      return cached;
    }

    public void setCached(long cached) {
      this.cached = (int) cached;
    }

    @Accessor("Area")
    public int measure() {
      return area;
    }

    @Accessor("Area")
    public void resize(int area) {
      this.area = area;
    }
  }

  public static class Theirs {
    public int a;
    public int b;
    public Thread worker;
    public String secret;
    private double level;
    final StringBuilder label = new StringBuilder();

    public double level() {
      return level;
    }

    public void level(double level) {
      this.level = level;
    }
  }

  @Test
  void followsAnnotations() {
    ClassMetadata metadata = new Introspector().metadata(Annotated.class);
    assertThat(metadata.properties())
        .map(Property::name)
        .containsExactly("Last", "Power", "First", "Area");
    assertThat(metadata.property("Strength"))
        .isEqualTo(metadata.property("Power"))
        .isEqualTo(metadata.property("Watts"));
    Annotated object = new Annotated();
    metadata.property("Area").orElseThrow().setBits(object, 0, 12);
    assertThat(object.measure()).isEqualTo(12);
  }

  @Test
  void followsTheBuilder() {
    ClassMetadata metadata =
        new Introspector()
            .avoid(Runnable.class)
            .customize(
                Theirs.class,
                c ->
                    c.disable("Secret")
                        .rename("A", "Alpha")
                        .order("B")
                        .accessors("Level", "level", "level")
                        .describe("B", "Second.")
                        .valid("B", ValidRange.between(0, 1))
                        .add(
                            "Label",
                            String.class,
                            t -> t.label.toString(),
                            (t, text) -> t.label.append(text)))
            .metadata(Theirs.class);
    assertThat(metadata.properties())
        .map(Property::name)
        .containsExactly("B", "Alpha", "Level", "Label");
    assertThat(metadata.property("A").orElseThrow().name()).isEqualTo("Alpha");
    assertThat(metadata.properties().get(0).validRange()).hasToString("from 0 to 1");
    Theirs object = new Theirs();
    metadata.property("Label").orElseThrow().set(object, 0, "porch");
    metadata.property("Level").orElseThrow().set(object, 0, 0.25);
    assertThat(object.label + " " + object.level()).isEqualTo("porch 0.25");
  }

  @Test
  void refusesToCustomizeWhatIsNotThere() {
    assertThatThrownBy(
            () ->
                new Introspector()
                    .customize(Theirs.class, c -> c.rename("Z", "Y"))
                    .metadata(Theirs.class))
        .hasMessageContaining("no property \"Z\"; it has A, B");
    assertThatThrownBy(
            () ->
                new Introspector()
                    .customize(Theirs.class, c -> c.disable("Z"))
                    .metadata(Theirs.class))
        .hasMessageContaining("no property \"z\" to disable");
  }

  public interface TypesDiffer {
    float getMass();

    void setMass(double mass);
  }

  public interface HalvesDiffer {
    Range<Float> getLimit();

    void setLimit(float lower, int upper);
  }

  public interface Overloaded {
    void setSeed(int seed);

    void setSeed(String seed);
  }

  public interface Uncounted {
    float getWheel(int index);

    void setWheel(int index, float value);
  }

  public static class Clashing {
    public int size;

    @Name("SIZE")
    public int length;
  }

  static Stream<Arguments> faulty() {
    return Stream.of(
        Arguments.of(
            TypesDiffer.class,
            "float getMass() does not match setMass(double); add a setter that takes (float)"),
        Arguments.of(HalvesDiffer.class, "add a setter that takes (Float, Float)"),
        Arguments.of(
            Overloaded.class,
            "ambiguous between setSeed(String) and setSeed(int); mark all but one with @Ignore"),
        Arguments.of(Uncounted.class, "have no count; add int getNbWheel()"),
        Arguments.of(Clashing.class, "size and length are both called SIZE"));
  }

  @ParameterizedTest
  @MethodSource("faulty")
  void saysHowToMendANearMatch(Class<?> type, String message) {
    assertThatThrownBy(() -> new Introspector().metadata(type))
        .isInstanceOf(PropertyException.class)
        .hasMessageStartingWith(type.getName())
        .hasMessageContaining(message);
  }
}
