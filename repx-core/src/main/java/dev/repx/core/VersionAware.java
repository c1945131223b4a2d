package dev.repx.core;

import dev.repx.properties.Version;

/** An object that must change when its collection is converted to another version. */
public interface VersionAware {
  /** Fills in what the target needs, drops what it cannot use, and warns of what is lost. */
  void convert(Version from, Version to, Problems problems);
}
