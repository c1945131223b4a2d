package dev.repx.merge;

import org.jspecify.annotations.Nullable;

/** One object in the revisions that have it. A diff has only a base and ours. */
final class Lineage {
  final int number;
  @Nullable Entity base;
  @Nullable Entity ours;
  @Nullable Entity theirs;

  Lineage(int number) {
    this.number = number;
  }
}
