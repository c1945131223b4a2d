package dev.repx.core;

/** The kinds of number that files hold. Their ordinals are their codes in binary metadata. */
public enum Scalar {
  BOOL(1),
  INT8(1),
  UINT8(1),
  INT16(2),
  UINT16(2),
  INT32(4),
  UINT32(4),
  INT64(8),
  UINT64(8),
  FLOAT(4),
  DOUBLE(8);

  private final int size;

  Scalar(int size) {
    this.size = size;
  }

  /** Returns the size in bytes. */
  public int size() {
    return size;
  }

  /** Returns whether this is an integer without a sign. */
  public boolean isUnsigned() {
    return this == UINT8 || this == UINT16 || this == UINT32 || this == UINT64;
  }

  /** Returns whether this is {@link #FLOAT} or {@link #DOUBLE}. */
  public boolean isFloating() {
    return this == FLOAT || this == DOUBLE;
  }
}
