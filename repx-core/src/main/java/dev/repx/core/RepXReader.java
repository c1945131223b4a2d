package dev.repx.core;

import dev.repx.properties.Version;
import java.util.function.Consumer;

/**
 * Reads the children of one object's element, as they come. A faulty value becomes a diagnostic
 * with its place, and reading goes on with zero or without calling the setter.
 *
 * <pre>{@code
 * while (reader.next()) {
 *   if (reader.isAt("Body")) {
 *     reader.readReference(RigidDynamic.class, beacon::setBody);
 *   } else if (reader.isAt("Range")) {
 *     beacon.setRange(reader.readFloat());
 *   }
 * }
 * }</pre>
 */
public interface RepXReader extends Instantiation {
  /** Returns the version of the file, after any upgrade. */
  Version version();

  /** Reads all remaining children into an object and returns it, or a new record in its place. */
  <T> T readAllProperties(T object);

  /** Does the same, and offers each child that is no property to {@code others}. */
  <T> T readAllProperties(T object, Consumer<RepXReader> others);

  /** Moves to the next child. If the one before was not read, it is kept as unknown. */
  boolean next();

  /** Returns whether the current child has this name, in any letter case. */
  boolean isAt(String name);

  /** Reads the current child as a float. */
  float readFloat();

  /** Reads the current child as a double. */
  double readDouble();

  /** Reads the current child as a signed 32-bit integer. */
  int readInt();

  /** Reads the current child as a signed 64-bit integer. */
  long readLong();

  /** Reads the current child as a boolean. */
  boolean readBoolean();

  /** Reads the current child as any value that a property could hold, and passes it on. */
  <V> void read(Class<V> type, Consumer<? super V> setter);

  /** Reads an id and passes its object on, later if it lies further down. 0 passes nothing. */
  <R extends SerialObject> void readReference(Class<R> type, Consumer<? super R> setter);

  /** Enters the current child: inside {@code children}, {@link #next} moves through its own. */
  void readGroup(Runnable children);

  /** Reports an error at the current child. */
  void error(String message);

  /** Reports a warning at the current child. */
  void warning(String message);
}
