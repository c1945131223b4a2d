package dev.repx.core;

import dev.repx.core.value.BulkData;
import org.jspecify.annotations.Nullable;

/**
 * Where a {@link Serializer} writes: to the object's data in {@code exportData} and to its extra
 * data in {@code exportExtraData}. Numbers and references get the byte order, the width and the
 * alignment of the target platform.
 */
public interface SerializationContext {
  /** Makes an object of the external collection available to {@link #writeReference}. */
  void registerReference(SerialObject target);

  /** Registers everything that the object's serializer says it requires. */
  void registerRequirements(SerialObject object);

  /** Writes the properties of fixed size. It must be the first thing in the data. */
  void writeAllProperties(SerialObject object);

  /** Writes the properties of varying size. It must be the first thing in the extra data. */
  void writeAllExtraData(SerialObject object);

  /** Writes a boolean or an integer, which must fit the width of its type, with or without sign. */
  void writeInteger(Scalar type, long value);

  /** Writes a float. */
  void writeFloat(float value);

  /** Writes a double. */
  void writeDouble(double value);

  /** Writes a reference to a member, to a registered external object, or to nothing. */
  void writeReference(@Nullable SerialObject target);

  /** Writes the items of a buffer, without a count. */
  void writeData(BulkData data);

  /** Pads to a multiple of a power of two, at most 16. */
  void alignData(int alignment);

  /** Writes text to the extra data, unless names are being left out. */
  void writeName(@Nullable String name);

  /** Writes text to the extra data. */
  void writeString(@Nullable String text);
}
