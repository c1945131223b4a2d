package dev.repx.binary;

import static dev.repx.binary.Samples.read;
import static dev.repx.binary.Samples.write;
import static dev.repx.binary.Samples.xml;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.repx.core.Diagnostic;
import dev.repx.core.RepX;
import dev.repx.core.SerialCollection;
import dev.repx.core.SerialObject;
import dev.repx.core.SerializationRegistry;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A value survives, or a diagnostic says that it did not. */
class NothingLostTest {
  static final class Newer {
    public static class Point {
      public int x;
      public int y;
    }

    public static class Plot implements SerialObject {
      public List<Newer.Point> points = new ArrayList<>();
      public Map<String, Newer.Point> marks = new LinkedHashMap<>();
      public String title = "untitled";
    }
  }

  static final class Older {
    public static class Point {
      public int x;
    }

    public static class Plot implements SerialObject {
      public List<Older.Point> points = new ArrayList<>();
      public Map<String, Older.Point> marks = new LinkedHashMap<>();
    }
  }

  public static class Bean implements SerialObject {
    public SortedSet<String> tags = new TreeSet<>(Comparator.reverseOrder());
    private Boolean on;
    private boolean open;
    private int xPos;

    public Boolean isOn() {
      return on;
    }

    public void setOn(Boolean on) {
      this.on = on;
    }

    public boolean isOpen() {
      return open;
    }

    public void setIsOpen(boolean open) {
      this.open = open;
    }

    public int getxPos() {
      return xPos;
    }

    public void setxPos(int xPos) {
      this.xPos = xPos;
    }
  }

  public static class Money {
    private final int cents;

    public Money() {
      this(0);
    }

    Money(int cents) {
      this.cents = cents;
    }

    public int getCents() {
      return cents;
    }

    public int getDollars() {
      return cents / 100;
    }
  }

  public static class Offer implements SerialObject {
    public Money price = new Money(499);
  }

  sealed interface Term {}

  record Minus(Term of) implements Term {}

  record Formula(Term term) implements SerialObject {}

  private static final SerializationRegistry NEWER =
      new SerializationRegistry().register(Newer.Plot.class);
  private static final SerializationRegistry OLDER =
      new SerializationRegistry().register(Older.Plot.class);

  private static SerialCollection plot() {
    Newer.Plot plot = new Newer.Plot();
    plot.title = null;
    for (int i = 1; i <= 3; i++) {
      Newer.Point point = new Newer.Point();
      point.x = i;
      point.y = 10 * i;
      plot.points.add(point);
      plot.marks.put("m" + i, point);
    }
    SerialCollection plots = new SerialCollection();
    plots.add(plot, 1);
    return plots;
  }

  private static SerialCollection carry(
      SerialCollection objects,
      SerializationRegistry from,
      SerializationRegistry to,
      boolean binary)
      throws IOException {
    return (binary
            ? read(new RepB(to), write(new RepB(from), objects))
            : new RepX(to)
                .read(new ByteArrayInputStream(xml(from, objects).getBytes(UTF_8)), "a.repx"))
        .collection();
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void anUnknownPropertyStaysWithItsItem(boolean binaryFirst, boolean binaryBack)
      throws IOException {
    SerialCollection older = carry(plot(), NEWER, OLDER, binaryFirst);
    Older.Plot plot = older.objects(Older.Plot.class).get(0);
    plot.points.remove(0);
    Collections.reverse(plot.points);
    plot.marks.remove("m2");
    Newer.Plot back = carry(older, OLDER, NEWER, binaryBack).objects(Newer.Plot.class).get(0);
    assertThat(back.points).map(point -> point.x + " " + point.y).containsExactly("3 30", "2 20");
    assertThat(back.marks.values()).map(point -> point.y).containsExactly(10, 30);
    assertThat(back.title).isNull();
    assertThat(new RepB(OLDER).write(older, OutputStream.nullOutputStream()))
        .hasSize(2)
        .allMatch(warning -> warning.message().contains("its item is no longer in the list"));
  }

  @Test
  void withoutTheClassNullsAndUnknownPropertiesReachTheXml() throws IOException {
    SerializationRegistry none = new SerializationRegistry();
    SerialCollection unknown = carry(carry(plot(), NEWER, OLDER, true), OLDER, none, true);
    assertThat(xml(NEWER, carry(unknown, none, NEWER, false))).isEqualTo(xml(NEWER, plot()));
    assertThat(xml(none, carry(plot(), NEWER, none, true))).isEqualTo(xml(NEWER, plot()));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theUsualSpellingsOfAccessorsCountAndSoDoesAComparator(boolean binary) throws IOException {
    SerializationRegistry registry = new SerializationRegistry().register(Bean.class);
    Bean bean = new Bean();
    bean.tags.addAll(List.of("a", "b"));
    bean.setOn(true);
    bean.setIsOpen(true);
    bean.setxPos(3);
    Bean back =
        carry(SerialCollection.of(bean), registry, registry, binary).objects(Bean.class).get(0);
    assertThat(List.of(back.isOn(), back.isOpen(), back.getxPos(), back.tags.first()))
        .containsExactly(true, true, 3, "b");
  }

  @Test
  void stateThatCannotBeSetIsReported() throws IOException {
    SerializationRegistry registry = new SerializationRegistry().register(Offer.class);
    SerialCollection offers = SerialCollection.of(new Offer(), new Offer());
    OutputStream nowhere = OutputStream.nullOutputStream();
    for (List<Diagnostic> warnings :
        List.of(
            new RepX(registry).write(offers, nowhere), new RepB(registry).write(offers, nowhere))) {
      assertThat(warnings)
          .singleElement()
          .asString()
          .contains("Money.Cents cannot be set, so it is not saved");
    }
  }

  @Test
  void whatIsWrittenIsNeverTooDeepToRead() {
    RepB repb = new RepB(new SerializationRegistry().register(Formula.class));
    Term term = null;
    for (int depth = 0; depth < 128; depth++) {
      term = new Minus(term);
    }
    assertThat(
            read(repb, write(repb, SerialCollection.of(new Formula(term)))).collection().objects())
        .containsExactly(new Formula(term));
    SerialCollection deeper = SerialCollection.of(new Formula(new Minus(term)));
    assertThatThrownBy(() -> write(repb, deeper)).hasMessageContaining("deeper than the limit");
  }
}
