package dev.repx.core.internal.model;

import dev.repx.core.SerialObject;
import dev.repx.core.internal.text.BadValue;
import java.util.ArrayList;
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

  /** Returns whether a value of this type can hold a reference. */
  static boolean canReach(ValueType type, Set<StructType> seen) {
    if (type instanceof ListType list) {
      return canReach(list.item(), seen);
    }
    if (type instanceof VariantType variant) {
      for (StructType option : variant.options()) {
        if (canReach(option, seen)) {
          return true;
        }
      }
    } else if (type instanceof StructType struct && seen.add(struct)) {
      for (Member member : struct.stored()) {
        if (canReach(member.type, seen)) {
          return true;
        }
      }
    }
    return type instanceof ReferenceType;
  }

  public static void forEach(StructType type, Object owner, Visitor visitor) {
    type.referenceSteps().run(owner, visitor, 0);
  }

  /** The third argument of these steps is the depth. */
  static Steps<Visitor> steps(StructType type) {
    List<Steps.Step<Visitor>> steps = new ArrayList<>();
    for (Member member : type.referring()) {
      steps.add(
          member.form != Member.Form.VALUE
              ? new InNumbered(member)
              : member.type instanceof ReferenceType reference
                  ? new Direct(Getter.of(member), reference)
                  : new InValue(Getter.of(member), member.type));
    }
    return new Steps<>(steps);
  }

  private record Direct(Getter getter, ReferenceType type) implements Steps.Step<Visitor> {
    @Override
    public void run(Object owner, Visitor visitor, int depth) {
      Object target = getter.get(owner);
      if (target != null) {
        visitor.visit((SerialObject) target, type.embeds(target));
      }
    }
  }

  private record InValue(Getter getter, ValueType type) implements Steps.Step<Visitor> {
    @Override
    public void run(Object owner, Visitor visitor, int depth) {
      inValue(type, getter.get(owner), visitor, depth);
    }
  }

  private record InNumbered(Member member) implements Steps.Step<Visitor> {
    @Override
    public void run(Object owner, Visitor visitor, int depth) {
      for (int i = 0, count = member.property.count(owner); i < count; i++) {
        inValue(member.type, member.property.get(owner, i), visitor, depth);
      }
    }
  }

  private static void inValue(ValueType type, @Nullable Object value, Visitor visitor, int depth) {
    if (value != null && type instanceof ListType list) {
      List<?> items = list.items(value);
      for (int i = 0; i < items.size(); i++) {
        inItem(list.item(), items.get(i), visitor, depth);
      }
    } else {
      inItem(type, value, visitor, depth);
    }
  }

  private static void inItem(ValueType type, @Nullable Object value, Visitor visitor, int depth) {
    if (value == null) {
      return;
    }
    if (type instanceof ReferenceType reference) {
      visitor.visit((SerialObject) value, reference.embeds(value));
    } else if (type instanceof ListType) {
      inValue(type, value, visitor, depth);
    } else {
      StructType struct =
          type instanceof VariantType variant ? variant.of(value) : (StructType) type;
      if (depth >= CYCLE_DEPTH) {
        throw endless(struct);
      }
      struct.referenceSteps().run(value, visitor, depth + 1);
    }
  }

  private static BadValue endless(StructType struct) {
    return new BadValue(
        "its values nest without end; let "
            + struct.javaClass().getSimpleName()
            + " implement SerialObject, so that it is saved by reference");
  }
}
