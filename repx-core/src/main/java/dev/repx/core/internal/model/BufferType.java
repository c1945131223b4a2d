package dev.repx.core.internal.model;

import static java.util.Objects.requireNonNull;

import dev.repx.core.Scalar;
import dev.repx.core.annotation.Bulk;
import dev.repx.core.value.BulkData;
import dev.repx.core.value.Bytes;
import dev.repx.core.value.Floats;
import dev.repx.core.value.Ints;
import dev.repx.core.value.Shorts;
import dev.repx.properties.Property;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * A run of numbers: a primitive array, a {@link BulkData} or a {@link ByteBuffer}. Every format
 * moves it as bytes.
 *
 * @param wholeLines whether the count must be a multiple of {@code perLine}
 */
public record BufferType(Scalar scalar, Class<?> container, int perLine, boolean wholeLines)
    implements ValueType {
  static @Nullable BufferType of(Class<?> container, boolean unsigned, @Nullable Bulk bulk) {
    Class<?> item =
        container == Floats.class
            ? float.class
            : container == Ints.class
                ? int.class
                : container == Shorts.class
                    ? short.class
                    : container == Bytes.class || container == ByteBuffer.class
                        ? byte.class
                        : container.getComponentType();
    if (item == null || !item.isPrimitive() || item == boolean.class || item == char.class) {
      return null;
    }
    Scalar scalar = requireNonNull(ScalarType.of(item, unsigned || item == byte.class)).scalar();
    return new BufferType(
        scalar,
        container,
        bulk != null ? Math.max(1, bulk.perLine()) : item == byte.class ? 16 : 8,
        bulk != null && bulk.wholeLines());
  }

  @Override
  public Kind kind() {
    return Kind.BUFFER;
  }

  /** Returns the items from position 0 to the limit, in the buffer's byte order. */
  public ByteBuffer toBytes(Object value) {
    if (value instanceof BulkData data) {
      return data.asByteBuffer();
    }
    if (value instanceof ByteBuffer buffer) {
      return buffer.slice();
    }
    if (value instanceof byte[] array) {
      return ByteBuffer.wrap(array);
    }
    ByteBuffer bytes =
        ByteBuffer.allocate(Math.multiplyExact(Array.getLength(value), scalar.size()))
            .order(ByteOrder.LITTLE_ENDIAN);
    switch (scalar) {
      case FLOAT -> bytes.asFloatBuffer().put((float[]) value);
      case DOUBLE -> bytes.asDoubleBuffer().put((double[]) value);
      case INT16, UINT16 -> bytes.asShortBuffer().put((short[]) value);
      case INT32, UINT32 -> bytes.asIntBuffer().put((int[]) value);
      default -> bytes.asLongBuffer().put((long[]) value);
    }
    return bytes;
  }

  /** Makes a value of the remaining bytes: a view if that is wanted and possible, else a copy. */
  public Object fromBytes(ByteBuffer bytes, boolean view) {
    if (container == Floats.class) {
      return view ? Floats.view(bytes) : Floats.view(bytes).owned();
    }
    if (container == Ints.class) {
      return view ? Ints.view(bytes) : Ints.view(bytes).owned();
    }
    if (container == Shorts.class) {
      return view ? Shorts.view(bytes) : Shorts.view(bytes).owned();
    }
    if (container == Bytes.class) {
      return view ? Bytes.view(bytes) : Bytes.view(bytes).owned();
    }
    if (container == ByteBuffer.class) {
      return view
          ? bytes.slice().asReadOnlyBuffer()
          : ByteBuffer.allocate(bytes.remaining()).put(bytes).flip();
    }
    Object array =
        Array.newInstance(container.getComponentType(), bytes.remaining() / scalar.size());
    switch (scalar) {
      case UINT8 -> bytes.get((byte[]) array);
      case FLOAT -> bytes.asFloatBuffer().get((float[]) array);
      case DOUBLE -> bytes.asDoubleBuffer().get((double[]) array);
      case INT16, UINT16 -> bytes.asShortBuffer().get((short[]) array);
      case INT32, UINT32 -> bytes.asIntBuffer().get((int[]) array);
      default -> bytes.asLongBuffer().get((long[]) array);
    }
    return array;
  }

  /** Reads one number at a byte offset, in the form of {@link Property#getBits}. */
  public static long get(ByteBuffer bytes, int offset, int size) {
    return switch (size) {
      case 1 -> bytes.get(offset);
      case 2 -> bytes.getShort(offset);
      case 4 -> bytes.getInt(offset);
      default -> bytes.getLong(offset);
    };
  }

  /** Writes the low bytes of a number at a byte offset. */
  public static void put(ByteBuffer bytes, int offset, int size, long bits) {
    switch (size) {
      case 1 -> bytes.put(offset, (byte) bits);
      case 2 -> bytes.putShort(offset, (short) bits);
      case 4 -> bytes.putInt(offset, (int) bits);
      default -> bytes.putLong(offset, bits);
    }
  }
}
