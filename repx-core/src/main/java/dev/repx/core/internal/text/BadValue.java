package dev.repx.core.internal.text;

/** Text is not a value of the wanted type. The message says why and what to write. */
public final class BadValue extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int QUOTED_LENGTH = 60;

  public BadValue(String message) {
    super(message, null, false, false);
  }

  /** Returns what an exception from a user's code says. */
  public static String describe(Throwable thrown) {
    return thrown.getMessage() != null ? thrown.getMessage() : thrown.toString();
  }

  /** Quotes a user's text for a message: on one line, cut short, and with no control character. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .limit(QUOTED_LENGTH)
        .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return quoted
        .append(text.codePointCount(0, text.length()) > QUOTED_LENGTH ? "...\"" : "\"")
        .toString();
  }
}
