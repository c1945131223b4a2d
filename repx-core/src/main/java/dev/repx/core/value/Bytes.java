package dev.repx.core.value;

import java.nio.ByteBuffer;

/** An immutable run of bytes. */
public final class Bytes extends BulkData {
  /** No items. */
  public static final Bytes EMPTY = of();

  private Bytes(ByteBuffer bytes, boolean ownsMemory) {
    super(bytes, 1, ownsMemory);
  }

  /** Returns a copy of the values. */
  public static Bytes of(byte... values) {
    ByteBuffer bytes = allocate(values.length, 1);
    bytes.put(0, values);
    return new Bytes(bytes, true);
  }

  /** Returns a view of a buffer's remaining bytes, in its byte order, without copying them. */
  public static Bytes view(ByteBuffer bytes) {
    return new Bytes(bytes, false);
  }

  /** Returns these items in memory of their own. */
  public Bytes owned() {
    return ownsMemory() ? this : new Bytes(copyBytes(), true);
  }

  /** Returns one item. */
  public byte get(int index) {
    return bytes.get(offset(index));
  }

  /** Returns a copy with items replaced from an index on. For many changes, use an array. */
  public Bytes with(int index, byte... values) {
    ByteBuffer copy = copyBytes();
    copy.put(index, values);
    return new Bytes(copy, true);
  }

  /** Returns a copy of the items. */
  public byte[] toArray() {
    byte[] values = new byte[size()];
    bytes.get(0, values);
    return values;
  }
}
