package dev.repx.benchmarks;

import com.ctc.wstx.stax.WstxInputFactory;
import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.MapReferenceResolver;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import com.fasterxml.jackson.module.afterburner.AfterburnerModule;
import com.thoughtworks.xstream.XStream;
import com.thoughtworks.xstream.io.xml.StaxDriver;
import dev.repx.binary.RepB;
import dev.repx.core.ReadResult;
import dev.repx.core.RepX;
import dev.repx.core.SerialCollection;
import dev.repx.core.SerializationRegistry;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.Unmarshaller;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;

/** One library, set up for the plain workload as its documentation advises. */
record Library(Writing writing, Reading reading) {
  /** Writes the shop that the library was set up with. */
  interface Writing {
    void to(OutputStream out) throws Exception;
  }

  interface Reading {
    Shop from(byte[] bytes) throws Exception;
  }

  static final List<String> NAMES =
      List.of("repx", "jackson", "indented", "jaxb", "xstream", "repb", "kryo");
  private static final List<Class<?>> CLASSES =
      List.of(
          Shop.class,
          Shop.Product.class,
          Shop.Customer.class,
          Shop.Purchase.class,
          Shop.Line.class,
          Shop.Stage.class);

  static Library named(String name, Shop shop) throws JAXBException {
    return switch (name) {
      case "repx", "repb" -> ours(shop, name.equals("repb"));
      case "jackson", "indented" -> jackson(shop, name.equals("indented"));
      case "jaxb" -> jaxb(shop);
      case "xstream" -> xstream(shop);
      case "kryo" -> kryo(shop);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Library ours(Shop shop, boolean binary) {
    SerializationRegistry registry =
        new SerializationRegistry()
            .register(Shop.class)
            .register(Shop.Product.class)
            .register(Shop.Customer.class)
            .register(Shop.Purchase.class);
    SerialCollection collection = SerialCollection.of(shop);
    registry.complete(collection);
    if (!binary) {
      // XML needs ids, and the peers refer by short numbers and codes too.
      collection.createIds(1);
    }
    RepX repx = new RepX(registry);
    RepB repb = new RepB(registry);
    return binary
        ? new Library(
            out -> repb.write(collection, out),
            bytes -> shopOf(repb.read(ByteBuffer.wrap(bytes), "plain")))
        : new Library(
            out -> repx.write(collection, out),
            bytes -> shopOf(repx.read(new ByteArrayInputStream(bytes), "plain")));
  }

  private static Shop shopOf(ReadResult result) {
    return result.collection().objects(Shop.class).get(0);
  }

  /** A reader and a writer that are made once, over Woodstox, with Afterburner. */
  private static Library jackson(Shop shop, boolean indented) {
    XmlMapper mapper =
        XmlMapper.builder()
            .configure(SerializationFeature.INDENT_OUTPUT, indented)
            .addModule(new AfterburnerModule())
            .build();
    ObjectReader reader = mapper.readerFor(Shop.class);
    ObjectWriter writer = mapper.writerFor(Shop.class);
    return new Library(out -> writer.writeValue(out, shop), reader::readValue);
  }

  /**
   * One context, marshaller and unmarshaller. It reads from Woodstox, and writes UTF-8 by itself.
   */
  private static Library jaxb(Shop shop) throws JAXBException {
    JAXBContext context = JAXBContext.newInstance(Shop.class);
    Marshaller marshaller = context.createMarshaller();
    Unmarshaller unmarshaller = context.createUnmarshaller();
    XMLInputFactory parsers = new WstxInputFactory();
    return new Library(
        out -> marshaller.marshal(new JAXBElement<>(new QName("shop"), Shop.class, shop), out),
        bytes ->
            unmarshaller
                .unmarshal(
                    parsers.createXMLStreamReader(new ByteArrayInputStream(bytes)), Shop.class)
                .getValue());
  }

  /** Short aliases and references by id, over Woodstox. */
  private static Library xstream(Shop shop) {
    XStream xstream = new XStream(new StaxDriver());
    xstream.setMode(XStream.ID_REFERENCES);
    xstream.allowTypes(CLASSES.toArray(new Class<?>[0]));
    CLASSES.forEach(type -> xstream.alias(type.getSimpleName(), type));
    return new Library(
        out -> xstream.toXML(shop, out),
        bytes -> (Shop) xstream.fromXML(new ByteArrayInputStream(bytes)));
  }

  /** Classes registered, references on, and one instance and buffer for all calls. */
  private static Library kryo(Shop shop) {
    Kryo kryo = new Kryo();
    kryo.setReferences(true);
    // Kryo would shrink its table of references after each graph of this size, and then grow it
    // again.
    kryo.setReferenceResolver(new MapReferenceResolver(1 << 18));
    CLASSES.forEach(kryo::register);
    kryo.register(ArrayList.class);
    Output output = new Output(1 << 16);
    return new Library(
        out -> {
          output.setOutputStream(out);
          kryo.writeObject(output, shop);
          output.flush();
        },
        bytes -> kryo.readObject(new Input(bytes), Shop.class));
  }
}
