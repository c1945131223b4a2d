package dev.repx.core;

import static dev.repx.core.Fixtures.assertHasXml;
import static dev.repx.core.Fixtures.file;
import static dev.repx.core.Fixtures.node;
import static dev.repx.core.Fixtures.only;
import static dev.repx.core.Fixtures.read;
import static dev.repx.core.Fixtures.registry;
import static dev.repx.core.Fixtures.roundTrip;
import static dev.repx.core.Fixtures.write;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.repx.core.Fixtures.Leaf;
import dev.repx.core.Fixtures.Node;
import dev.repx.core.annotation.Owned;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphTest {
  record Link(int number, Link previous, List<Node> nodes) implements SerialObject {}

  @SerialType(subordinate = true)
  public static final class Part implements SerialObject {
    public int number;
  }

  public static class Machine implements SerialObject {
    @Owned public List<Part> parts = new ArrayList<>();
    public Part favourite;
  }

  private final SerializationRegistry registry =
      registry().register(Link.class).register(Part.class).register(Machine.class);
  private final RepX repx = new RepX(registry);

  private List<String> whyNot(SerialCollection collection, SerialCollection external) {
    List<String> reasons = new ArrayList<>();
    assertThat(
            registry.isSerializable(collection, external, reason -> reasons.add(reason.message())))
        .isEqualTo(reasons.isEmpty());
    return reasons;
  }

  @Test
  void writesWhatIsReferredToFirst() {
    Node last = node("last", null);
    String xml = write(repx, SerialCollection.of(node("first", last), last));
    assertThat(xml.indexOf("last")).isLessThan(xml.indexOf("first"));
  }

  @Test
  void cyclesLoad() {
    Node a = node("a", null);
    a.next = node("b", node("c", a));
    SerialCollection collection = SerialCollection.of(a);
    registry.complete(collection);
    Node loaded = roundTrip(repx, collection).objects(Node.class).get(0);
    assertThat(List.of(loaded.name, loaded.next.name, loaded.next.next.name))
        .containsExactly("a", "b", "c");
    assertThat(loaded.next.next.next).isSameAs(loaded);
  }

  @Test
  void aLongChainDoesNotOverflowTheStack() {
    Node head = null;
    for (int i = 0; i < 100_000; i++) {
      head = node("", head);
    }
    SerialCollection collection = SerialCollection.of(head);
    registry.complete(collection);
    assertThat(roundTrip(repx, collection).size()).isEqualTo(100_000);
  }

  @Test
  void aLongForwardChainOfRecordsLoads() {
    int count = 100_000;
    String objects =
        IntStream.rangeClosed(1, count)
            .mapToObj(
                i ->
                    "<Link><Id>"
                        + i
                        + "</Id><Number>"
                        + i
                        + "</Number><Previous>"
                        + (i + 1) % (count + 1)
                        + "</Previous><Nodes><NodeRef>n</NodeRef></Nodes></Link>")
            .collect(joining());
    Link first =
        (Link)
            read(repx, file(objects + "<Node><Id>n</Id><Name>late</Name></Node>"))
                .collection()
                .find(1)
                .orElseThrow();
    assertThat(first.previous().number()).isEqualTo(2);
    assertThat(first.nodes().get(0).name).isEqualTo("late");
  }

  @Test
  void aCycleOfRecordsIsAnError() {
    assertThat(read(repx, file("<Link><Id>1</Id><Previous>1</Previous></Link>")).diagnostics())
        .singleElement()
        .asString()
        .contains("error", "could not be built");
  }

  @Test
  void idsOfNewObjectsDoNotDependOnTheirNeighbours() {
    String alone = write(repx, SerialCollection.of(node("a", null)));
    assertThat(write(repx, SerialCollection.of(new Leaf(), node("b", null), node("a", null))))
        .contains(alone.substring(alone.indexOf("<Id>"), alone.indexOf("</Node>")));
  }

  @Test
  void ownedObjectsAreWrittenInPlace() {
    Machine machine = new Machine();
    machine.parts.addAll(List.of(new Part(), new Part()));
    machine.favourite = machine.parts.get(1);
    SerialCollection collection = new SerialCollection();
    collection.add(machine, 1);
    collection.add(machine.favourite, 2);
    registry.complete(collection);
    assertHasXml(
        write(repx, collection),
        "<Machine><Id>1</Id><Parts><Part><Number>0</Number></Part><Part><Id>2</Id><Number>0</Number></Part></Parts><Favourite>2</Favourite></Machine>");
    Machine loaded = only(roundTrip(repx, collection), Machine.class);
    assertThat(loaded.favourite).isSameAs(loaded.parts.get(1));
  }

  @Test
  void externalObjectsAreReferredToAndNotWritten() {
    Node library = node("library", null);
    SerialCollection external = new SerialCollection();
    external.add(library, 5);
    SerialCollection collection = SerialCollection.of(node("user", library));
    registry.complete(collection, external, false);
    assertThat(only(roundTrip(repx.withExternal(external), collection), Node.class).next)
        .isSameAs(library);
    assertThat(read(repx.withExternal(external), file("<Leaf><Id>5</Id></Leaf>")).diagnostics())
        .singleElement()
        .asString()
        .contains("duplicate id 5", "external Node \"library\"");
  }

  @Test
  void saysWhyACollectionCannotBeSaved() {
    Node target = node("target", null);
    Node user = node("user", target);
    SerialCollection none = new SerialCollection();
    assertThat(whyNot(SerialCollection.of(user, target), none)).isEmpty();
    assertThat(whyNot(SerialCollection.of(user), none))
        .singleElement()
        .asString()
        .contains("Node \"user\": it requires Node \"target\", which is not in the collection");
    assertThat(whyNot(SerialCollection.of(user), SerialCollection.of(target)))
        .singleElement()
        .asString()
        .contains("has no id in the external collection");
    assertThat(whyNot(SerialCollection.of(target), SerialCollection.of(user)))
        .singleElement()
        .asString()
        .contains("the external Node \"user\" requires it");
    assertThat(whyNot(SerialCollection.of(new Part()), none))
        .singleElement()
        .asString()
        .contains("exists only through an owner");
    assertThat(whyNot(SerialCollection.of(new Node() {}), none))
        .singleElement()
        .asString()
        .contains("is not registered");
    SerialCollection one = SerialCollection.of(new Leaf());
    SerialCollection other = SerialCollection.of(new Leaf());
    one.createIds(1);
    other.createIds(1);
    assertThat(whyNot(one, other))
        .singleElement()
        .asString()
        .contains("its id 1 also belongs to the external Leaf");
  }

  @Test
  void aCollectionKeepsIdsUnique() {
    Node a = new Node();
    Node b = new Node();
    Node c = new Node();
    SerialCollection collection = SerialCollection.of(a, b, c);
    collection.add(b, -1L);
    collection.createIds(-2L);
    assertThat(Stream.of(a, b, c).map(collection::idOf)).containsExactly(-2L, -1L, 1L);
    assertThatThrownBy(() -> collection.add(new Node(), 1))
        .hasMessageContaining("the id 1 belongs to a Node");
    assertThatThrownBy(() -> collection.add(b, 7))
        .hasMessageContaining("already has the id 18446744073709551615");
    SerialCollection other = new SerialCollection();
    Leaf clashing = new Leaf();
    other.add(clashing, 1);
    assertThat(collection.addAll(other)).containsExactly(clashing);
    collection.removeId(1);
    collection.remove(a);
    assertThat(collection).containsExactly(b, c, clashing);
    assertThat(collection.find(1)).isEmpty();
    assertThat(collection.find(-2L)).isEmpty();
  }

  @net.jqwik.api.Property(seed = "4", tries = 50)
  void aCollectionBehavesLikeAMap(@ForAll long seed) {
    Random random = new Random(seed);
    List<Node> pool = Stream.generate(Node::new).limit(60).toList();
    SerialCollection collection = new SerialCollection();
    Map<Node, Long> model = new LinkedHashMap<>();
    for (long step = 1; step < 500; step++) {
      Node node = pool.get(random.nextInt(pool.size()));
      if (random.nextBoolean()) {
        assertThat(collection.remove(node)).isEqualTo(model.remove(node) != null);
      } else {
        collection.add(node);
        collection.setId(node, step);
        model.put(node, step);
      }
    }
    assertThat(collection.objects(Node.class)).containsExactlyElementsOf(model.keySet());
    model.forEach((node, id) -> assertThat(collection.find(id)).containsSame(node));
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("scene.repx"), "old");
    assertThatThrownBy(() -> repx.write(SerialCollection.of(node("\0", null)), file))
        .isInstanceOf(SerializationException.class);
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("scene.repx");
  }

  @Test
  void threadsShareARegistry() {
    assertThat(
            IntStream.range(0, 200)
                .parallel()
                .mapToObj(
                    i ->
                        only(roundTrip(repx, SerialCollection.of(node("n" + i, null))), Node.class)
                            .name))
        .containsExactlyElementsOf(IntStream.range(0, 200).mapToObj(i -> "n" + i).toList());
  }
}
