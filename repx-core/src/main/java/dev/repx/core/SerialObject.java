package dev.repx.core;

import dev.repx.core.internal.model.TypeIdentity;

/**
 * An object with an identity in a file: others refer to it, and it is saved once however many do. A
 * class needs no method for this; {@link SerialType} sets its name and id.
 */
public interface SerialObject {
  /** Returns the number that tells this type from every other in a registry. */
  default int typeId() {
    return TypeIdentity.of(getClass()).id();
  }

  /** Returns the name of this type, which is its element in RepX. */
  default String typeName() {
    return TypeIdentity.of(getClass()).name();
  }

  /** Returns whether this object's type, or a type that it extends, has the given name. */
  default boolean isKindOf(String typeName) {
    return TypeIdentity.of(getClass()).kinds().contains(typeName);
  }
}
