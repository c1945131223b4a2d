package dev.repx.core.value;

import java.nio.ByteBuffer;

/** An immutable run of ints. */
public final class Ints extends BulkData {
  /** No items. */
  public static final Ints EMPTY = of();

  private Ints(ByteBuffer bytes, boolean ownsMemory) {
    super(bytes, 4, ownsMemory);
  }

  /** Returns a copy of the values. */
  public static Ints of(int... values) {
    ByteBuffer bytes = allocate(values.length, 4);
    bytes.asIntBuffer().put(0, values);
    return new Ints(bytes, true);
  }

  /** Returns a view of a buffer's remaining bytes, in its byte order, without copying them. */
  public static Ints view(ByteBuffer bytes) {
    return new Ints(bytes, false);
  }

  /** Returns these items in memory of their own. */
  public Ints owned() {
    return ownsMemory() ? this : new Ints(copyBytes(), true);
  }

  /** Returns one item. */
  public int get(int index) {
    return bytes.getInt(offset(index));
  }

  /** Returns a copy with items replaced from an index on. For many changes, use an array. */
  public Ints with(int index, int... values) {
    ByteBuffer copy = copyBytes();
    copy.asIntBuffer().put(index, values);
    return new Ints(copy, true);
  }

  /** Returns a copy of the items. */
  public int[] toArray() {
    int[] values = new int[size()];
    bytes.asIntBuffer().get(0, values);
    return values;
  }
}
