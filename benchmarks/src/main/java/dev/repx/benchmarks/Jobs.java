package dev.repx.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times jobs. Those that are to be compared take turns, so that they meet the same conditions. */
final class Jobs {
  /** One round of one job, which adds its times. */
  interface Job {
    void run(Timing timing) throws IOException, RunnerException;
  }

  private static final int ROUNDS = 3;
  private static final int PROCESS_RUNS = 10;
  private static final String JAVA =
      Path.of(System.getProperty("java.home", ""), "bin", "java").toString();

  private Jobs() {}

  static List<Timing> byTurns(Job... jobs) throws IOException, RunnerException {
    List<Timing> timings = Stream.generate(Timing::new).limit(jobs.length).toList();
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < jobs.length; i++) {
        jobs[i].run(timings.get(i));
        System.err.print('.');
      }
    }
    return timings;
  }

  /** Returns a JMH benchmark in a JVM of its own. */
  static Job jmh(String method, String heap, String parameter, String value) {
    return timing -> {
      RunResult result =
          new Runner(
                  options(method, heap)
                      .param(parameter, value)
                      .addProfiler(GCProfiler.class)
                      .build())
              .runSingle();
      result
          .getAggregatedResult()
          .getIterationResults()
          .forEach(iteration -> timing.times.add(iteration.getPrimaryResult().getScore()));
      timing.allocated =
          requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
    };
  }

  /** A heap that is touched ahead keeps page faults out of the times. */
  private static ChainedOptionsBuilder options(String method, String heap) {
    return new OptionsBuilder()
        .include("\\." + method + "$")
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MILLISECONDS)
        .forks(1)
        .warmupIterations(1)
        .warmupTime(TimeValue.seconds(4))
        .measurementIterations(3)
        .measurementTime(TimeValue.milliseconds(700))
        .jvmArgs("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch")
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  /** Returns the times of two jobs of {@link PairBenchmark}. */
  static List<Timing> paired(String ours, String peer, String heap) throws RunnerException {
    RunResult result =
        new Runner(
                options("PairBenchmark.both", heap)
                    .forks(ROUNDS)
                    .warmupTime(TimeValue.seconds(7))
                    .param("ours", ours)
                    .param("peer", peer)
                    .build())
            .runSingle();
    List<Timing> timings = List.of(new Timing(), new Timing());
    result
        .getAggregatedResult()
        .getIterationResults()
        .forEach(
            iteration -> {
              ToDoubleFunction<String> sum =
                  name -> requireNonNull(iteration.getSecondaryResults().get(name)).getScore();
              timings
                  .get(0)
                  .times
                  .add(sum.applyAsDouble("ourNanos") / sum.applyAsDouble("turns") / 1e6);
              timings
                  .get(1)
                  .times
                  .add(sum.applyAsDouble("peerNanos") / sum.applyAsDouble("turns") / 1e6);
            });
    System.err.print('.');
    return timings;
  }

  /** Returns a whole process, timed from outside. */
  static Job process(String... command) {
    return timing -> {
      for (int run = 0; run < PROCESS_RUNS; run++) {
        long start = System.nanoTime();
        output(new ProcessBuilder(command));
        timing.times.add((System.nanoTime() - start) / 1e6);
      }
    };
  }

  static Job oneLineProgram() {
    return process(JAVA, "-cp", "benchmarks/target/classes", OneLine.class.getName());
  }

  /** Returns the SDK's loading of a file. It adds the times of saving it to another timing. */
  static Job physx(Path file, Timing saving) {
    return timing ->
        output(new ProcessBuilder("node", "benchmarks/target/node/time.mjs", file.toString()))
            .lines()
            .forEach(
                line -> {
                  timing.times.add(Double.parseDouble(line.substring(0, line.indexOf(' '))));
                  saving.times.add(Double.parseDouble(line.substring(line.indexOf(' '))));
                });
  }

  /** Runs a process that must succeed. */
  static String output(ProcessBuilder builder) throws IOException {
    Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(builder.command() + " failed");
    }
    return output;
  }
}
