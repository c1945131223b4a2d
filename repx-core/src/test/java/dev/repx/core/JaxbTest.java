package dev.repx.core;

import static dev.repx.core.Fixtures.assertHasXml;
import static dev.repx.core.Fixtures.file;
import static dev.repx.core.Fixtures.node;
import static dev.repx.core.Fixtures.only;
import static dev.repx.core.Fixtures.read;
import static dev.repx.core.Fixtures.registry;
import static dev.repx.core.Fixtures.roundTrip;
import static dev.repx.core.Fixtures.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class JaxbTest {
  @XmlType
  public static class Address {
    @XmlAttribute public String country;

    @XmlElement(name = "line")
    public List<String> lines = new ArrayList<>();
  }

  public static class Customer implements SerialObject {
    public Address address;
    public int after;
  }

  @XmlRootElement
  public static class Settings implements SerialObject {
    @XmlAttribute public String mode;

    @XmlElement(namespace = "urn:example")
    public int level;
  }

  private final RepX repx = new RepX(registry().register(Customer.class).register(Settings.class));

  @Test
  void aBoundClassIsAValue() {
    Customer customer = new Customer();
    customer.address = new Address();
    customer.address.country = "\"DE\"";
    customer.address.lines = List.of("Tür 1", "a & b");
    customer.after = 7;
    SerialCollection collection = new SerialCollection();
    collection.add(customer, 1);
    assertHasXml(
        write(repx, collection),
        "<Customer><Id>1</Id><Address country='\"DE\"'><line>Tür 1</line><line>a &amp; b</line></Address><After>7</After></Customer>");
    assertThat(only(roundTrip(repx, collection), Customer.class))
        .usingRecursiveComparison()
        .isEqualTo(customer);
  }

  @Test
  void aBoundClassIsAnObjectWithAnId() {
    Settings settings = new Settings();
    settings.mode = "fast";
    settings.level = 3;
    SerialCollection collection = SerialCollection.of(new Customer());
    collection.add(settings, 9);
    collection.add(new Customer());
    assertThat(roundTrip(repx, collection).find(9).orElseThrow())
        .usingRecursiveComparison()
        .isEqualTo(settings);
  }

  @Test
  void whatJaxbCannotReadIsReported() {
    assertThat(
            read(
                    repx,
                    file(
                        "<Settings>\n<level xmlns='urn:example'>high</level>\n<other/></Settings>"))
                .diagnostics())
        .map(d -> d.line() + " " + d.code())
        .containsExactly("3 bad-value", "4 unknown-property");
  }

  /** Runs in a JVM of its own, which lists the classes that it loads. */
  public static void main(String[] args) {
    System.out.println(
        "objects: " + roundTrip(new RepX(registry()), SerialCollection.of(node("a", null))).size());
  }

  @Test
  void nothingOfJaxbIsLoadedUntilItIsUsed() throws Exception {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                JaxbTest.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(java.getInputStream().readAllBytes(), UTF_8))
        .contains("objects: 1")
        .doesNotContain("jakarta.xml.bind", "org.glassfish");
  }
}
