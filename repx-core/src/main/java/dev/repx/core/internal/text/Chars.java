package dev.repx.core.internal.text;

import java.util.Arrays;

/** A growable character buffer whose array can be handed on without a copy. */
public final class Chars {
  private char[] array;
  private int length;

  public Chars() {
    this(256);
  }

  public Chars(int capacity) {
    array = new char[capacity];
  }

  public char[] array() {
    return array;
  }

  public int length() {
    return length;
  }

  public void setLength(int length) {
    this.length = length;
  }

  /** Makes room for more characters and returns the array, for writing past the length. */
  public char[] reserve(int more) {
    if (array.length - length < more) {
      array = Arrays.copyOf(array, Math.max(length + more, length + length / 2));
    }
    return array;
  }

  public Chars append(char c) {
    reserve(1)[length] = c;
    length++;
    return this;
  }

  public Chars append(String text) {
    text.getChars(0, text.length(), reserve(text.length()), length);
    length += text.length();
    return this;
  }

  public Chars append(char[] source, int start, int count) {
    System.arraycopy(source, start, reserve(count), length, count);
    length += count;
    return this;
  }

  @Override
  public String toString() {
    return new String(array, 0, length);
  }
}
