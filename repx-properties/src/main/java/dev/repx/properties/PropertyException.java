package dev.repx.properties;

/** A class cannot be described by properties. The message says how to mend it. */
public final class PropertyException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception about one class, whose name starts the message. */
  public PropertyException(Class<?> type, String problem) {
    super(type.getName() + ": " + problem);
  }
}
