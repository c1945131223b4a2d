package dev.repx.core.value;

import java.nio.ByteBuffer;

/** An immutable run of floats. */
public final class Floats extends BulkData {
  /** No items. */
  public static final Floats EMPTY = of();

  private Floats(ByteBuffer bytes, boolean ownsMemory) {
    super(bytes, 4, ownsMemory);
  }

  /** Returns a copy of the values. */
  public static Floats of(float... values) {
    ByteBuffer bytes = allocate(values.length, 4);
    bytes.asFloatBuffer().put(0, values);
    return new Floats(bytes, true);
  }

  /** Returns a view of a buffer's remaining bytes, in its byte order, without copying them. */
  public static Floats view(ByteBuffer bytes) {
    return new Floats(bytes, false);
  }

  /** Returns these items in memory of their own. */
  public Floats owned() {
    return ownsMemory() ? this : new Floats(copyBytes(), true);
  }

  /** Returns one item. */
  public float get(int index) {
    return bytes.getFloat(offset(index));
  }

  /** Returns a copy with items replaced from an index on. For many changes, use an array. */
  public Floats with(int index, float... values) {
    ByteBuffer copy = copyBytes();
    copy.asFloatBuffer().put(index, values);
    return new Floats(copy, true);
  }

  /** Returns a copy of the items. */
  public float[] toArray() {
    float[] values = new float[size()];
    bytes.asFloatBuffer().get(0, values);
    return values;
  }
}
