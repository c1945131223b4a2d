package dev.repx.core.internal.model;

import java.util.EnumSet;
import java.util.Set;

/** A set of up to 64 enum constants. Bit i stands for ordinal i. */
public record FlagsType(EnumType constants) implements ValueType {
  @Override
  public Kind kind() {
    return Kind.FLAGS;
  }

  public long toBits(Object set) {
    long bits = 0;
    for (Object flag : (Set<?>) set) {
      bits |= 1L << ((Enum<?>) flag).ordinal();
    }
    return bits;
  }

  public Set<?> toSet(long bits) {
    return toEnumSet(bits);
  }

  @SuppressWarnings("unchecked") // The class and the values are those of one enum.
  private <E extends Enum<E>> Set<E> toEnumSet(long bits) {
    Set<E> set = EnumSet.noneOf((Class<E>) constants.javaClass());
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      set.add((E) constants.value(Long.numberOfTrailingZeros(rest)));
    }
    return set;
  }
}
