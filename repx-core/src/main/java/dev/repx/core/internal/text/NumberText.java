package dev.repx.core.internal.text;

import dev.repx.core.Scalar;
import dev.repx.properties.Property;
import java.math.BigDecimal;
import java.math.MathContext;

/** Prints numbers the same on every JVM, so that they read back bit for bit. */
public final class NumberText {
  /** The float nearest to 3.40282e+38, which is how PhysX rounds the largest float. */
  static final int ROUNDED_MAX = 0x7f7fffee;

  private static final long[] POWERS_OF_TEN = new long[19];

  static {
    POWERS_OF_TEN[0] = 1;
    for (int i = 1; i < POWERS_OF_TEN.length; i++) {
      POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
    }
  }

  private NumberText() {}

  /** Appends a number given in the form of {@link Property#getBits}. */
  public static void append(Chars out, Scalar scalar, long bits) {
    switch (scalar) {
      case BOOL -> out.append(bits != 0 ? "true" : "false");
      case FLOAT -> appendFloat(out, (int) bits);
      case DOUBLE -> appendDouble(out, bits);
      case UINT8, UINT16, UINT32, UINT64 ->
          appendUnsigned(out, bits & -1L >>> (64 - 8 * scalar.size()));
      case INT8, INT16, INT32, INT64 ->
          appendUnsigned(bits < 0 ? out.append('-') : out, Math.abs(bits));
    }
  }

  public static String of(Scalar scalar, long bits) {
    Chars out = new Chars(32);
    append(out, scalar, bits);
    return out.toString();
  }

  /** Returns a number rounded to three digits, for a message. */
  public static String brief(double value) {
    double rounded =
        Double.isFinite(value)
            ? new BigDecimal(value).round(new MathContext(3)).doubleValue()
            : value;
    return of(Scalar.DOUBLE, Double.doubleToRawLongBits(rounded));
  }

  /** Returns the value of a number given in the form of {@link Property#getBits}. */
  public static double toDouble(Scalar scalar, long bits) {
    return switch (scalar) {
      case FLOAT -> Float.intBitsToFloat((int) bits);
      case DOUBLE -> Double.longBitsToDouble(bits);
      case UINT8, UINT16, UINT32 -> (double) (bits & -1L >>> (64 - 8 * scalar.size()));
      case UINT64 -> bits < 0 ? bits + 0x1p64 : (double) bits;
      case BOOL, INT8, INT16, INT32, INT64 -> (double) bits;
    };
  }

  private static void appendFloat(Chars out, int bits) {
    int magnitude = bits & Integer.MAX_VALUE;
    if (bits < 0) {
      out.append('-');
    }
    if (magnitude >= 0x7f800000) {
      appendNotFinite(out, magnitude & 0x7fffff, 1 << 22);
    } else if (magnitude == 0) {
      out.append('0');
    } else if (magnitude == ROUNDED_MAX) {
      // Its shortest text is taken: readers turn that into the largest float.
      out.append("3.4028201e+38");
    } else {
      ShortestDecimal.append(out, Float.intBitsToFloat(magnitude));
    }
  }

  private static void appendDouble(Chars out, long bits) {
    long magnitude = bits & Long.MAX_VALUE;
    if (bits < 0) {
      out.append('-');
    }
    if (magnitude >= 0x7ffL << 52) {
      appendNotFinite(out, magnitude & (1L << 52) - 1, 1L << 51);
    } else if (magnitude == 0) {
      out.append('0');
    } else {
      ShortestDecimal.append(out, Double.longBitsToDouble(magnitude));
    }
  }

  private static void appendNotFinite(Chars out, long payload, long quiet) {
    out.append(
        payload == 0
            ? "inf"
            : payload == quiet ? "nan" : "nan(0x" + Long.toHexString(payload) + ")");
  }

  public static void appendUnsigned(Chars out, long value) {
    if (value < 0) {
      out.append(Long.toUnsignedString(value));
    } else {
      appendDigits(out, value, digitCount(value));
    }
  }

  static int digitCount(long value) {
    // 1233 / 4096 is about the logarithm of 2, so this is right or one short.
    int estimate = (64 - Long.numberOfLeadingZeros(value | 1)) * 1233 / 4096;
    return (value | 1) >= POWERS_OF_TEN[estimate] ? estimate + 1 : estimate;
  }

  /** Appends exactly so many digits, with zeros in front if need be. */
  static void appendDigits(Chars out, long value, int count) {
    char[] chars = out.reserve(count);
    int start = out.length();
    long rest = value;
    int at = start + count;
    for (; at - start >= 2; at -= 2) {
      long higher = rest / 100;
      int pair = (int) (rest - higher * 100);
      int tens = pair / 10;
      chars[at - 2] = (char) ('0' + tens);
      chars[at - 1] = (char) ('0' + pair - 10 * tens);
      rest = higher;
    }
    if (at > start) {
      chars[start] = (char) ('0' + rest);
    }
    out.setLength(start + count);
  }
}
