package dev.repx.core.internal.graph;

import org.jspecify.annotations.Nullable;

/** A value that cannot be built yet, since it refers to an object further down the file. */
public interface Pending {
  /** Stands for a value that is empty or faulty, so that its property keeps what it has. */
  Object ABSENT = new Object();

  /** Builds the value, or returns {@link #ABSENT}. It is called once, when all objects exist. */
  @Nullable Object resolve();

  static @Nullable Object resolved(@Nullable Object value) {
    return value instanceof Pending pending ? pending.resolve() : value;
  }
}
