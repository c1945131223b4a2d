package dev.repx.physx.joint;

import dev.repx.core.annotation.EnumPrefix;
import dev.repx.core.annotation.OmitDefault;
import dev.repx.properties.Versions;

/** The drives of a D6 joint. */
@EnumPrefix("e")
public enum D6Drive {
  X,
  Y,
  Z,
  SWING,
  TWIST,
  SLERP,
  @Versions(since = "5")
  @OmitDefault
  SWING1,
  @Versions(since = "5")
  @OmitDefault
  SWING2
}
