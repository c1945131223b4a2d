package dev.repx.core.value;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable run of numbers, such as the vertices of a mesh. It either owns its memory or is a
 * view of a block that was loaded in place. A change gives a copy, which owns its memory.
 */
public abstract sealed class BulkData permits Bytes, Shorts, Ints, Floats {
  final ByteBuffer bytes;
  private final int itemSize;
  private final boolean ownsMemory;

  BulkData(ByteBuffer bytes, int itemSize, boolean ownsMemory) {
    if (bytes.remaining() % itemSize != 0) {
      throw new IllegalArgumentException(
          bytes.remaining() + " bytes are not whole items of " + itemSize);
    }
    this.bytes = bytes.slice().asReadOnlyBuffer().order(bytes.order());
    this.itemSize = itemSize;
    this.ownsMemory = ownsMemory;
  }

  static ByteBuffer allocate(int items, int itemSize) {
    return ByteBuffer.allocate(Math.multiplyExact(items, itemSize)).order(ByteOrder.LITTLE_ENDIAN);
  }

  final ByteBuffer copyBytes() {
    return ByteBuffer.allocate(bytes.capacity())
        .order(bytes.order())
        .put(0, bytes, 0, bytes.capacity());
  }

  final int offset(int index) {
    return Objects.checkIndex(index, size()) * itemSize;
  }

  /** Returns the number of items. */
  public final int size() {
    return bytes.capacity() / itemSize;
  }

  /** Returns whether there is no item. */
  public final boolean isEmpty() {
    return bytes.capacity() == 0;
  }

  /** Returns the size of an item in bytes. */
  public final int itemSize() {
    return itemSize;
  }

  /** Returns false for a view, which is valid only while the block behind it stays as it is. */
  public final boolean ownsMemory() {
    return ownsMemory;
  }

  /** Returns the memory as a read-only buffer, set to the byte order of the items. */
  public final ByteBuffer asByteBuffer() {
    return bytes.duplicate().order(bytes.order());
  }

  private int bits(int index) {
    return itemSize == 1
        ? bytes.get(index)
        : itemSize == 2 ? bytes.getShort(index * 2) : bytes.getInt(index * 4);
  }

  /** Compares the items bit for bit. */
  @Override
  public final boolean equals(@Nullable Object other) {
    if (!(other instanceof BulkData that)
        || getClass() != that.getClass()
        || size() != that.size()) {
      return false;
    }
    for (int i = 0; i < size(); i++) {
      if (bits(i) != that.bits(i)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public final int hashCode() {
    int hash = 1;
    for (int i = 0; i < size(); i++) {
      hash = 31 * hash + bits(i);
    }
    return hash;
  }

  @Override
  public final String toString() {
    return getClass().getSimpleName() + "[" + size() + "]";
  }
}
