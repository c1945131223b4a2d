package dev.repx.physx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.repx.core.ReadResult;
import dev.repx.core.RepX;
import dev.repx.core.SerialCollection;
import dev.repx.core.SerializationRegistry;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Scenes that the real SDKs wrote, and ways to compare ours with them. */
final class Corpus {
  static final Path ROOT = Path.of("src/test/resources/corpus");
  static final SerializationRegistry REGISTRY = PhysX.registry();
  static final RepX REPX = new RepX(REGISTRY);

  private Corpus() {}

  static Stream<String> sdkScenes() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve("sdk"))) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> ROOT.relativize(file).toString())
          .sorted()
          .toList()
          .stream();
    }
  }

  static RepX repxFor(String scene) throws IOException {
    return scene.endsWith("external-user.repx")
        ? REPX.withExternal(load(scene.replace("-user", "-library")))
        : REPX;
  }

  static SerialCollection load(String scene) throws IOException {
    return repxFor(scene).read(ROOT.resolve(scene)).collection();
  }

  static ReadResult read(RepX repx, String xml) throws IOException {
    return repx.read(new ByteArrayInputStream(xml.getBytes(UTF_8)), "scene.repx");
  }

  static ReadResult read(String version, String objects) throws IOException {
    return read(
        REPX, "<PhysXCollection version='" + version + "'>\n" + objects + "\n</PhysXCollection>");
  }

  static String write(RepX repx, SerialCollection collection) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    repx.write(collection, out);
    return out.toString(UTF_8);
  }

  static <T> T first(SerialCollection collection, Class<T> type) {
    return collection.objects(type).get(0);
  }

  /** Returns the words of each element without children, by path. It uses the JDK's parser. */
  static Map<String, List<String>> leaves(String xml) {
    Map<String, List<String>> leaves = new LinkedHashMap<>();
    org.w3c.dom.Element root =
        org.xmlunit.util.Convert.toDocument(org.xmlunit.builder.Input.fromString(xml).build())
            .getDocumentElement();
    collect(root, root.getTagName() + root.getAttribute("version"), leaves);
    return leaves;
  }

  private static void collect(
      org.w3c.dom.Element element, String path, Map<String, List<String>> leaves) {
    Map<String, Integer> seen = new HashMap<>();
    for (org.w3c.dom.Node node = element.getFirstChild();
        node != null;
        node = node.getNextSibling()) {
      if (node instanceof org.w3c.dom.Element child) {
        collect(
            child,
            path
                + "/"
                + child.getTagName()
                + "["
                + seen.merge(child.getTagName(), 1, Integer::sum)
                + "]",
            leaves);
      }
    }
    if (seen.isEmpty()) {
      String text = element.getTextContent();
      leaves.put(
          path,
          element.getTagName().equals("Name")
              ? List.of(text)
              : List.of(text.strip().split("\\s+")));
    }
  }
}
