package dev.repx.examples;

import dev.repx.core.BinaryMetadata;
import dev.repx.core.DefaultSerializer;
import dev.repx.core.DeserializationContext;
import dev.repx.core.Scalar;
import dev.repx.core.SerializationContext;
import dev.repx.core.value.Bytes;
import dev.repx.physx.RigidDynamic;
import java.util.Objects;

/** Saves a {@link Beacon} as binary by hand. What it requires still comes from its properties. */
public final class BeaconBinarySerializer extends DefaultSerializer<Beacon> {
  /** Creates the serializer. */
  public BeaconBinarySerializer() {
    super(Beacon.class);
  }

  /** Describes what the methods below write, so that a file can be retargeted without them. */
  public static void describe(BinaryMetadata metadata) {
    metadata
        .item("Range", Scalar.FLOAT)
        .reference("Body")
        .item("PayloadSize", Scalar.UINT32)
        .extraString("Name")
        .extraItems("Payload", Scalar.UINT8, "PayloadSize", 16);
  }

  @Override
  public void exportData(Beacon beacon, SerializationContext context) {
    context.writeFloat(beacon.getRange());
    context.writeReference(beacon.getBody());
    context.writeInteger(Scalar.UINT32, beacon.getPayload().size());
  }

  @Override
  public void exportExtraData(Beacon beacon, SerializationContext context) {
    context.writeName(beacon.getName());
    context.alignData(16);
    context.writeData(beacon.getPayload());
  }

  @Override
  public Beacon createObject(DeserializationContext context) {
    Beacon beacon = allocate(context);
    beacon.setRange(context.readFloat());
    context.translateReference(RigidDynamic.class, beacon::setBody);
    long size = context.readInteger(Scalar.UINT32);

    beacon.setName(Objects.requireNonNullElse(context.readString(), ""));
    context.alignExtraData(16);
    Bytes payload = Bytes.view(context.readExtraData(Scalar.UINT8, size));
    beacon.setPayload(context.isInPlace() ? payload : payload.owned());
    return beacon;
  }
}
