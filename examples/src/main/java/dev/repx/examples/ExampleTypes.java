package dev.repx.examples;

import dev.repx.core.RegistryExtension;
import dev.repx.core.SerializationRegistry;

/** Registers the examples' types, also for {@code repx --classpath}. */
public final class ExampleTypes implements RegistryExtension {
  @Override
  public void registerTypes(SerializationRegistry registry) {
    registry.register(Beacon.class);
    registry.register(Mixer.class);
  }

  /** Registers {@link Beacon} with its hand-written serializers instead. */
  public static SerializationRegistry registerByHand(SerializationRegistry registry) {
    return registry
        .register(new BeaconBinarySerializer(), new BeaconXmlSerializer())
        .declareBinaryMetadata(Beacon.class, BeaconBinarySerializer::describe);
  }
}
