package dev.repx.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.repx.core.RepX;
import dev.repx.core.SerialCollection;
import dev.repx.core.SerialObject;
import dev.repx.core.SerializationRegistry;
import dev.repx.core.value.Quat;
import dev.repx.core.value.Transform;
import dev.repx.core.value.Vec3;
import dev.repx.physx.BoxGeometry;
import dev.repx.physx.CapsuleGeometry;
import dev.repx.physx.Geometry;
import dev.repx.physx.JointActor;
import dev.repx.physx.Material;
import dev.repx.physx.PhysX;
import dev.repx.physx.RigidDynamic;
import dev.repx.physx.RigidStatic;
import dev.repx.physx.SphereGeometry;
import dev.repx.physx.TriangleMesh;
import dev.repx.physx.TriangleMeshGeometry;
import dev.repx.physx.joint.D6Axis;
import dev.repx.physx.joint.D6Joint;
import dev.repx.physx.joint.D6Motion;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The PhysX workloads, made from a seed. */
final class Scenes {
  static final SerializationRegistry REGISTRY = PhysX.registry();
  static final RepX REPX = new RepX(REGISTRY);
  private static final long SEED = 1;
  private static final long FIRST_ADDRESS = 93_945_051_177_248L;
  private static final int MATERIALS = 8;
  private static final int TERRAIN_SIDE = 500;
  private static final MathContext SIX_DIGITS = new MathContext(6);

  private final Random random = new Random(SEED);
  private final SerialCollection scene = new SerialCollection();

  private Scenes() {}

  /** Returns so many dynamic bodies with a shape each, and a D6 joint for every fourth. */
  static SerialCollection bodies(int count) {
    return new Scenes().addBodies(count);
  }

  /** Returns one mesh of 250,000 vertices on a static actor. */
  static SerialCollection terrain() {
    return new Scenes().addTerrain();
  }

  private <T extends SerialObject> T add(T object) {
    scene.add(object, FIRST_ADDRESS + 256L * scene.size());
    return object;
  }

  /** Returns a number as it comes back from a file of the SDK. */
  private static float rounded(double number) {
    return new BigDecimal(number).round(SIX_DIGITS).floatValue();
  }

  private float number(double min, double max) {
    return rounded(random.nextDouble(min, max));
  }

  private Vec3 vector(double min, double max) {
    return new Vec3(number(min, max), number(min, max), number(min, max));
  }

  private Transform pose(double reach) {
    Quat turn = Quat.aroundAxis(vector(0.1, 1), number(0, 6));
    return new Transform(
        new Quat(rounded(turn.x()), rounded(turn.y()), rounded(turn.z()), rounded(turn.w())),
        vector(-reach, reach));
  }

  private SerialCollection addBodies(int count) {
    List<Material> materials =
        Stream.generate(() -> add(new Material(number(0, 1), number(0, 1), number(0, 1))))
            .limit(MATERIALS)
            .toList();
    RigidDynamic previous = null;
    for (int i = 0; i < count; i++) {
      RigidDynamic body = add(new RigidDynamic("body_" + i, pose(100)));
      Geometry geometry =
          switch (i % 3) {
            case 0 -> new BoxGeometry(vector(0.1, 2));
            case 1 -> new SphereGeometry(number(0.1, 2));
            default -> new CapsuleGeometry(number(0.1, 1), number(0.1, 2));
          };
      body.addShape(geometry, materials.get(i % MATERIALS));
      body.setMass(number(1, 100));
      body.setMassSpaceInertiaTensor(vector(1, 50));
      body.setLinearVelocity(vector(-5, 5));
      body.setAngularVelocity(vector(-5, 5));
      if (i % 4 == 3) {
        D6Joint joint = add(new D6Joint());
        joint.setActors(previous, body);
        joint.setLocalPose(JointActor.ACTOR0, pose(1));
        joint.setLocalPose(JointActor.ACTOR1, pose(1));
        joint.setMotion(D6Axis.TWIST, D6Motion.LIMITED);
        joint.getTwistLimit().set(number(-1, 0), number(0, 1));
      }
      previous = body;
    }
    REGISTRY.complete(scene);
    return scene;
  }

  private SerialCollection addTerrain() {
    float[] points = new float[3 * TERRAIN_SIDE * TERRAIN_SIDE];
    IntStream.Builder triangles = IntStream.builder();
    for (int i = 0; i < TERRAIN_SIDE * TERRAIN_SIDE; i++) {
      int row = i / TERRAIN_SIDE;
      int column = i % TERRAIN_SIDE;
      points[3 * i] = number(row - 0.2, row + 0.2);
      points[3 * i + 1] = number(0, 3);
      points[3 * i + 2] = number(column - 0.2, column + 0.2);
      if (row > 0 && column > 0) {
        IntStream.of(i, i - 1, i - TERRAIN_SIDE, i - 1, i - TERRAIN_SIDE - 1, i - TERRAIN_SIDE)
            .forEach(triangles);
      }
    }
    Material soil = add(new Material(0.8f, 0.7f, 0));
    TriangleMesh mesh = add(TriangleMesh.of(points, triangles.build().toArray()));
    add(new RigidStatic("terrain", Transform.IDENTITY))
        .addShape(new TriangleMeshGeometry(mesh), soil);
    REGISTRY.complete(scene);
    return scene;
  }

  /**
   * Returns a scene in the SDK's layout: a space in each start tag, six digits, escaped buffers.
   */
  static byte[] asTheSdkWrites(SerialCollection scene) throws IOException {
    ByteArrayOutputStream ours = new ByteArrayOutputStream();
    REPX.write(scene, ours);
    ByteArrayOutputStream out = new ByteArrayOutputStream(ours.size() + ours.size() / 8);
    BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(new ByteArrayInputStream(ours.toByteArray()), UTF_8));
    int rows = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      String content = line.stripLeading();
      boolean isRow = !content.startsWith("<");
      String text =
          isRow
              ? (rows > 0 && rows % 2 == 0 ? "&#x0A;&#x09;&#x09;&#x09;" : " ") + content
              : rows > 0 ? content : (out.size() == 0 ? "" : "\n") + withSdkSpelling(line);
      rows = isRow ? rows + 1 : 0;
      out.writeBytes(text.getBytes(UTF_8));
    }
    out.write('\n');
    return out.toByteArray();
  }

  private static String withSdkSpelling(String line) {
    int end = line.endsWith("/>") ? line.length() - 2 : line.indexOf('>');
    boolean isStartTag = line.charAt(line.indexOf('<') + 1) != '/' && !line.contains("version=");
    return (isStartTag ? line.substring(0, end) + " " + line.substring(end) : line)
        .replace("3.4028235e+38", "3.40282e+38")
        .replace("1.5707964", "1.5708");
  }

  /** Returns a workload by its name: {@code terrain}, or a number of bodies. */
  static SerialCollection named(String name) {
    return name.equals("terrain") ? terrain() : bodies(Integer.parseInt(name));
  }
}
