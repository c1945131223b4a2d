package dev.repx.merge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.repx.core.RepX;
import dev.repx.core.RepXDocument;
import dev.repx.core.SerializationRegistry;
import dev.repx.physx.PhysX;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class Scenes {
  static final SerializationRegistry REGISTRY = PhysX.registry();
  static final RepX REPX = new RepX(REGISTRY);
  static final Path SDK = Path.of("../repx-physx/src/test/resources/corpus/sdk");
  private static final Pattern IDS =
      Pattern.compile(
          "(<(?:Id|\\w+Ref|actor[01]|Parent|ConvexMesh|TriangleMesh|HeightField|Fabric) ?>)([1-9]\\d*)<");

  private Scenes() {}

  static RepXDocument open(String xml) {
    return REPX.open(xml.getBytes(UTF_8), "a.repx");
  }

  static String file(String objects) {
    return "<PhysXCollection version=\"5.6.1\">\n" + objects + "\n</PhysXCollection>\n";
  }

  static String text(byte[] bytes) {
    return new String(bytes, UTF_8);
  }

  static List<String> diff(String before, String after) {
    return SceneDiff.of(open(before), open(after)).changes().stream()
        .map(Change::toString)
        .toList();
  }

  static SceneMerge merge(String base, String ours, String theirs) {
    return SceneMerge.of(open(base), open(ours), open(theirs));
  }

  /** Returns the scenes of the SDKs that need no other file. */
  static Stream<org.junit.jupiter.api.Named<String>> sdkScenes() throws IOException {
    List<org.junit.jupiter.api.Named<String>> scenes = new ArrayList<>();
    try (Stream<Path> files = Files.walk(SDK)) {
      for (Path file :
          files
              .filter(
                  each -> each.toString().endsWith(".repx") && !each.endsWith("external-user.repx"))
              .sorted()
              .toList()) {
        scenes.add(
            org.junit.jupiter.api.Named.of(
                SDK.relativize(file).toString(), Files.readString(file)));
      }
    }
    return scenes.stream();
  }

  /** Deals the ids of a file out again, as a new export that reuses addresses might. */
  static String withOtherIds(String xml, long seed) {
    List<String> ids = IDS.matcher(xml).results().map(match -> match.group(2)).distinct().toList();
    List<String> dealt = new ArrayList<>(ids);
    dealt.add("140000000000000");
    Collections.shuffle(dealt, new Random(seed));
    return IDS.matcher(xml)
        .replaceAll(match -> match.group(1) + dealt.get(ids.indexOf(match.group(2))) + "<");
  }

  static String withObjectsShuffled(String xml, long seed) {
    List<String> objects =
        new ArrayList<>(
            List.of(xml.substring(0, xml.lastIndexOf("</")).split("(?m)^(?=\t<Px)", -1)));
    Collections.shuffle(objects.subList(1, objects.size()), new Random(seed));
    return String.join("", objects) + xml.substring(xml.lastIndexOf("</"));
  }
}
