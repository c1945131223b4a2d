package dev.repx.physx;

import dev.repx.core.annotation.EnumPrefix;
import dev.repx.properties.Versions;

/** Options of a material. */
@EnumPrefix("e")
public enum MaterialFlag {
  DISABLE_FRICTION,
  DISABLE_STRONG_FRICTION,
  @Versions(since = "4", before = "5.6")
  IMPROVED_PATCH_FRICTION,
  @Versions(since = "5", before = "5.6")
  COMPLIANT_CONTACT,
  @Versions(since = "5")
  COMPLIANT_ACCELERATION_SPRING
}
