package dev.repx.core.internal.model;

import dev.repx.core.SerialObject;
import dev.repx.core.internal.text.BadValue;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the objects that a value refers to. */
public final class References {
  /** Receives references. */
  public interface Visitor {
    /** Receives a target, and whether it is written inside the object that refers to it. */
    void visit(SerialObject target, boolean embedded);
  }

  /** Far deeper than any limit that a reader could follow on a usual stack. */
  private static final int CYCLE_DEPTH = 1000;

  private References() {}

  /** Returns whether a value of this type can hold a reference, or an owned one. */
  public static boolean canReach(ValueType type, boolean owned) {
    return canReach(type, owned, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private static boolean canReach(ValueType type, boolean owned, Set<ValueType> seen) {
    if (type instanceof ReferenceType reference) {
      return reference.owned() || !owned;
    }
    if (type instanceof ListType list) {
      return canReach(list.item(), owned, seen);
    }
    if (type instanceof VariantType variant) {
      for (StructType option : variant.options()) {
        if (canReach(option, owned, seen)) {
          return true;
        }
      }
    } else if (type instanceof StructType struct && seen.add(struct)) {
      for (Member member : struct.stored()) {
        if (canReach(member.type, owned, seen)) {
          return true;
        }
      }
    }
    return false;
  }

  public static void forEach(StructType type, Object owner, Visitor visitor) {
    inStruct(type, owner, visitor, 0);
  }

  private static void inStruct(StructType type, Object owner, Visitor visitor, int depth) {
    if (depth > CYCLE_DEPTH) {
      throw new BadValue(
          "its values nest without end; let "
              + type.javaClass().getSimpleName()
              + " implement SerialObject, so that it is saved by reference");
    }
    for (Member member : type.referring()) {
      if (member.form == Member.Form.VALUE) {
        inValue(member.type, member.get(owner), visitor, depth);
      } else {
        for (int i = 0, count = member.property.count(owner); i < count; i++) {
          inValue(member.type, member.property.get(owner, i), visitor, depth);
        }
      }
    }
  }

  private static void inValue(ValueType type, @Nullable Object value, Visitor visitor, int depth) {
    if (value == null) {
      return;
    }
    if (type instanceof ReferenceType reference) {
      visitor.visit((SerialObject) value, reference.embeds(value));
    } else if (type instanceof ListType list) {
      List<?> items = list.items(value);
      for (int i = 0; i < items.size(); i++) {
        inValue(list.item(), items.get(i), visitor, depth);
      }
    } else {
      inStruct(
          type instanceof VariantType variant ? variant.of(value) : (StructType) type,
          value,
          visitor,
          depth + 1);
    }
  }
}
