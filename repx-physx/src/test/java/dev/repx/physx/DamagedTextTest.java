package dev.repx.physx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;

class DamagedTextTest {
  private static final List<String> PIECES =
      List.of(
          "<",
          ">",
          "&",
          "\"",
          "/",
          " ",
          "\n",
          "\r",
          "0",
          "-",
          ",",
          "x",
          "\u00e9",
          "\0",
          "<!-- c -->",
          "<![CDATA[1]]>",
          "<?pi?>",
          "&#x0A;",
          "<Id>3</Id>",
          "<Mass/>",
          "<Odd a=\"1\">t<b/></Odd>",
          " null=\"true\"",
          " Name=\"n\"",
          "\n<<<<<<< a\n",
          "\n=======\n");

  @net.jqwik.api.Property(seed = "5", tries = 600)
  void anyDamageGivesAResultOrADiagnostic(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            ByHand.with("5.6.1", List.of("5.6.1", "3.4.3", "1.0").get(random.nextInt(3))));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int anywhere = random.nextInt(text.length());
      int at =
          random.nextBoolean()
              ? anywhere
              : Math.max(0, text.indexOf(">", anywhere) + random.nextInt(2));
      text.replace(
          at, at + (random.nextInt(4) == 0 ? 1 : 0), PIECES.get(random.nextInt(PIECES.size())));
    }
    DocumentFuzzer.fuzzerTestOneInput(text.toString().getBytes(UTF_8));
  }
}
