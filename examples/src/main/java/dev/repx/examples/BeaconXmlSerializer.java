package dev.repx.examples;

import dev.repx.core.DefaultRepXSerializer;
import dev.repx.core.RepXReader;
import dev.repx.core.RepXWriter;
import dev.repx.core.value.Bytes;
import dev.repx.physx.RigidDynamic;
import java.util.HexFormat;

/** Saves a {@link Beacon} as XML by hand, with its payload in hexadecimal. */
public final class BeaconXmlSerializer extends DefaultRepXSerializer<Beacon> {
  /** Creates the serializer. */
  public BeaconXmlSerializer() {
    super(Beacon.class);
  }

  @Override
  public void objectToFile(Beacon beacon, RepXWriter writer) {
    writer.write("Name", String.class, beacon.getName());
    writer.writeReference("Body", beacon.getBody());
    writer.writeFloat("Range", beacon.getRange());
    writer.write("Hex", String.class, HexFormat.of().formatHex(beacon.getPayload().toArray()));
  }

  @Override
  public Beacon fileToObject(RepXReader reader) {
    Beacon beacon = allocate(reader);
    while (reader.next()) {
      if (reader.isAt("Name")) {
        reader.read(String.class, beacon::setName);
      } else if (reader.isAt("Body")) {
        reader.readReference(RigidDynamic.class, beacon::setBody);
      } else if (reader.isAt("Range")) {
        beacon.setRange(reader.readFloat());
      } else if (reader.isAt("Hex")) {
        // An exception from here becomes a diagnostic with the place of the element.
        reader.read(String.class, hex -> beacon.setPayload(Bytes.of(HexFormat.of().parseHex(hex))));
      }
    }
    return beacon;
  }
}
