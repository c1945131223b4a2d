package dev.repx.merge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.repx.core.RepX;
import dev.repx.core.RepXDocument;
import dev.repx.core.SerialObject;
import dev.repx.core.SerializationRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DiffTest {
  private static String body(int id, String name, String more) {
    return "<PxRigidDynamic Id='" + id + "' Name='" + name + "'>" + more + "</PxRigidDynamic>";
  }

  private static String shape(int material) {
    return "<Shapes><PxShape><Geometry><PxSphereGeometry Radius='1'/></Geometry><Materials><PxMaterialRef>"
        + material
        + "</PxMaterialRef></Materials></PxShape></Shapes>";
  }

  private static List<String> diff(String before, String after) {
    return Scenes.diff(Scenes.file(before), Scenes.file(after));
  }

  @ParameterizedTest
  @MethodSource("dev.repx.merge.Scenes#sdkScenes")
  void idsOrderAndLayoutAreNoChanges(String scene) throws IOException {
    for (int seed = 0; seed < 3; seed++) {
      assertThat(
              Scenes.diff(
                  scene, Scenes.withObjectsShuffled(Scenes.withOtherIds(scene, seed), seed)))
          .isEmpty();
    }
    ByteArrayOutputStream converted = new ByteArrayOutputStream();
    Scenes.REPX.write(Scenes.REPX.check(scene.getBytes(UTF_8), "a.repx").collection(), converted);
    assertThat(Scenes.diff(scene, converted.toString(UTF_8))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("dev.repx.merge.Scenes#sdkScenes")
  void findsOneChangedValueAmongNewIdsWithoutNames(String scene) {
    String unnamed = scene.replaceAll("<Name >[^<]*</Name>", "");
    Pattern.compile("(<(?:Mass|StaticFriction|Radius|InvMassScale0|RestOffset) >)[^<]*")
        .matcher(unnamed)
        .results()
        .limit(12)
        .forEach(
            match -> {
              String changed =
                  unnamed.substring(0, match.end(1)) + "77.5" + unnamed.substring(match.end());
              assertThat(Scenes.diff(unnamed, Scenes.withOtherIds(changed, match.start())))
                  .singleElement()
                  .asString()
                  .endsWith(" -> 77.5");
            });
  }

  @Test
  void printsALineAChange() {
    assertThat(
            diff(
                "<UpVector>0 1 0</UpVector>"
                    + body(1, "crate", "<Mass>10</Mass>")
                    + body(2, "old", "<Mass>3</Mass>")
                    + "<PxRigidStatic Id='3' Name='wall'/>",
                body(
                        1,
                        "crate",
                        "<Mass>12</Mass><AngularDamping>0.05</AngularDamping><Note>x</Note>"
                            + shape(9))
                    + body(2, "new", "<Mass>3</Mass>")
                    + "<PxMaterial Id='9'/>"))
        .containsExactly(
            "header: UpVector 0 1 0 -> 0 0 0",
            "PxRigidDynamic \"crate\": Shapes/0 added (PxShape)",
            "PxRigidDynamic \"crate\": Mass 10 -> 12",
            "PxRigidDynamic \"crate\": Note added (x)",
            "PxRigidDynamic \"old\": renamed to \"new\"",
            "PxMaterial #9: added",
            "PxRigidStatic \"wall\": removed");
  }

  @Test
  void anIdThatIsReusedDoesNotMakeTwoObjectsOne() {
    String floor = "<PxRigidStatic Id='1' Name='floor'/>";
    assertThat(
            diff(
                floor + body(2, "crate", "<Mass>10</Mass><LinearDamping>1</LinearDamping>"),
                floor + body(2, "ball", "<Mass>2</Mass><WakeCounter>0</WakeCounter>")))
        .containsExactly("PxRigidDynamic \"ball\": added", "PxRigidDynamic \"crate\": removed");
  }

  @Test
  void referencesCompareByWhatTheyPointTo() {
    String materials =
        "<PxMaterial Id='1' Restitution='0.1'/><PxMaterial Id='2' Restitution='0.2'/>";
    String swapped = "<PxMaterial Id='2' Restitution='0.1'/><PxMaterial Id='1' Restitution='0.2'/>";
    assertThat(diff(materials + body(3, "a", shape(1)), swapped + body(3, "a", shape(2))))
        .isEmpty();
    assertThat(diff(materials + body(3, "a", shape(1)), swapped + body(3, "a", shape(1))))
        .containsExactly(
            "PxRigidDynamic \"a\": Shapes/0/Materials/0 PxMaterial #2 -> PxMaterial #1");
    assertThat(diff(body(3, "a", shape(7)), body(4, "a", shape(8))))
        .containsExactly("PxRigidDynamic \"a\": Shapes/0/Materials/0 #7 -> #8");
  }

  @Test
  void aCopyDoesNotTakeThePlaceOfItsOriginal() {
    assertThat(
            diff(
                "<PxMaterial Id='1' Restitution='0.1'/>" + body(3, "a", shape(1)),
                "<PxMaterial Id='1' Restitution='0.5'/><PxMaterial Id='2' Restitution='0.1'/>"
                    + body(3, "a", shape(1))))
        .containsExactly("PxMaterial #1: Restitution 0.1 -> 0.5", "PxMaterial #2: added");
  }

  @Test
  void tellsNamesakesApartByContent() {
    String pose = "<GlobalPose>0 0 0 1 %d 0 0</GlobalPose><Mass>%d</Mass>";
    assertThat(
            diff(
                body(1, "brick", pose.formatted(1, 5))
                    + body(2, "brick", pose.formatted(2, 5))
                    + body(3, "brick", pose.formatted(3, 5)),
                body(7, "brick", pose.formatted(3, 8))
                    + body(8, "brick", pose.formatted(2, 5))
                    + body(9, "brick", pose.formatted(1, 6))))
        .containsExactly(
            "PxRigidDynamic \"brick\": Mass 5 -> 8 (#7)",
            "PxRigidDynamic \"brick\": Mass 5 -> 6 (#9)");
  }

  @Test
  void summarisesBuffers() {
    String mesh =
        "<PxBVH34TriangleMesh Id='1'><Points>%s"
            + " 1 2 3".repeat(4997)
            + "</Points><Triangles>%s</Triangles></PxBVH34TriangleMesh>";
    assertThat(
            diff(
                mesh.formatted("0 0 0 1 0 0 0 1 0", "0 1 2"),
                mesh.formatted("0 0.02 0 1.01 0 0 0 1 0.001", "0 1 2 3 4 5")))
        .containsExactly(
            "PxBVH34TriangleMesh #1: Points: 3 of 5,000 moved, at most 0.02",
            "PxBVH34TriangleMesh #1: Triangles: 1 -> 2 items");
  }

  @Test
  void countsNoiseUnlessTheToleranceIsZero() {
    RepXDocument before =
        Scenes.open(
            Scenes.file(
                body(
                    1,
                    "a",
                    "<LinearVelocity>100 0 0</LinearVelocity><GlobalPose>0 0 0 1 9000 0 0</GlobalPose>")));
    RepXDocument after = before.set("a/LinearVelocity", "100 0.0009 0");
    assertThat(SceneDiff.of(before, after).changes()).isEmpty();
    assertThat(SceneDiff.of(before, after).noiseCount()).isEqualTo(1);
    assertThat(SceneDiff.of(before, after, 0).changes()).hasSize(1);
    assertThat(SceneDiff.of(before, before.set("a/LinearVelocity", "100 0.0011 0")).changes())
        .hasSize(1);
    assertThat(
            SceneDiff.of(before, before.set("a/GlobalPose", "0 0.04 0 0.9992 9000 0 0")).changes())
        .hasSize(1);
  }

  @Test
  void followsUnknownTypesAndOldVersions() {
    String lamp =
        "<PxMaterial Id='%1$d'/><Lamp><Id>%2$d</Id><Name>desk</Name><Shade>%1$d</Shade><Bulb Watts='%3$s'/></Lamp>";
    assertThat(diff(lamp.formatted(700001, 5, "60"), lamp.formatted(800001, 6, "60.0"))).isEmpty();
    assertThat(diff(lamp.formatted(1, 5, "60"), lamp.formatted(2, 6, "40")))
        .containsExactly("Lamp \"desk\": Bulb/Watts 60 -> 40");
    String old =
        "<PhysX30Collection version='%s'><PxRigidDynamic Id='1'><%2$s>eKINEMATIC</%2$s></PxRigidDynamic></PhysX30Collection>";
    assertThat(
            Scenes.diff(
                old.formatted("3.2.0", "RigidDynamicFlags"),
                old.formatted("3.4.3", "RigidBodyFlags")))
        .isEmpty();
  }

  public static class Event implements SerialObject {
    public double time;
  }

  @Test
  void aDoubleHasFarLessNoiseThanAFloat() {
    String event = Scenes.file("<Event Id='1'><Time>%s</Time></Event>");
    for (RepX repx :
        List.of(Scenes.REPX, new RepX(new SerializationRegistry().register(Event.class)))) {
      Function<String, SceneDiff> to =
          time ->
              SceneDiff.of(
                  repx.open(event.formatted("1700000000.5").getBytes(UTF_8), "a"),
                  repx.open(event.formatted(time).getBytes(UTF_8), "b"));
      assertThat(to.apply("1700000060.5").changes()).hasSize(1);
      assertThat(to.apply("1700000000.500001").changes()).isEmpty();
    }
  }

  @Test
  void aPropertyThatAVersionLacksIsRemovedAndNotReset() {
    String scene =
        "<PhysXCollection version='%s'><PxFixedJoint Id='1'>%s</PxFixedJoint></PhysXCollection>";
    assertThat(
            Scenes.diff(
                scene.formatted(
                    "4.1.2", "<ProjectionLinearTolerance>2</ProjectionLinearTolerance>"),
                scene.formatted("5.6.1", "")))
        .contains("PxFixedJoint #1: ProjectionLinearTolerance removed (2)");
  }
}
