package dev.repx.physx;

import static dev.repx.physx.Corpus.first;
import static dev.repx.physx.Corpus.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.repx.core.ReadResult;
import dev.repx.core.SerialObject;
import dev.repx.core.value.Floats;
import dev.repx.core.value.Transform;
import dev.repx.core.value.Vec3;
import dev.repx.physx.articulation.ArticulationJoint;
import dev.repx.physx.joint.D6Drive;
import dev.repx.physx.joint.D6Joint;
import dev.repx.physx.joint.DistanceJoint;
import dev.repx.physx.particle.ParticleFluid;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UpgradeTest {
  private static final String BODY = "<PxRigidDynamic><Id>1</Id></PxRigidDynamic>";

  private static <T> T upgraded(String version, String objects, Class<T> type) throws IOException {
    ReadResult result = read(version, objects);
    assertThat(result.diagnostics()).isEmpty();
    assertThat(result.collection().header().version()).isEqualTo(PhysX.V3_4);
    return first(result.collection(), type);
  }

  @Test
  void version1HasOtherNamesAndDefaults() throws IOException {
    RigidDynamic body =
        upgraded(
            "1.0",
            "<PxRigidDynamic><MassSpaceInertia>1 2 3</MassSpaceInertia><SleepEnergyThreshold>0.25</SleepEnergyThreshold></PxRigidDynamic>",
            RigidDynamic.class);
    assertThat(body)
        .extracting("massSpaceInertiaTensor", "sleepThreshold", "mass", "maxAngularVelocity")
        .containsExactly(new Vec3(1, 2, 3), 0.25f, 0f, 7f);
    assertThat(
            upgraded(
                    "1.0",
                    "<PxRigidDynamic><SleepThreshold>0.5</SleepThreshold></PxRigidDynamic>",
                    RigidDynamic.class)
                .getSleepThreshold())
        .isEqualTo(0.5f);
    assertThat(upgraded("3.1.1", BODY, RigidDynamic.class).getMass()).isEqualTo(1);
  }

  @Test
  void aJointsMissingActorIsTheWorld() throws IOException {
    Joint oldest =
        upgraded(
            "1.0",
            BODY
                + "<PxFixedJoint><Actor1>1</Actor1><LocalPose1>0 0 0 1 1 2 3</LocalPose1></PxFixedJoint>",
            Joint.class);
    Joint later =
        upgraded(
            "3.2.0",
            BODY + "<PxD6Joint><Actors><actor1>1</actor1></Actors></PxD6Joint>",
            Joint.class);
    assertThat(List.of(oldest, later))
        .allMatch(
            joint -> joint.getActors().actor0() == null && joint.getActors().actor1() != null);
    assertThat(oldest.getLocalPose(JointActor.ACTOR1)).isEqualTo(Transform.at(1, 2, 3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0", "3.0", "3.1", "3.2.0", "3.2.1", "3.3.4"})
  void anOldKinematicBodyStaysKinematic(String version) throws IOException {
    RigidDynamic body =
        upgraded(
            version,
            "<pxrigiddynamic><rigiddynamicflags>eKINEMATIC</rigiddynamicflags><ClientBehaviorBits>10</ClientBehaviorBits></pxrigiddynamic>",
            RigidDynamic.class);
    assertThat(body.isKinematic()).isTrue();
    assertThat(body.getClientBehaviorFlags())
        .containsExactly(
            ClientBehaviorFlag.REPORT_TO_FOREIGN_CLIENTS_CONTACT_NOTIFY,
            ClientBehaviorFlag.REPORT_TO_FOREIGN_CLIENTS_SCENE_QUERY);
  }

  @Test
  void springsBecomeStiffness() throws IOException {
    assertThat(
            upgraded(
                    "3.2.0",
                    "<PxDistanceJoint><Spring>5</Spring></PxDistanceJoint>",
                    DistanceJoint.class)
                .getStiffness())
        .isEqualTo(5);
    D6Joint joint =
        upgraded(
            "3.2.0",
            "<PxD6Joint><TwistLimit><Spring>6</Spring></TwistLimit><Drive><eX><Spring>7</Spring></eX></Drive></PxD6Joint>",
            D6Joint.class);
    assertThat(
            List.of(
                joint.getTwistLimit().stiffness,
                joint.getDrive(D6Drive.X).stiffness,
                joint.getSwingLimit().contactDistance))
        .containsExactly(6f, 7f, 0.05f);
  }

  @Test
  void unusableArticulationLimitsBecomeTheDefaults() throws IOException {
    ArticulationJoint joint =
        upgraded(
            "3.2.0",
            "<PxArticulation><Links><PxArticulationLink><Joint><TangentialSpring>2</TangentialSpring><SwingLimit><zLimit>0</zLimit><yLimit>0.5</yLimit></SwingLimit>"
                + "<TwistLimit><lower>0</lower><upper>0</upper></TwistLimit></Joint></PxArticulationLink></Links></PxArticulation>",
            ArticulationJoint.class);
    assertThat(joint.getSwingLimit()).isEqualTo(new ArticulationJoint.SwingLimit(0.785398f, 0.5f));
    assertThat(joint.getTwistLimit()).isEqualTo(new ArticulationJoint().getTwistLimit());
    assertThat(joint.getTangentialStiffness()).isEqualTo(2);
  }

  @Test
  void oldParticlesKeepTheirBuffers() throws IOException {
    assertThat(
            upgraded(
                    "3.2.0",
                    "<PxParticleFluid><PositionBuffer>1 2 3</PositionBuffer></PxParticleFluid>",
                    ParticleFluid.class)
                .getPositions())
        .isEqualTo(Floats.of(1, 2, 3));
  }

  @Test
  void whatCannotBeUpgradedIsReported() throws IOException {
    ReadResult result =
        read(
            "3.1",
            "<PxMaterial><DynamicFrictionV>0.3</DynamicFrictionV><StaticFrictionV>0</StaticFrictionV></PxMaterial>\n<PxCloth><Id>2</Id></PxCloth>");
    assertThat(result.diagnostics())
        .map(d -> d.line() + " " + d.code())
        .containsExactly("2 lost-value", "3 lost-value");
    assertThat(result.collection()).map(SerialObject::typeName).containsExactly("PxMaterial");
  }

  @Test
  void faultsInAnOldFileKeepTheirPlaces() throws IOException {
    assertThat(
            read("3.2.0", "<PxTriangleMesh><Points>1 2\n  x</Points></PxTriangleMesh>")
                .diagnostics())
        .singleElement()
        .asString()
        .startsWith("scene.repx:3:3: error: PxBVH33TriangleMesh, Points");
  }
}
