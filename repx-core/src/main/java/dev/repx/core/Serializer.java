package dev.repx.core;

import org.jspecify.annotations.Nullable;

/**
 * Says what objects of one class require, and moves them to and from the binary format. Extend
 * {@link DefaultSerializer} to change only some of this. One instance serves all threads.
 *
 * <p>A serializer that writes data of its own describes it with {@link
 * SerializationRegistry#declareBinaryMetadata}.
 *
 * @param <T> the class
 */
public interface Serializer<T extends SerialObject> {
  /** Returns the class. */
  Class<T> type();

  /** Names the objects that must be saved with this one, in every format. */
  void requires(T object, Requirements requirements);

  /** Returns whether these objects exist only through an owner. */
  boolean isSubordinate();

  /** Registers each object of the external collection that {@link #exportData} will refer to. */
  void registerReferences(T object, SerializationContext context);

  /** Writes the part of fixed size. */
  void exportData(T object, SerializationContext context);

  /** Writes the part of varying size: names, lists and buffers. */
  void exportExtraData(T object, SerializationContext context);

  /** Builds an object from both parts. */
  T createObject(DeserializationContext context);

  /** Receives what an object requires. */
  interface Requirements {
    /** Adds one object; null is ignored. */
    void add(@Nullable SerialObject required);

    /** Adds each object that the owner's properties refer to. */
    void addAllProperties(SerialObject owner);
  }
}
