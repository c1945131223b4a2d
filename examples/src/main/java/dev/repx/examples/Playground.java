package dev.repx.examples;

import dev.repx.core.RepX;
import dev.repx.core.SerialCollection;
import dev.repx.core.value.Quat;
import dev.repx.core.value.Transform;
import dev.repx.core.value.Vec3;
import dev.repx.physx.BoxGeometry;
import dev.repx.physx.CapsuleGeometry;
import dev.repx.physx.ConvexMesh;
import dev.repx.physx.ConvexMeshGeometry;
import dev.repx.physx.Geometry;
import dev.repx.physx.HeightField;
import dev.repx.physx.HeightFieldGeometry;
import dev.repx.physx.Joint;
import dev.repx.physx.Material;
import dev.repx.physx.PhysX;
import dev.repx.physx.RigidActor;
import dev.repx.physx.RigidDynamic;
import dev.repx.physx.RigidStatic;
import dev.repx.physx.SphereGeometry;
import dev.repx.physx.TriangleMesh;
import dev.repx.physx.TriangleMeshGeometry;
import dev.repx.physx.joint.D6Axis;
import dev.repx.physx.joint.D6Drive;
import dev.repx.physx.joint.D6Joint;
import dev.repx.physx.joint.D6Motion;
import dev.repx.physx.joint.DistanceJoint;
import dev.repx.physx.joint.JointDrive;
import dev.repx.physx.joint.RevoluteJoint;
import dev.repx.physx.joint.RevoluteJointFlag;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds the sample scene, scenes/playground.repx: all seven geometries and three joints. */
public final class Playground {

  private static final Vec3 Y = new Vec3(0, 1, 0);
  private static final Vec3 Z = new Vec3(0, 0, 1);

  private final Material stone = new Material(0.8f, 0.7f, 0.1f);
  private final Material wood = new Material(0.6f, 0.5f, 0.2f);
  private final SerialCollection scene =
      SerialCollection.of(stone, wood, RigidStatic.ground("ground", stone));

  private Playground() {}

  /** Writes the scene to the file that the first argument names. */
  public static void main(String[] args) throws IOException {
    new RepX(PhysX.registry()).write(build(), Path.of(args[0]));
  }

  /** Returns the scene, complete and with ids. */
  public static SerialCollection build() {
    Playground playground = new Playground();
    playground.addLandscape();
    playground.addThings();
    playground.addSwing();
    SerialCollection scene = playground.scene;
    scene.createIds(1);
    PhysX.registry().complete(scene);
    return scene;
  }

  private void addLandscape() {
    int[] heights = {0, 0, 0, 0, 0, 0, 5, 9, 6, 0, 0, 8, 16, 10, 0, 0, 4, 9, 5, 0, 0, 0, 0, 0, 0};
    HeightField field =
        new HeightField(
            5,
            5,
            IntStream.of(heights)
                .map(height -> new HeightField.Sample(height, 0, 0, false).pack())
                .toArray());
    RigidStatic hill = new RigidStatic("hill", Transform.at(-7, 0, -6));
    hill.addShape(new HeightFieldGeometry(field, 0.125f, 1.25f, 1.25f), stone);

    TriangleMesh wedge =
        TriangleMesh.of(
            new float[] {0, 0, 0, 3, 0, 0, 3, 0, 2, 0, 0, 2, 0, 1, 0, 0, 1, 2},
            new int[] {4, 5, 2, 4, 2, 1, 0, 4, 1, 3, 2, 5, 0, 3, 5, 0, 5, 4});
    RigidStatic ramp = new RigidStatic("ramp", Transform.at(-5, 0, 1));
    ramp.addShape(new TriangleMeshGeometry(wedge), wood);
    scene.addAll(SerialCollection.of(field, hill, wedge, ramp));
  }

  private void addThings() {
    body("crate", Transform.at(0, 0.5f, 2), new BoxGeometry(0.5f, 0.5f, 0.5f), 10);
    body("ball", Transform.at(-4.5f, 1.25f, 2), new SphereGeometry(0.4f), 0.5f);
    body(
        "log",
        new Transform(Quat.aroundAxis(Y, 0.5), new Vec3(3, 0.3f, 2.5f)),
        new CapsuleGeometry(0.3f, 1),
        25);
    ConvexMesh gem =
        new ConvexMesh(0.5f, 0, 0, -0.5f, 0, 0, 0, 0.75f, 0, 0, -0.75f, 0, 0, 0, 0.5f, 0, 0, -0.5f);
    scene.add(gem);
    body("rock", Transform.at(-0.5f, 0.75f, -1), new ConvexMeshGeometry(gem), 40);
  }

  private void addSwing() {
    RigidStatic frame = new RigidStatic("frame", Transform.at(3, 0, -3));
    frame.addShape(new BoxGeometry(1.6f, 0.1f, 0.1f), wood).setLocalPose(Transform.at(0, 3, 0));
    frame
        .addShape(new BoxGeometry(0.1f, 1.5f, 0.1f), wood)
        .setLocalPose(Transform.at(-1.5f, 1.5f, 0));
    frame
        .addShape(new BoxGeometry(0.1f, 1.5f, 0.1f), wood)
        .setLocalPose(Transform.at(1.5f, 1.5f, 0));
    scene.add(frame);
    RigidDynamic rope =
        body(
            "rope",
            new Transform(Quat.aroundAxis(Z, Math.PI / 2), new Vec3(3, 1.9f, -3)),
            new CapsuleGeometry(0.05f, 0.95f),
            1);
    RigidDynamic seat =
        body("seat", Transform.at(3, 0.8f, -3), new BoxGeometry(0.6f, 0.05f, 0.25f), 4);

    RevoluteJoint hinge =
        join("hinge", new RevoluteJoint(), frame, rope, Transform.at(3, 2.9f, -3));
    hinge.getLimit().set(-1, 1);
    hinge.getFlags().add(RevoluteJointFlag.LIMIT_ENABLED);
    D6Joint knot = join("knot", new D6Joint(), rope, seat, Transform.at(3, 0.85f, -3));
    knot.setMotion(D6Axis.TWIST, D6Motion.FREE);
    knot.setDrive(D6Drive.TWIST, new JointDrive(50, 5));
    join("tether", new DistanceJoint(), null, seat, Transform.at(3, 0.8f, -3)).setMaxDistance(1.5f);
  }

  private RigidDynamic body(String name, Transform pose, Geometry geometry, float mass) {
    RigidDynamic body = new RigidDynamic(name, pose);
    body.addShape(geometry, wood);
    body.setMass(mass);
    scene.add(body);
    return body;
  }

  private <J extends Joint> J join(
      String name, J joint, @Nullable RigidActor first, RigidActor second, Transform frame) {
    joint.setName(name);
    joint.connect(first, second, frame);
    scene.add(joint);
    return joint;
  }
}
