package dev.repx.core.internal.xml;

import dev.repx.core.internal.text.Chars;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The text that one property had last, with its value. Most of a scene repeats what the object
 * before said, and comparing is cheaper than parsing. Equal vectors then share their memory too.
 */
final class LastValue {
  private char[] text = {};
  private int length = -1;
  long bits;
  @Nullable Object value;

  boolean hasText(Chars other) {
    return length == other.length() && Arrays.equals(text, 0, length, other.array(), 0, length);
  }

  void setText(Chars other) {
    length = other.length();
    if (text.length < length) {
      text = new char[2 * length];
    }
    System.arraycopy(other.array(), 0, text, 0, length);
  }

  void forget() {
    length = -1;
  }
}
