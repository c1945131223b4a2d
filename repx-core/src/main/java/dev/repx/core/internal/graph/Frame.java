package dev.repx.core.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.repx.core.internal.model.Member;
import dev.repx.core.internal.model.StructType;
import dev.repx.properties.Property;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values that were read for one struct. Collecting them first lets the setters run in the
 * class's order whatever the file's, and gives a record its constructor's arguments.
 */
public final class Frame {
  /** The place of a value that has no line. */
  public static final long NOWHERE = 1;

  public long[] bits = new long[8];
  public @Nullable Object[] values = new Object[8];

  /** Where each slot was read; 0 while it is empty. */
  public long[] places = new long[8];

  private @Nullable Frame inner;

  /** Returns the emptied frame for a struct inside this one. Frames are reused. */
  public Frame enter(StructType type) {
    Frame frame = inner;
    if (frame == null) {
      inner = frame = new Frame();
    }
    int slots = type.slotCount();
    if (frame.places.length < slots) {
      frame.bits = new long[slots];
      frame.values = new Object[slots];
      frame.places = new long[slots];
    }
    Arrays.fill(frame.places, 0, slots, 0);
    return frame;
  }

  public boolean has(Member member) {
    return places[member.slot] != 0;
  }

  public void putBits(Member member, long value, long place) {
    bits[member.slot] = value;
    places[member.slot] = place;
  }

  public void put(Member member, @Nullable Object value, long place) {
    if (value != Pending.ABSENT) {
      values[member.slot] = value;
      places[member.slot] = place;
    }
  }

  /**
   * Sets the values on {@code base}, or builds a record from them and the rest of {@code base}.
   * Returns the result, a {@link Pending} one, or {@link Pending#ABSENT} after a fault.
   */
  public Object apply(StructType type, @Nullable Object base, Assembly assembly, long place) {
    return type.isRecord()
        ? record(type, base, assembly, place)
        : fill(type, requireNonNull(base), assembly);
  }

  private Object fill(StructType type, Object owner, Assembly assembly) {
    List<Runnable> later = null;
    for (Member member : type.stored()) {
      int slot = member.slot;
      if (places[slot] == 0) {
        continue;
      }
      boolean primitive = member.primitive && member.form == Member.Form.VALUE;
      if (!primitive && values[slot] instanceof Pending pending) {
        Site site = assembly.site(0).child(member.path, places[slot]);
        later = later == null ? new ArrayList<>() : later;
        later.add(() -> assembly.attempt(site, () -> set(member, owner, pending.resolve())));
        continue;
      }
      try {
        if (primitive) {
          member.property.setBits(owner, member.index, bits[slot]);
        } else {
          set(member, owner, values[slot]);
        }
      } catch (RuntimeException refused) {
        assembly.refused(assembly.site(0).child(member.path, places[slot]), refused);
      }
    }
    List<Runnable> rest = later;
    return rest == null
        ? owner
        : (Pending)
            () -> {
              rest.forEach(Runnable::run);
              return owner;
            };
  }

  private static void set(Member member, Object owner, @Nullable Object value) {
    if (value instanceof Run run) {
      run.setOn(member, owner);
    } else if (value != Pending.ABSENT) {
      member.set(owner, value);
    }
  }

  private Object record(StructType type, @Nullable Object base, Assembly assembly, long place) {
    List<Property> components = type.metadata().components();
    boolean pending = false;
    for (int i = 0; i < components.size(); i++) {
      Property component = components.get(i);
      boolean primitive = component.type() instanceof Class<?> plain && plain.isPrimitive();
      if (places[i] != 0) {
        pending |= !primitive && values[i] instanceof Pending;
      } else if (primitive) {
        bits[i] = base == null ? 0 : component.getBits(base, 0);
      } else {
        values[i] = base == null ? null : component.get(base, 0);
      }
      if (primitive) {
        values[i] = null;
      }
    }
    if (!pending) {
      return construct(type, bits, values, assembly, null, place);
    }
    long[] savedBits = bits.clone();
    @Nullable Object[] saved = Arrays.copyOf(values, components.size());
    Site site = assembly.site(place);
    return (Pending)
        () -> {
          for (int i = 0; i < saved.length; i++) {
            Object value = Pending.resolved(saved[i]);
            saved[i] = value == Pending.ABSENT ? null : value;
          }
          return construct(type, savedBits, saved, assembly, site, place);
        };
  }

  private static Object construct(
      StructType type,
      long[] bits,
      @Nullable Object[] values,
      Assembly assembly,
      @Nullable Site site,
      long place) {
    try {
      return type.metadata().newRecord(bits, values);
    } catch (RuntimeException refused) {
      assembly.refused(site != null ? site : assembly.site(place), refused);
      return Pending.ABSENT;
    }
  }
}
