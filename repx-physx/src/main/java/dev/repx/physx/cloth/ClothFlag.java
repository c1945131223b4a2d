package dev.repx.physx.cloth;

import dev.repx.core.annotation.EnumPrefix;
import dev.repx.core.annotation.FlagMask;

/** Options of a cloth. */
@EnumPrefix("e")
@FlagMask(
    name = "eDEFAULT",
    of = {})
@FlagMask(name = "eGPU", of = "CUDA")
public enum ClothFlag {
  CUDA,
  SWEPT_CONTACT,
  SCENE_COLLISION
}
