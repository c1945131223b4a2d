package dev.repx.core.internal.model;

import dev.repx.core.Shareable;
import java.lang.reflect.Modifier;

/**
 * A reference to an object.
 *
 * @param owned whether the target is written inside the holder, unless it is shared
 */
public record ReferenceType(Class<?> target, boolean owned) implements ValueType {
  @Override
  public Kind kind() {
    return Kind.REFERENCE;
  }

  public boolean embeds(Object object) {
    return owned && !(object instanceof Shareable shareable && shareable.isShared());
  }

  /** Returns whether a property's element holds the owned object's properties directly. */
  public boolean isDirect() {
    return owned
        && Modifier.isFinal(target.getModifiers())
        && !Shareable.class.isAssignableFrom(target);
  }
}
