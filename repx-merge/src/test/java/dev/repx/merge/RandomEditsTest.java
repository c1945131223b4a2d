package dev.repx.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.repx.core.Diagnostic;
import dev.repx.core.ReadResult;
import dev.repx.core.RepXDocument;
import dev.repx.core.SerialCollection;
import dev.repx.core.SerialObject;
import dev.repx.core.value.Transform;
import dev.repx.core.value.Vec3;
import dev.repx.physx.BoxGeometry;
import dev.repx.physx.CapsuleGeometry;
import dev.repx.physx.Joint;
import dev.repx.physx.Material;
import dev.repx.physx.RigidBodyFlag;
import dev.repx.physx.RigidDynamic;
import dev.repx.physx.Shape;
import dev.repx.physx.SphereGeometry;
import dev.repx.physx.joint.FixedJoint;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;

/** Both sides edit other things in a scene and export it again. The result must have all edits. */
class RandomEditsTest {
  private static final int MATERIALS = 4;
  private static final int BODIES = 10;

  /** A scene in which edits find their objects by position. A third of the bodies has no name. */
  private static final class World {
    final List<Material> materials = new ArrayList<>();
    final List<RigidDynamic> bodies = new ArrayList<>();
    final List<SerialObject> objects = new ArrayList<>();

    World(List<Consumer<World>> edits) {
      for (int i = 0; i < MATERIALS; i++) {
        materials.add(new Material(0.5f, 0.4f, i < 2 ? 0 : 0.1f * i));
      }
      for (int i = 0; i < BODIES; i++) {
        bodies.add(add(i % 3 == 0 ? "" : i == 4 ? "body5" : "body" + i, i, i % MATERIALS));
      }
      join(bodies.get(0), bodies.get(1));
      edits.forEach(edit -> edit.accept(this));
    }

    RigidDynamic add(String name, int place, int material) {
      RigidDynamic body = new RigidDynamic(name, Transform.at(place, 1, 0));
      body.addShape(new BoxGeometry(1, 1, 1), materials.get(material));
      body.setMass(5);
      body.setMassSpaceInertiaTensor(new Vec3(place + 2, 2, 2));
      body.setCenterOfMass(Transform.at(0, place + 1, 0));
      objects.add(body);
      return body;
    }

    void join(RigidDynamic a, RigidDynamic b) {
      FixedJoint joint = new FixedJoint();
      joint.setActors(a, b);
      objects.add(joint);
    }

    RepXDocument export(Random random, boolean newIds) throws IOException {
      SerialCollection scene = new SerialCollection();
      List<SerialObject> all = new ArrayList<>(materials);
      all.addAll(objects);
      List<Integer> ids = new ArrayList<>(IntStream.rangeClosed(1, 40).boxed().toList());
      Collections.shuffle(ids, random);
      if (newIds) {
        Collections.shuffle(all, random);
      }
      int next = 30;
      for (SerialObject object : all) {
        int kept =
            object instanceof Material
                ? materials.indexOf(object) + 1
                : bodies.contains(object) ? bodies.indexOf(object) + 10 : next++;
        scene.add(object, newIds ? ids.remove(0) : kept);
      }
      Scenes.REGISTRY.complete(scene);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Scenes.REPX.write(scene, out);
      return Scenes.REPX.open(out.toByteArray(), "a.repx");
    }
  }

  /**
   * Returns all edits, none of which gets in the way of another. Only the last two bodies may go.
   */
  private static List<Consumer<World>> edits() {
    List<Consumer<World>> edits = new ArrayList<>();
    for (int number = 0; number < BODIES - 2; number++) {
      int i = number;
      edits.add(world -> world.bodies.get(i).setMass(20 + i));
      edits.add(world -> world.bodies.get(i).setLinearDamping(1 + i));
      edits.add(world -> world.bodies.get(i).setGlobalPose(Transform.at(i, 50, 0)));
      edits.add(world -> world.bodies.get(i).getRigidBodyFlags().add(RigidBodyFlag.ENABLE_CCD));
      edits.add(
          world -> world.bodies.get(i).getRigidBodyFlags().add(RigidBodyFlag.RETAIN_ACCELERATIONS));
      edits.add(
          world -> world.bodies.get(i).addShape(new SphereGeometry(i + 1), world.materials.get(1)));
      edits.add(
          world ->
              world.bodies.get(i).addShape(new CapsuleGeometry(i + 1, 1), world.materials.get(2)));
      edits.add(world -> world.bodies.get(i).getShapes().get(0).setRestOffset(0.01f));
      edits.add(world -> world.bodies.get(i).setName("renamed" + i));
      edits.add(world -> world.add("new" + i, 100 + i, i % MATERIALS));
      edits.add(world -> world.join(world.bodies.get(i), world.bodies.get((i + 3) % (BODIES - 2))));
      edits.add(
          i < MATERIALS
              ? world -> world.materials.get(i).setStaticFriction(2 + i)
              : world -> world.materials.get(i - MATERIALS).setDamping(i));
    }
    edits.add(world -> world.objects.remove(world.bodies.get(BODIES - 1)));
    edits.add(world -> world.objects.remove(world.bodies.get(BODIES - 2)));
    return edits;
  }

  /** Describes a scene without ids, and without the help of the code under test. */
  private static List<String> describe(byte[] file) {
    ReadResult read = Scenes.REPX.check(file, "a.repx");
    assertThat(read.diagnostics()).isEmpty();
    return read.collection().objects().stream().map(RandomEditsTest::describe).sorted().toList();
  }

  private static String describe(SerialObject object) {
    if (object instanceof RigidDynamic body) {
      return List.of(
              body.getName(),
              body.getGlobalPose(),
              body.getCenterOfMass(),
              body.getMass(),
              body.getLinearDamping(),
              body.getRigidBodyFlags(),
              body.getShapes().stream().map(RandomEditsTest::describe).sorted().toList())
          .toString();
    }
    if (object instanceof Shape shape) {
      return shape.getGeometry()
          + " "
          + shape.getRestOffset()
          + describe(shape.getMaterials().get(0));
    }
    return object instanceof Material material
        ? List.of(material.getStaticFriction(), material.getRestitution(), material.getDamping())
            .toString()
        : describe(((Joint) object).getActors().actor0())
            + describe(((Joint) object).getActors().actor1());
  }

  @net.jqwik.api.Property(seed = "11", tries = 300)
  void theResultHasTheEditsOfBothSides(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Consumer<World>> edits = edits();
    Collections.shuffle(edits, random);
    int ours = 1 + random.nextInt(8);
    int both = ours + 1 + random.nextInt(8);
    SceneMerge merge =
        SceneMerge.of(
            new World(List.of()).export(random, false),
            new World(edits.subList(0, ours)).export(random, random.nextInt(3) > 0),
            new World(edits.subList(ours, both)).export(random, random.nextInt(3) > 0));
    assertThat(merge.diagnostics()).noneMatch(Diagnostic::isError);
    assertThat(describe(merge.toBytes()))
        .containsExactlyElementsOf(
            describe(new World(edits.subList(0, both)).export(random, true).toBytes()));
  }
}
