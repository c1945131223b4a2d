package dev.repx.core;

/** Registers a family of types. The {@code repx} command finds these through ServiceLoader. */
public interface RegistryExtension {
  /** Registers the types. */
  void registerTypes(SerializationRegistry registry);
}
