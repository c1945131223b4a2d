package dev.repx.core;

/**
 * Moves objects of one class to and from XML. The framework handles the object's element and its
 * {@code Id}. Extend {@link DefaultRepXSerializer} to change only some of this. One instance serves
 * all threads.
 *
 * @param <T> the class
 */
public interface RepXSerializer<T extends SerialObject> {
  /** Returns the class. */
  Class<T> type();

  /** Writes the children of the object's element. */
  void objectToFile(T object, RepXWriter writer);

  /** Builds an object from the children of its element. Unread ones are kept as unknown. */
  T fileToObject(RepXReader reader);
}
