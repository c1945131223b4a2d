package dev.repx.core.value;

import java.nio.ByteBuffer;

/** An immutable run of shorts. */
public final class Shorts extends BulkData {
  /** No items. */
  public static final Shorts EMPTY = of();

  private Shorts(ByteBuffer bytes, boolean ownsMemory) {
    super(bytes, 2, ownsMemory);
  }

  /** Returns a copy of the values. */
  public static Shorts of(short... values) {
    ByteBuffer bytes = allocate(values.length, 2);
    bytes.asShortBuffer().put(0, values);
    return new Shorts(bytes, true);
  }

  /** Returns a view of a buffer's remaining bytes, in its byte order, without copying them. */
  public static Shorts view(ByteBuffer bytes) {
    return new Shorts(bytes, false);
  }

  /** Returns these items in memory of their own. */
  public Shorts owned() {
    return ownsMemory() ? this : new Shorts(copyBytes(), true);
  }

  /** Returns one item. */
  public short get(int index) {
    return bytes.getShort(offset(index));
  }

  /** Returns a copy with items replaced from an index on. For many changes, use an array. */
  public Shorts with(int index, short... values) {
    ByteBuffer copy = copyBytes();
    copy.asShortBuffer().put(index, values);
    return new Shorts(copy, true);
  }

  /** Returns a copy of the items. */
  public short[] toArray() {
    short[] values = new short[size()];
    bytes.asShortBuffer().get(0, values);
    return values;
  }
}
