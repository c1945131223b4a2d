package dev.repx.merge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.repx.core.RepXDocument;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RenumberingTest {
  private static String stable(String xml) {
    return Scenes.text(Renumbering.withStableIds(Scenes.open(xml)).toBytes());
  }

  private static long differingLines(String a, String b) {
    List<String> left = a.lines().toList();
    List<String> right = b.lines().toList();
    assertThat(right).hasSameSizeAs(left);
    return IntStream.range(0, left.size()).filter(i -> !left.get(i).equals(right.get(i))).count();
  }

  @ParameterizedTest
  @MethodSource("dev.repx.merge.Scenes#sdkScenes")
  void twoExportsGetTheSameBytesAndOneValueChangesOneLine(String named) {
    for (String scene : List.of(named, named.replaceAll("<Name >[^<]*</Name>", ""))) {
      String stable = stable(scene);
      assertThat(stable(Scenes.withOtherIds(scene, 1))).isEqualTo(stable);
      assertThat(stable(stable)).isEqualTo(stable);
      assertThat(Scenes.diff(scene, stable)).isEmpty();
      assertThat(Scenes.REPX.check(stable.getBytes(UTF_8), "a.repx").diagnostics()).isEmpty();
      String changed =
          scene.replaceFirst(
              "<(StaticFriction|SleepThreshold|Damping|ParticleMass) >[^<]*", "<$1 >0.123");
      assertThat(differingLines(stable, stable(Scenes.withOtherIds(changed, 2))))
          .isEqualTo(changed.equals(scene) ? 0 : 1);
    }
  }

  @Test
  void theOrderOfAnExportDoesNotMatterAndANewObjectRenumbersNoOther() throws IOException {
    String scene = Files.readString(Scenes.SDK.resolve("5.6/rigid-bodies.repx"));
    assertThat(stable(Scenes.withObjectsShuffled(scene, 3))).isEqualTo(stable(scene));
    String material =
        Pattern.compile("<PxMaterialRef >(\\d+)")
            .matcher(scene)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    String added =
        "<PxMaterial Id='777'/><PxRigidDynamic Id='778' Name='a newcomer'><Shapes><PxShape><Materials><PxMaterialRef>"
            + material
            + "</PxMaterialRef></Materials></PxShape></Shapes></PxRigidDynamic>";
    assertThat(stable(scene.replaceFirst("<PxMaterial >", added + "$0")).lines().toList())
        .containsSubsequence(stable(scene).lines().toList());
  }

  @Test
  void leavesWordsExternalIdsAndDoubtfulIdsAlone() {
    RepXDocument result =
        Renumbering.withStableIds(
            Scenes.open(
                Scenes.file(
                    "<PxMaterial Id='steel'/><PxMaterial Id='3'/><Lamp Id='4' Shade='3'/><PxFixedJoint Id='6'><Actors actor0='99'/></PxFixedJoint>")));
    assertThat(Scenes.text(result.toBytes()))
        .contains(">steel<", "<Id>3<", "<actor0>99<")
        .doesNotContain("<Id>6<", "Id=\"4\"");
    assertThat(result.warnings())
        .anyMatch(warning -> warning.message().startsWith("PxMaterial #3 keeps its id"));
  }
}
