package dev.repx.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.repx.core.annotation.Bulk;
import dev.repx.core.value.Vec3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Documents of users' types, with the kinds of value that PhysX's types do not have. */
class DocumentTest {
  public sealed interface Mark permits Dot, Line {}

  public record Dot(int size) implements Mark {}

  public record Line(String label, Fixtures.Node end) implements Mark {}

  public static class Board implements SerialObject {
    public String title = "untitled";
    public String note;
    public Integer count = 1;
    public Mark cursor = new Dot(1);
    public List<Mark> marks = new ArrayList<>();
    public List<String> tags = new ArrayList<>(List.of("new"));
    public Map<String, Fixtures.Box> boxes = new LinkedHashMap<>();
    public int[] scores = {};
    @Bulk public List<Vec3> trail = new ArrayList<>();
    public Fixtures.Box frame = new Fixtures.Box();
  }

  private static final SerializationRegistry REGISTRY = Fixtures.registry().register(Board.class);
  private static final RepX REPX = new RepX(REGISTRY);

  private static void change(Board board, Fixtures.Node node, Random random) {
    String word = List.of("", "a", " b", "c & d", "e\nf").get(random.nextInt(5));
    Mark mark =
        random.nextBoolean()
            ? new Dot(random.nextInt(3))
            : new Line(word, random.nextBoolean() ? node : null);
    switch (random.nextInt(13)) {
      case 0 -> board.title = random.nextInt(4) == 0 ? null : word;
      case 1 -> board.note = random.nextBoolean() ? null : word;
      case 2 -> board.count = random.nextBoolean() ? null : Integer.valueOf(random.nextInt(3));
      case 3 -> board.cursor = random.nextInt(4) == 0 ? null : mark;
      case 4 -> board.marks.add(random.nextInt(board.marks.size() + 1), mark);
      case 5 -> board.marks.removeIf(each -> random.nextBoolean());
      case 6 -> board.tags.add(random.nextInt(board.tags.size() + 1), word);
      case 7 -> board.tags.removeIf(each -> random.nextBoolean());
      case 8 ->
          board.boxes.computeIfAbsent(word, key -> new Fixtures.Box()).width = random.nextInt(4);
      case 9 -> board.boxes.remove(word);
      case 10 -> board.scores = random.ints(random.nextInt(20), 0, 2).toArray();
      case 11 ->
          board.trail.add(
              random.nextInt(board.trail.size() + 1), new Vec3(random.nextInt(2), 0, 1));
      default -> board.frame = random.nextBoolean() ? null : new Fixtures.Box();
    }
  }

  @net.jqwik.api.Property(seed = "7", tries = 150)
  void anyChangeToTheObjectsReachesTheText(@ForAll long seed) {
    Random random = new Random(seed);
    RepXDocument document =
        REPX.open(
            Fixtures.file(" <Node Id='1'/>\n <!-- mine -->\n <Board Id='2'/>").getBytes(UTF_8),
            "a.repx");
    for (int round = 0; round < 5; round++) {
      DocumentEditor editor = document.edit();
      for (int i = 0; i < 4; i++) {
        change(
            Fixtures.only(editor.collection(), Board.class),
            Fixtures.only(editor.collection(), Fixtures.Node.class),
            random);
      }
      document = editor.toDocument();
      String wanted = Fixtures.write(REPX, editor.collection());
      assertThat(Fixtures.write(REPX, Fixtures.read(REPX, document.toBytes()).collection()))
          .isEqualTo(wanted);
      assertThat(
              Fixtures.write(REPX, Fixtures.read(REPX, document.format().toBytes()).collection()))
          .isEqualTo(wanted);
      assertThat(document.toBytes()).asString(UTF_8).contains(" <Node Id='1'/>\n <!-- mine -->\n");
    }
  }

  @Test
  void theSchemaCoversUsersTypes() {
    Board board = new Board();
    board.marks.add(new Line("x", null));
    board.boxes.put("k", new Fixtures.Box());
    board.trail.add(Vec3.ONE);
    board.frame = null;
    String xml = Fixtures.write(REPX, SerialCollection.of(board, new Fixtures.Leaf()));
    org.xmlunit.validation.Validator validator =
        org.xmlunit.validation.Validator.forLanguage(
            org.xmlunit.validation.Languages.W3C_XML_SCHEMA_NS_URI);
    validator.setSchemaSource(
        org.xmlunit.builder.Input.fromString(RepXSchema.xsd(REGISTRY, Header.DEFAULT.version()))
            .build());
    assertThat(
            validator
                .validateInstance(org.xmlunit.builder.Input.fromString(xml).build())
                .getProblems())
        .isEmpty();
    assertThat(
            validator
                .validateInstance(
                    org.xmlunit.builder.Input.fromString(xml.replace("RED", "ROT")).build())
                .getProblems())
        .isNotEmpty();
    assertThat(RepXSchema.reference(REGISTRY))
        .contains("| `Size` | int32 |  | `1` | at least 0 |  |");
  }

  @Test
  void anEditorSavesRemovalsIntoTheFile(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.repx"),
            Fixtures.file(" <Node Id='1'/>\n <Node Id='3'/>\n <!-- mine -->\n <Board Id='2'/>"));
    DocumentEditor editor = REPX.open(file).edit();
    editor.collection().removeAll(SerialCollection.of(editor.collection().find(3).orElseThrow()));
    assertThat(editor.save(file)).isEmpty();
    assertThat(file).hasContent(Fixtures.file(" <Node Id='1'/>\n <!-- mine -->\n <Board Id='2'/>"));
  }
}
