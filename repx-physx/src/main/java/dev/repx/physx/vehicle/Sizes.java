package dev.repx.physx.vehicle;

import java.util.List;
import java.util.function.IntFunction;

/** Resizes the lists behind properties that are indexed by number. */
final class Sizes {
  private Sizes() {}

  static <T> void resize(List<T> list, int size, IntFunction<T> create) {
    while (list.size() < size) {
      list.add(create.apply(list.size()));
    }
    list.subList(size, list.size()).clear();
  }
}
