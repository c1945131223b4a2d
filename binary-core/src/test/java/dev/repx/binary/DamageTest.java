package dev.repx.binary;

import static dev.repx.binary.Samples.graph;
import static dev.repx.binary.Samples.read;
import static dev.repx.binary.Samples.registry;
import static dev.repx.binary.Samples.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.repx.core.Diagnostic;
import dev.repx.core.SerialCollection;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamageTest {
  private final RepB repb = new RepB(registry());
  private final byte[] sound = write(repb, graph());

  @Test
  void everyTruncationIsRefused() {
    for (int length = 0; length < sound.length; length++) {
      assertThat(read(repb, Arrays.copyOf(sound, length)).diagnostics())
          .singleElement()
          .asString()
          .contains("error: the file ends too early");
    }
  }

  @Test
  void everyFlippedBitIsRefused() {
    for (int bit = 0; bit < 8 * sound.length; bit++) {
      byte[] bytes = sound.clone();
      bytes[bit / 8] ^= (byte) (1 << bit % 8);
      List<Diagnostic> diagnostics = read(repb, bytes).diagnostics();
      assertThat(
              diagnostics.size() == 1
                  && Set.of("damaged", "truncated", "not-repx").contains(diagnostics.get(0).code()))
          .as("bit %d: %s", bit, diagnostics)
          .isTrue();
    }
  }

  @Test
  void aFalseCountAllocatesNothing() {
    byte[] bytes = sound.clone();
    ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    file.putInt(file.getInt(64 + 7 * 8), Integer.MAX_VALUE);
    assertThat(read(repb, BinaryFuzzer.sealed(bytes)).diagnostics())
        .singleElement()
        .asString()
        .contains("a count of 2147483646", "more than its part has room for");
  }

  @Test
  void aLaterFormatAndTheSdksOwnAreNamed() {
    byte[] later = sound.clone();
    later[8] = 2;
    assertThat(read(repb, BinaryFuzzer.sealed(later)).diagnostics())
        .singleElement()
        .asString()
        .contains("has format 2", "use a newer release");
    assertThat(read(repb, "SEBD....".getBytes(UTF_8)).diagnostics())
        .singleElement()
        .asString()
        .contains("a binary collection of the PhysX SDK");
  }

  @net.jqwik.api.Property(seed = "5", tries = 40)
  void anyChangeUnderARightChecksumGivesAResultOrADiagnostic(
      @ForAll long seed, @ForAll Platform platform) {
    Random random = new Random(seed);
    byte[] original = write(repb.withPlatform(platform), graph());
    int[] telling = {0, 1, 2, 3, 6, 12, 16, 0x7f, 0x80, 0xff};
    for (int round = 0; round < 150; round++) {
      byte[] bytes = original.clone();
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        bytes[20 + random.nextInt(bytes.length - 20)] =
            (byte) telling[random.nextInt(telling.length)];
      }
      org.assertj.core.api.Assertions.assertThatCode(() -> BinaryFuzzer.fuzzerTestOneInput(bytes))
          .doesNotThrowAnyException();
    }
  }

  @Test
  void aMappedFileIsCheckedToItsEnd(@TempDir Path folder) throws IOException {
    Samples.Item item = new Samples.Item();
    item.blob = ByteBuffer.allocate(500_000);
    byte[] large = write(repb, SerialCollection.of(item));
    Path file = folder.resolve("large.repb");
    assertThat(repb.readInPlace(Files.write(file, large)).diagnostics()).isEmpty();
    for (int at : new int[] {8, 13, 200, 131_072, large.length - 1}) {
      byte[] bytes = large.clone();
      bytes[at] ^= 1;
      assertThat(repb.readInPlace(Files.write(file, bytes)).diagnostics())
          .singleElement()
          .asString()
          .contains("checksum");
    }
    assertThat(repb.readInPlace(Files.write(file, new byte[0])).diagnostics())
        .map(Diagnostic::code)
        .containsExactly("truncated");
  }
}
