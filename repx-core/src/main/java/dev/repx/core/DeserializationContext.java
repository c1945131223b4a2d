package dev.repx.core;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where a {@link Serializer} reads, in the order in which it wrote. The data and the extra data
 * each have their own position. Reading past an end ends the read with a diagnostic.
 */
public interface DeserializationContext extends Instantiation {
  /** Fills an object from its data and extra data and returns it, or a new record in its place. */
  <T extends SerialObject> T readAllProperties(T object);

  /** Reads a boolean or an integer from the data. */
  long readInteger(Scalar type);

  /** Reads a float from the data. */
  float readFloat();

  /** Reads a double from the data. */
  double readDouble();

  /** Reads a reference whose target exists by now, as required objects outside a cycle do. */
  <R extends SerialObject> @Nullable R resolveReference(Class<R> type);

  /** Reads any reference and passes its target on as soon as that exists. Null is not passed. */
  <R extends SerialObject> void translateReference(Class<R> type, Consumer<? super R> setter);

  /** Skips padding in the data, to a multiple of a power of two. */
  void alignData(int alignment);

  /** Skips padding in the extra data, to a multiple of a power of two. */
  void alignExtraData(int alignment);

  /**
   * Reads items from the extra data, as a read-only buffer in the file's byte order. It is a view
   * of the file, so copy it unless {@link #isInPlace}.
   */
  ByteBuffer readExtraData(Scalar type, long count);

  /** Reads a name or a string from the extra data; null if it was null or left out. */
  @Nullable String readString();

  /** Returns whether objects may keep views of the file's memory. */
  boolean isInPlace();
}
