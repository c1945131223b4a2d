package dev.repx.core.internal.graph;

import dev.repx.core.internal.model.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values of a property that is indexed by number, collected before they are set. */
public final class Run {
  private long[] bits = new long[8];
  private final List<@Nullable Object> values = new ArrayList<>();
  private boolean pending;

  public int size() {
    return values.size();
  }

  public void addBits(long value) {
    if (values.size() >= bits.length) {
      bits = Arrays.copyOf(bits, values.size() * 2);
    }
    bits[values.size()] = value;
    values.add(null);
  }

  public void add(@Nullable Object value) {
    pending |= value instanceof Pending;
    values.add(value);
  }

  /** Returns this run, or a pending one if any of its values is. */
  public Object finish() {
    return !pending
        ? this
        : Pending.of(
            () -> {
              values.replaceAll(Pending::resolved);
              return this;
            });
  }

  void setOn(Member member, Object owner) {
    member.makeRoom(owner, size());
    for (int i = 0; i < size(); i++) {
      Object value = values.get(i);
      if (value == Pending.ABSENT) {
        continue;
      }
      if (member.primitive) {
        member.property.setBits(owner, i, bits[i]);
      } else {
        member.property.set(owner, i, value);
      }
    }
  }
}
