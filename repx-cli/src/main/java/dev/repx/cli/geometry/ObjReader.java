package dev.repx.cli.geometry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.repx.cli.Json;
import dev.repx.core.Diagnostic;
import dev.repx.core.SerialCollection;
import dev.repx.core.SerializationException;
import dev.repx.core.value.Transform;
import dev.repx.core.value.Vec3;
import dev.repx.physx.Material;
import dev.repx.physx.RigidStatic;
import dev.repx.physx.TriangleMesh;
import dev.repx.physx.TriangleMeshGeometry;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Makes a static actor with a triangle mesh of each object of a Wavefront OBJ file. */
public final class ObjReader {
  private static final Pattern START = Pattern.compile("(?:v|vn|vt|o|g|s|f|mtllib|usemtl)\\s.*");
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final int MOST_FAULTS = 100;

  /** A polygon by the numbers of its corners, from 0, with the names that were in force. */
  @SuppressWarnings("ArrayRecordComponent") // Faces are never compared.
  private record Face(int[] corners, String object, String group, int line) {}

  public final List<Diagnostic> diagnostics = new ArrayList<>();
  private final String file;
  private final List<Vec3> vertices = new ArrayList<>();
  private final List<Face> faces = new ArrayList<>();
  private String object = "";
  private String group = "";
  private int line;
  private boolean warnedOfOthers;

  /** Takes the name that diagnostics call the file by. */
  public ObjReader(String file) {
    this.file = file;
  }

  /** Returns whether the first bytes of a file are those of an OBJ. */
  public static boolean isObj(byte[] start) {
    return text(start)
        .lines()
        .map(String::strip)
        .filter(each -> !each.isEmpty() && !each.startsWith("#"))
        .findFirst()
        .filter(START.asMatchPredicate())
        .isPresent();
  }

  private static String text(byte[] bytes) {
    boolean wide = bytes.length > 1 && (bytes[0] == -1 || bytes[0] == -2);
    String text = new String(bytes, wide ? StandardCharsets.UTF_16 : UTF_8);
    return (text.indexOf('\ufffd') >= 0 && !wide
            ? new String(bytes, Charset.forName("windows-1252"))
            : text)
        .replaceFirst("^(\ufeff|\u00ef\u00bb\u00bf)", "");
  }

  /**
   * Returns the scene. Without names in the file, its one actor gets the given name.
   *
   * @throws SerializationException if the file has errors
   */
  public SerialCollection read(byte[] bytes, String defaultName) {
    StringBuilder statement = new StringBuilder();
    for (Iterator<String> lines = text(bytes).lines().iterator();
        lines.hasNext() && diagnostics.size() < MOST_FAULTS; ) {
      String text = lines.next();
      line++;
      int comment = text.indexOf('#');
      statement.append(comment < 0 ? text.stripTrailing() : text.substring(0, comment));
      if (lines.hasNext() && text.stripTrailing().endsWith("\\") && comment < 0) {
        statement.setCharAt(statement.length() - 1, ' ');
      } else {
        read(WORD.matcher(statement.toString()).results().toList());
        statement.setLength(0);
      }
    }
    faces.stream()
        .filter(face -> IntStream.of(face.corners).anyMatch(corner -> corner >= vertices.size()))
        .limit(MOST_FAULTS)
        .forEach(
            face ->
                diagnostics.add(
                    Diagnostic.error(
                            "bad-value",
                            "this face has a vertex that the file lacks; there are "
                                + vertices.size())
                        .at(file, face.line, 1)));
    if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
      throw new SerializationException(diagnostics);
    }
    return scene(defaultName);
  }

  private void read(List<MatchResult> words) {
    List<MatchResult> rest = words.subList(Math.min(1, words.size()), words.size());
    switch (words.isEmpty() ? "" : words.get(0).group()) {
      case "v" ->
          vertices.add(
              hasThree(words, "a vertex needs x, y and z")
                  ? new Vec3(number(rest.get(0)), number(rest.get(1)), number(rest.get(2)))
                  : Vec3.ZERO);
      case "f" -> {
        if (hasThree(words, "a face needs at least three vertices")) {
          faces.add(new Face(rest.stream().mapToInt(this::corner).toArray(), object, group, line));
        }
      }
      case "o" -> object = rest.stream().map(MatchResult::group).collect(joining(" "));
      case "g" -> group = rest.stream().map(MatchResult::group).collect(joining(" "));
      case "l", "p", "curv", "curv2", "surf" -> {
        if (!warnedOfOthers) {
          diagnostics.add(
              Diagnostic.warning(
                      "lost-value",
                      "points, lines and curves are left out, since a mesh has only triangles")
                  .at(file, line, 1));
        }
        warnedOfOthers = true;
      }
      default -> {}
    }
  }

  private boolean hasThree(List<MatchResult> words, String otherwise) {
    if (words.size() < 4) {
      error(words.get(0), otherwise);
    }
    return words.size() >= 4;
  }

  private void error(MatchResult word, String message) {
    diagnostics.add(Diagnostic.error("bad-value", message).at(file, line, word.start() + 1));
  }

  private float number(MatchResult word) {
    try {
      float number = new BigDecimal(word.group()).floatValue();
      if (Float.isFinite(number)) {
        return number;
      }
    } catch (NumberFormatException notANumber) {
      // It gets the same message as one that is too large.
    }
    error(
        word,
        Json.write(word.group())
            + " is not a finite number"
            + (word.group().contains(",") ? "; write a decimal point" : ""));
    return 0;
  }

  /** An index counts from 1, or if negative back from the last vertex so far. */
  private int corner(MatchResult word) {
    String index = word.group().split("/", -1)[0];
    int number = index.matches("[-+]?\\d{1,9}") ? Integer.parseInt(index) : 0;
    int corner = number < 0 ? vertices.size() + number : number - 1;
    if (corner < 0) {
      error(
          word,
          Json.write(word.group())
              + " is not a vertex; count from 1, or back from -1 to -"
              + vertices.size());
    }
    return Math.max(0, corner);
  }

  private SerialCollection scene(String defaultName) {
    boolean hasObjects = faces.stream().anyMatch(face -> !face.object.isEmpty());
    Map<String, List<Face>> byName = new LinkedHashMap<>();
    faces.forEach(
        face ->
            byName
                .computeIfAbsent(hasObjects ? face.object : face.group, key -> new ArrayList<>())
                .add(face));
    Material material = new Material(0.5f, 0.5f, 0);
    SerialCollection scene = SerialCollection.of(material);
    byName.forEach(
        (name, own) -> {
          TriangleMesh mesh = mesh(own);
          if (mesh.triangleCount() == 0) {
            diagnostics.add(
                Diagnostic.warning(
                        "lost-value", "this object is left out, since its faces have no area")
                    .at(file, own.get(0).line, 1));
          } else {
            RigidStatic actor =
                new RigidStatic(name.isEmpty() ? defaultName : name, Transform.IDENTITY);
            List.of(mesh, actor.addShape(new TriangleMeshGeometry(mesh), material), actor)
                .forEach(scene::add);
          }
        });
    if (scene.size() == 1) {
      throw new SerializationException(
          List.of(
              Diagnostic.error(
                      "bad-value",
                      "this OBJ file has no face with an area, so there is no mesh to make")
                  .at(file, 1, 1)));
    }
    return scene;
  }

  /** The vertices that the faces use keep their order. */
  private TriangleMesh mesh(List<Face> own) {
    int[] corners =
        own.stream().flatMapToInt(face -> Polygon.triangles(face.corners, vertices)).toArray();
    int[] used = IntStream.of(corners).distinct().sorted().toArray();
    return TriangleMesh.of(
        Surface.flat(IntStream.of(used).mapToObj(vertices::get).toList()),
        IntStream.of(corners).map(corner -> Arrays.binarySearch(used, corner)).toArray());
  }
}
