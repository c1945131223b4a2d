package dev.repx.physx;

import dev.repx.core.annotation.EnumPrefix;

/** Options of an actor. */
@EnumPrefix("e")
public enum ActorFlag {
  VISUALIZATION,
  DISABLE_GRAVITY,
  SEND_SLEEP_NOTIFIES,
  DISABLE_SIMULATION
}
