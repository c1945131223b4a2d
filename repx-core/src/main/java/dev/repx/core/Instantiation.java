package dev.repx.core;

/** What the readers of all formats offer for creating an object. */
public interface Instantiation {
  /** Returns what the application passed to the reader. */
  InstantiationArguments arguments();

  /** Creates an object of a registered class with its factory, or else with its constructor. */
  <T extends SerialObject> T allocate(Class<T> type);
}
