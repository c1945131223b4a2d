package dev.repx.benchmarks;

/** What the start of the {@code repx} command is measured against. */
public final class OneLine {
  private OneLine() {}

  /** Prints one line. */
  public static void main(String[] args) {
    System.out.println("one line");
  }
}
