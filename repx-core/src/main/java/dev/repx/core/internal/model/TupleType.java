package dev.repx.core.internal.model;

import dev.repx.core.Scalar;
import dev.repx.core.annotation.Inline;
import dev.repx.core.internal.text.BadValue;
import dev.repx.core.value.Quat;
import dev.repx.core.value.Transform;
import dev.repx.core.value.Vec3;
import dev.repx.properties.ClassMetadata;
import dev.repx.properties.Property;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@link Inline} record: a fixed run of numbers and enums, with nested records flattened. */
public final class TupleType implements ValueType {
  private final ClassMetadata metadata;
  private final Class<?> javaClass;
  private final ValueType[] components;
  private final ValueType[] parts;
  private final List<String> partNames = new ArrayList<>();
  private final boolean padded;
  private final boolean floats;

  TupleType(ClassMetadata metadata, List<ValueType> components) {
    this.metadata = metadata;
    this.javaClass = metadata.type();
    this.components = components.toArray(new ValueType[0]);
    List<ValueType> flat = new ArrayList<>();
    for (int i = 0; i < components.size(); i++) {
      String name = metadata.components().get(i).javaName();
      if (components.get(i) instanceof TupleType nested) {
        flat.addAll(List.of(nested.parts));
        for (String part : nested.partNames) {
          partNames.add(name + "." + part);
        }
      } else {
        flat.add(components.get(i));
        partNames.add(name);
      }
    }
    parts = flat.toArray(new ValueType[0]);
    boolean allFloats = true;
    for (ValueType part : parts) {
      allFloats &= part instanceof ScalarType scalar && scalar.scalar() == Scalar.FLOAT;
    }
    floats = allFloats;
    padded = javaClass.getAnnotation(Inline.class).padded();
  }

  @Override
  public Kind kind() {
    return Kind.TUPLE;
  }

  public ClassMetadata metadata() {
    return metadata;
  }

  public ValueType component(int index) {
    return components[index];
  }

  public int width() {
    return parts.length;
  }

  /** Returns a {@link ScalarType} or an {@link EnumType}. */
  public ValueType part(int index) {
    return parts[index];
  }

  public String partName(int index) {
    return partNames.get(index);
  }

  public String partNames() {
    return String.join(" ", partNames);
  }

  /** Returns whether every part is a float. */
  public boolean isFloats() {
    return floats;
  }

  public boolean isPadded() {
    return padded;
  }

  /** Builds a value from its parts, given as bits or ordinals. */
  public Object join(long[] bits, int start) {
    // Most of a scene is vectors and poses, so these three skip the method handles.
    if (javaClass == Vec3.class) {
      return vector(bits, start);
    }
    if (javaClass == Quat.class) {
      return rotation(bits, start);
    }
    if (javaClass == Transform.class) {
      return new Transform(rotation(bits, start), vector(bits, start + 4));
    }
    long[] primitives = new long[components.length];
    Object[] values = new Object[components.length];
    int at = start;
    for (int i = 0; i < components.length; i++) {
      if (components[i] instanceof TupleType nested) {
        values[i] = nested.join(bits, at);
        at += nested.width();
      } else if (components[i] instanceof EnumType constants) {
        values[i] = constants.value((int) bits[at++]);
      } else {
        primitives[i] = bits[at++];
      }
    }
    return metadata.newRecord(primitives, values);
  }

  private static Vec3 vector(long[] bits, int at) {
    return new Vec3(number(bits[at]), number(bits[at + 1]), number(bits[at + 2]));
  }

  private static Quat rotation(long[] bits, int at) {
    return new Quat(
        number(bits[at]), number(bits[at + 1]), number(bits[at + 2]), number(bits[at + 3]));
  }

  private static float number(long bits) {
    return Float.intBitsToFloat((int) bits);
  }

  /** Takes a value apart into bits or ordinals. */
  public void split(@Nullable Object value, long[] bits, int start) {
    if (value instanceof Vec3 vector) {
      put(vector.x(), vector.y(), vector.z(), bits, start);
    } else if (value instanceof Quat rotation) {
      put(rotation.x(), rotation.y(), rotation.z(), bits, start);
      bits[start + 3] = Float.floatToRawIntBits(rotation.w());
    } else if (value instanceof Transform pose) {
      split(pose.rotation(), bits, start);
      split(pose.position(), bits, start + 4);
    } else {
      splitComponents(present(value), bits, start);
    }
  }

  private static void put(float x, float y, float z, long[] bits, int at) {
    bits[at] = Float.floatToRawIntBits(x);
    bits[at + 1] = Float.floatToRawIntBits(y);
    bits[at + 2] = Float.floatToRawIntBits(z);
  }

  private void splitComponents(Object value, long[] bits, int start) {
    int at = start;
    for (int i = 0; i < components.length; i++) {
      Property component = metadata.components().get(i);
      if (components[i] instanceof TupleType nested) {
        nested.split(component.get(value, 0), bits, at);
        at += nested.width();
      } else {
        bits[at++] =
            components[i] instanceof EnumType
                ? ((Enum<?>) present(component.get(value, 0))).ordinal()
                : component.getBits(value, 0);
      }
    }
  }

  private Object present(@Nullable Object part) {
    if (part == null) {
      throw new BadValue(
          "a part of this " + javaClass.getSimpleName() + " is null; give it a value");
    }
    return part;
  }
}
