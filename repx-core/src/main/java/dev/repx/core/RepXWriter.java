package dev.repx.core;

import dev.repx.properties.Version;
import org.jspecify.annotations.Nullable;

/** Writes the children of one object's element. Each method writes one child, text escaped. */
public interface RepXWriter {
  /** Returns the version that is being written. */
  Version version();

  /** Writes one child for each stored property of an object. */
  void writeAllProperties(Object object);

  /** Writes a float as the shortest text that reads back exactly. */
  void writeFloat(String name, float value);

  /** Writes a double as the shortest text that reads back exactly. */
  void writeDouble(String name, double value);

  /** Writes a signed integer. */
  void writeLong(String name, long value);

  /** Writes {@code true} or {@code false}. */
  void writeBoolean(String name, boolean value);

  /** Writes any value that a property could hold, an enum or a buffer say. Null is left out. */
  <V> void write(String name, Class<V> type, @Nullable V value);

  /** Writes the id of an object, or 0. The object's {@link Serializer} must require the target. */
  void writeReference(String name, @Nullable SerialObject target);

  /** Writes an element around whatever {@code children} writes. */
  void writeGroup(String name, Runnable children);
}
