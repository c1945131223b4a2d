package dev.repx.core;

import dev.repx.core.annotation.Owned;
import dev.repx.properties.Ignore;

/**
 * An object that is either exclusive, and written inside its {@link Owned owner}, or shared, and
 * written once on its own. Readers set which from the place where they find it.
 */
public interface Shareable extends SerialObject {
  /** Returns whether several owners may hold this object. */
  @Ignore
  boolean isShared();

  /** Makes this object shared or exclusive. */
  void setShared(boolean shared);
}
