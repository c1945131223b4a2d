package dev.repx.physx.joint;

import dev.repx.core.annotation.EnumPrefix;
import dev.repx.properties.Versions;

/** Options of a drive. */
@EnumPrefix("e")
public enum D6DriveFlag {
  ACCELERATION,
  @Versions(since = "5")
  OUTPUT_FORCE
}
