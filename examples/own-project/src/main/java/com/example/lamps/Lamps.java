package com.example.lamps;

import dev.repx.binary.RepB;
import dev.repx.core.RegistryExtension;
import dev.repx.core.RepX;
import dev.repx.core.SerialCollection;
import dev.repx.core.SerializationRegistry;
import dev.repx.core.value.Transform;
import dev.repx.physx.PhysX;
import dev.repx.physx.RigidStatic;
import java.io.IOException;
import java.nio.file.Path;

/** Registers {@link Lamp}, for this program and for {@code repx --classpath}. */
public final class Lamps implements RegistryExtension {
  @Override
  public void registerTypes(SerializationRegistry registry) {
    registry.register(Lamp.class);
  }

  /** Saves a lamp as lamp.repx, and a dimmer one as dim.repb. */
  public static void main(String[] args) throws IOException {
    SerializationRegistry registry = PhysX.registry();
    new Lamps().registerTypes(registry);
    Lamp lamp = new Lamp();
    lamp.name = "desk";
    lamp.holder = new RigidStatic("table", Transform.IDENTITY);
    SerialCollection scene = SerialCollection.of(lamp);
    registry.complete(scene);
    new RepX(registry).write(scene, Path.of("lamp.repx"));

    SerialCollection loaded = new RepX(registry).read(Path.of("lamp.repx")).collection();
    loaded.objects(Lamp.class).get(0).watts = 25;
    new RepB(registry).write(loaded, Path.of("dim.repb"));
  }
}
