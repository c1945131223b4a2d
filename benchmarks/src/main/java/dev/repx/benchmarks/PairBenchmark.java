package dev.repx.benchmarks;

import java.util.concurrent.Callable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Runs two jobs by turns in one JVM, and adds up the time of each. On a shared machine the speed
 * changes by half from one second to the next, and only turns this short give a steady ratio.
 */
@State(Scope.Thread)
public class PairBenchmark {
  /** Each job is a benchmark's method and its parameter, such as {@code plain read kryo}. */
  @Param("plain read repb")
  public String ours = "";

  @Param("plain read kryo")
  public String peer = "";

  private Callable<?> ourJob = () -> 0;
  private Callable<?> peerJob = () -> 0;

  /** The sums of one iteration. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Sums {
    public long turns;
    public long ourNanos;
    public long peerNanos;

    @Setup(Level.Iteration)
    public void clear() {
      turns = ourNanos = peerNanos = 0;
    }
  }

  @Setup
  public void prepare() throws Exception {
    ourJob = job(ours.split(" ", -1));
    peerJob = job(peer.split(" ", -1));
  }

  private static Callable<?> job(String[] words) throws Exception {
    if (words[0].equals("plain")) {
      PlainBenchmark plain = new PlainBenchmark();
      plain.name = words[2];
      plain.prepare();
      return switch (words[1]) {
        case "read" -> plain::read;
        case "scan" -> plain::scan;
        default -> plain::write;
      };
    }
    if (words[0].equals("scene")) {
      SceneBenchmark scene = new SceneBenchmark();
      scene.workload = words[2];
      scene.prepare();
      return words[1].equals("read") ? scene::read : scene::scan;
    }
    InPlaceBenchmark terrain = new InPlaceBenchmark();
    terrain.prepare();
    return words[1].equals("open") ? terrain::open : terrain::readBytes;
  }

  @Benchmark
  public void both(Sums sums, Blackhole results) throws Exception {
    long start = System.nanoTime();
    results.consume(ourJob.call());
    long middle = System.nanoTime();
    results.consume(peerJob.call());
    sums.peerNanos += System.nanoTime() - middle;
    sums.ourNanos += middle - start;
    sums.turns++;
  }
}
