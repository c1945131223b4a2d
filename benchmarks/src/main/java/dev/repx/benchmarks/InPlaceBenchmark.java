package dev.repx.benchmarks;

import dev.repx.binary.RepB;
import dev.repx.core.SerialCollection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Opening the terrain from a binary file that the system has cached. */
@State(Scope.Benchmark)
public class InPlaceBenchmark {
  private final RepB repb = new RepB(Scenes.REGISTRY);
  private Path file = Path.of("");

  @Setup
  public void prepare() throws IOException {
    file = Files.createTempFile("terrain", ".repb");
    file.toFile().deleteOnExit();
    repb.write(Scenes.terrain(), file);
  }

  /** Only a collection ends mappings, and the system allows only so many. */
  @TearDown(org.openjdk.jmh.annotations.Level.Iteration)
  public void unmap() {
    System.gc();
  }

  @Benchmark
  public SerialCollection open() throws IOException {
    return repb.readInPlace(file).collection();
  }

  @Benchmark
  public byte[] readBytes() throws IOException {
    return Files.readAllBytes(file);
  }
}
