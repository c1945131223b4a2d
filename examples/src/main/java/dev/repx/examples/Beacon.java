package dev.repx.examples;

import dev.repx.core.SerialObject;
import dev.repx.core.SerialType;
import dev.repx.core.value.Bytes;
import dev.repx.physx.RigidDynamic;
import dev.repx.properties.Description;
import dev.repx.properties.Valid;
import org.jspecify.annotations.Nullable;

/** A user's own class with a reference to a PhysX body and a buffer of bytes. */
@SerialType(id = SerialType.FIRST_USER_ID)
@Description("A transmitter that rides on a body.")
public final class Beacon implements SerialObject {
  private String name = "";
  private @Nullable RigidDynamic body;
  private float range = 10;
  private Bytes payload = Bytes.EMPTY;

  @Description("A name for people.")
  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  @Description("The id of the body that carries the beacon.")
  public @Nullable RigidDynamic getBody() {
    return body;
  }

  public void setBody(@Nullable RigidDynamic body) {
    this.body = body;
  }

  @Description("How far the signal reaches.")
  @Valid(above = 0)
  public float getRange() {
    return range;
  }

  public void setRange(float range) {
    this.range = range;
  }

  @Description("What the beacon sends.")
  public Bytes getPayload() {
    return payload;
  }

  public void setPayload(Bytes payload) {
    this.payload = payload;
  }
}
