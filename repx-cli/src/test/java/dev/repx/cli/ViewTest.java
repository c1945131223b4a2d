package dev.repx.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The page, in a real browser that is offline. */
class ViewTest {
  @TempDir Path folder;

  /** Returns what the page says after some steps, which must give no error in its console. */
  private String browse(Object... steps) throws IOException {
    String output =
        Tool.node(
                Stream.concat(
                        Stream.of("browse.mjs", Tool.browser(), folder.resolve("page.html")),
                        Stream.of(steps))
                    .toArray())
            .succeeds()
            .output();
    assertThat(output).startsWith("problems: []\n");
    return output;
  }

  @Test
  void aBodyIsFoundInTheListWithItsMassAndItsLine() throws IOException {
    Cli.run(folder, "view", Cli.PLAYGROUND, "-o", "page.html").exits(0);
    int line = Files.readAllLines(Cli.PLAYGROUND).indexOf("\t\t<Name>crate</Name>") - 1;
    assertThat(browse("drag", "search=CRATE dyn", "row=crate"))
        .contains(
            "list:\nPxRigidDynamic \"crate\"\nlegend:",
            "static",
            "dynamic",
            "joint",
            "playground.repx, line " + line + "\n",
            "\nMass\t10\n");
  }

  @Test
  void eachKindOfActorHasItsColour() throws IOException {
    Cli.run(folder, "view", Cli.SDK.resolve("5.6/rigid-bodies.repx"), "-o", "page.html").exits(0);
    assertThat(browse()).contains("legend:\nstatic\ndynamic\nkinematic\ntrigger\n");
  }

  @Test
  void aClickOnABodySelectsItAndItsNameStaysText() throws IOException {
    String name = "</script><img src=x onerror=alert(1)><!-- @SCENE@ $1";
    Files.writeString(
        folder.resolve("a.repx"),
        """
        <PhysXCollection version="5.6.1"><PxMaterial Id="1"/><PxRigidDynamic Name="%s" Mass="7.5" GlobalPose="0 0 0 1 40 5 -9"><Shapes><PxShape>
        <Geometry><PxCapsuleGeometry Radius="1" HalfHeight="2"/></Geometry><Materials><PxMaterialRef>1</PxMaterialRef></Materials>
        </PxShape></Shapes></PxRigidDynamic></PhysXCollection>"""
            .formatted(name.replace("<", "&lt;")));
    Cli.run(folder, "view", "a.repx", "-o", "page.html").exits(0);
    assertThat(browse("click")).contains("\nMass\t7.5\n", "\nName\t" + name + "\n");
  }

  @Test
  void aDiffListsItsChangesAndEachSelectsItsObject() throws IOException {
    String scene = Files.readString(Cli.PLAYGROUND);
    String ball =
        Pattern.compile("(?s)\t<PxRigidDynamic>\n[^\n]*\n\t\t<Name>ball<.*?</PxRigidDynamic>\n")
            .matcher(scene)
            .results()
            .findFirst()
            .orElseThrow()
            .group();
    Files.writeString(
        folder.resolve("new.repx"), scene.replace(ball, "<PxRigidStatic Name='post'/>"));
    Cli.run(folder, "set", "new.repx", "crate/GlobalPose", "0 0 0 1 3 4 5").exits(0);
    Cli.run(folder, "view", "new.repx", "--against", Cli.PLAYGROUND, "-o", "page.html").exits(0);
    assertThat(browse("row=removed"))
        .containsSubsequence(
            "list:",
            "\"crate\": GlobalPose",
            "\"post\": added",
            "\"ball\": removed",
            "legend:",
            "removed",
            "changed",
            "old pose",
            "details:\nPxRigidDynamic \"ball\"",
            "playground.repx, line");
  }

  @ParameterizedTest
  @MethodSource("dev.repx.cli.Cli#sdkScenes")
  void everySceneIsDrawnWhole(String scene) {
    assertThat(
            Cli.run(
                    folder,
                    Cli.withExternal(scene, "view", Cli.SDK.resolve(scene), "-o", "page.html"))
                .exits(0)
                .err())
        .isEmpty();
  }

  @Test
  void aDanglingReferenceOnlyWarnsButAFaultStops() throws IOException {
    assertThat(
            Cli.run(folder, "view", Cli.SDK.resolve("5.6/external-user.repx"), "-o", "page.html")
                .exits(0)
                .err())
        .contains("warning:", "dangling");
    Files.writeString(
        folder.resolve("a.repx"), Files.readString(Cli.PLAYGROUND).replace("<Mass>10", "<Mass>x"));
    Cli.run(folder, "view", "a.repx", "-o", "other.html").exits(1);
    assertThat(folder.resolve("other.html")).doesNotExist();
  }
}
