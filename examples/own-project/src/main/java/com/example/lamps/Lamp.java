package com.example.lamps;

import dev.repx.core.SerialObject;
import dev.repx.physx.RigidActor;
import dev.repx.properties.Valid;
import org.jspecify.annotations.Nullable;

/** A light that hangs on an actor. */
public final class Lamp implements SerialObject {
  public String name = "";
  public @Nullable RigidActor holder;

  @Valid(min = 0)
  public float watts = 60;
}
