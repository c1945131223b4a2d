package dev.repx.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The times of one job over all rounds, in milliseconds, and the bytes that one run allocates. */
final class Timing {
  private final List<Double> times = new ArrayList<>();
  double allocated;

  void add(double milliseconds) {
    times.add(milliseconds);
  }

  /** Other work on the machine only ever adds time, so this is the steadiest figure. */
  double fastest() {
    return Collections.min(times);
  }

  double median() {
    return times.stream().sorted().toList().get(times.size() / 2);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        (fastest() < 10 ? "%.2f" : "%,.0f") + " ms (+%.0f%%)",
        fastest(),
        100 * (median() / fastest() - 1));
  }
}
