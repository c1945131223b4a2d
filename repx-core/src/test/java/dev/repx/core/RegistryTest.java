package dev.repx.core;

import static dev.repx.core.Fixtures.assertHasXml;
import static dev.repx.core.Fixtures.file;
import static dev.repx.core.Fixtures.node;
import static dev.repx.core.Fixtures.only;
import static dev.repx.core.Fixtures.read;
import static dev.repx.core.Fixtures.registry;
import static dev.repx.core.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.repx.core.Fixtures.Leaf;
import dev.repx.core.Fixtures.Node;
import java.util.List;
import org.junit.jupiter.api.Test;

class RegistryTest {
  @SerialType(id = 2000)
  public static class SameId implements SerialObject {}

  @SerialType(name = "NODE")
  public static class SameName implements SerialObject {}

  public static class Branch extends Node {}

  public static class Unsupported implements SerialObject {
    public Thread worker;
  }

  public static class Made implements SerialObject {
    final String maker;
    public int size;

    Made(String maker) {
      this.maker = maker;
    }
  }

  @Test
  void typesKnowTheirIdsNamesAndKinds() {
    assertThat(new Node().typeId()).isEqualTo(2000);
    assertThat(new Branch().typeId()).isGreaterThan(SerialType.LAST_USER_ID);
    assertThat(new Branch().isKindOf("Node")).isTrue();
    assertThat(new Node().isKindOf("Branch")).isFalse();
  }

  @Test
  void aClashIsAnErrorUntilTheOtherIsUnregistered() {
    SerializationRegistry registry = registry();
    assertThatThrownBy(() -> registry.register(SameId.class))
        .hasMessageContaining("its type id 2000 belongs to");
    assertThatThrownBy(() -> registry.register(SameName.class))
        .hasMessageContaining("its name \"node\" belongs to");
    assertThatThrownBy(() -> registry.register(Leaf.class))
        .hasMessageContaining("registered already");
    assertThat(registry.unregister(Node.class).register(SameId.class).types())
        .containsExactly(Leaf.class, SameId.class);
  }

  @Test
  void saysAtRegistrationWhatCannotBeSaved() {
    assertThatThrownBy(() -> registry().register(Unsupported.class))
        .hasMessageContaining("property Worker holds a java.lang.Thread")
        .hasMessageContaining("@Ignore");
    assertThatThrownBy(() -> registry().register(Made.class))
        .hasMessageContaining("register it with a factory");
    assertThat(
            registry()
                .avoid(Thread.class)
                .register(Unsupported.class)
                .metadata(Unsupported.class)
                .properties())
        .isEmpty();
  }

  @Test
  void aFactoryGetsTheApplicationsArguments() {
    RepX repx =
        new RepX(
            registry().register(Made.class, arguments -> new Made(arguments.get(String.class))));
    Made made =
        only(
            read(
                    repx.withArguments(InstantiationArguments.of("workshop")),
                    file("<Made><Size>3</Size></Made>"))
                .collection(),
            Made.class);
    assertThat(made.maker + made.size).isEqualTo("workshop3");
    assertThat(read(repx, file("<Made><Size>3</Size></Made><Leaf/>")).diagnostics())
        .singleElement()
        .asString()
        .contains("a.repx:2:1: error", "no java.lang.String was given");
  }

  static final class NodeXml extends DefaultRepXSerializer<Node> {
    NodeXml() {
      super(Node.class);
    }

    @Override
    public void objectToFile(Node node, RepXWriter writer) {
      writer.writeReference("After", node.next);
      writer.writeGroup("Load", () -> writer.writeFloat("Grams", node.weight * 1000));
    }

    @Override
    public Node fileToObject(RepXReader reader) {
      Node node = allocate(reader);
      while (reader.next()) {
        if (reader.isAt("After")) {
          reader.readReference(Node.class, next -> node.next = next);
        } else if (reader.isAt("Load")) {
          reader.readGroup(
              () -> {
                while (reader.next()) {
                  if (reader.isAt("Grams")) {
                    node.weight = reader.readFloat() / 1000;
                  }
                }
              });
        }
      }
      return node;
    }
  }

  @Test
  void aHandWrittenSerializerGetsIdsForwardReferencesAndUnknownsForFree() {
    NodeXml serializer = new NodeXml();
    SerializationRegistry registry = registry().register(serializer);
    RepX repx = new RepX(registry);
    ReadResult result =
        read(
            repx,
            file(
                "<Node After='1'><Load><Grams>500</Grams><Tare>1</Tare></Load><Id>1</Id><Aftre/></Node>"));
    Node node = only(result.collection(), Node.class);
    assertThat(node.next).isSameAs(node);
    assertThat(node.weight).isEqualTo(0.5f);
    assertThat(result.diagnostics())
        .map(Diagnostic::code)
        .containsExactly("unknown-property", "misspelt-property");
    assertHasXml(
        write(repx, result.collection()),
        "<Node><Id>1</Id><After>1</After><Load><Grams>500</Grams><Tare>1</Tare></Load><Aftre/></Node>");
    assertThatThrownBy(() -> registry.register(new NodeXml()))
        .hasMessageContaining("has a RepXSerializer already");
    registry.unregister(serializer);
    assertThat(write(repx, SerialCollection.of(node))).contains("<Weight>0.5</Weight>");
  }

  @Test
  void aSerializerCanAddToTheProperties() {
    RepX repx =
        new RepX(
            registry()
                .register(
                    new DefaultRepXSerializer<>(Leaf.class) {
                      @Override
                      public void objectToFile(Leaf leaf, RepXWriter writer) {
                        writer.writeLong("Twice", 2L * leaf.mask);
                        writer.writeAllProperties(leaf);
                      }

                      @Override
                      public Leaf fileToObject(RepXReader reader) {
                        Leaf leaf = allocate(reader);
                        return reader.readAllProperties(
                            leaf,
                            other -> {
                              if (other.isAt("Twice")) {
                                leaf.mask = other.readInt() / 2;
                              }
                            });
                      }
                    }));
    Leaf leaf =
        only(
            read(repx, file("<Leaf><Size>4</Size><Twice>10</Twice></Leaf>")).collection(),
            Leaf.class);
    assertThat(List.of(leaf.size, leaf.mask)).containsExactly(4, 5);
    assertThat(write(repx, SerialCollection.of(leaf)))
        .contains("<Twice>10</Twice>", "<Size>4</Size>");
  }

  @Test
  void requiresCanBeOverriddenAlone() {
    Leaf extra = new Leaf();
    SerializationRegistry registry =
        registry()
            .register(
                new DefaultSerializer<>(Node.class) {
                  @Override
                  public void requires(Node node, Requirements requirements) {
                    super.requires(node, requirements);
                    requirements.add(extra);
                  }
                });
    SerialCollection collection = SerialCollection.of(node("a", node("b", null)));
    registry.complete(collection);
    assertThat(collection).hasSize(3).contains(extra);
  }
}
