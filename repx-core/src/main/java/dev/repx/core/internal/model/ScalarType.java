package dev.repx.core.internal.model;

import dev.repx.core.Scalar;
import java.lang.invoke.MethodType;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A number or a boolean.
 *
 * @param primitive the primitive class, also for a boxed value
 */
public record ScalarType(Scalar scalar, Class<?> primitive) implements ValueType {
  private static final Map<Class<?>, Scalar> SIGNED =
      Map.of(
          boolean.class,
          Scalar.BOOL,
          byte.class,
          Scalar.INT8,
          short.class,
          Scalar.INT16,
          char.class,
          Scalar.UINT16,
          int.class,
          Scalar.INT32,
          long.class,
          Scalar.INT64,
          float.class,
          Scalar.FLOAT,
          double.class,
          Scalar.DOUBLE);

  static @Nullable ScalarType of(Class<?> type, boolean unsigned) {
    Class<?> primitive = MethodType.methodType(type).unwrap().returnType();
    Scalar scalar = SIGNED.get(primitive);
    if (scalar == null) {
      return null;
    }
    return new ScalarType(
        !unsigned
            ? scalar
            : switch (scalar) {
              case INT8 -> Scalar.UINT8;
              case INT16 -> Scalar.UINT16;
              case INT32 -> Scalar.UINT32;
              case INT64 -> Scalar.UINT64;
              default -> scalar;
            },
        primitive);
  }

  @Override
  public Kind kind() {
    return Kind.SCALAR;
  }

  public Object box(long bits) {
    return switch (scalar) {
      case BOOL -> bits != 0;
      case INT8, UINT8 -> (byte) bits;
      case INT16, UINT16 -> primitive == char.class ? (Object) (char) bits : (Object) (short) bits;
      case INT32, UINT32 -> (int) bits;
      case INT64, UINT64 -> bits;
      case FLOAT -> Float.intBitsToFloat((int) bits);
      case DOUBLE -> Double.longBitsToDouble(bits);
    };
  }

  public long unbox(Object value) {
    return switch (scalar) {
      case BOOL -> (Boolean) value ? 1 : 0;
      case FLOAT -> Float.floatToRawIntBits((Float) value);
      case DOUBLE -> Double.doubleToRawLongBits((Double) value);
      default -> value instanceof Character c ? c : ((Number) value).longValue();
    };
  }
}
