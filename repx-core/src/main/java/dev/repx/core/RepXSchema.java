package dev.repx.core;

import dev.repx.core.internal.schema.Reference;
import dev.repx.core.internal.schema.Xsd;
import dev.repx.properties.Version;

/** Describes the files of a registry's types, from their property metadata. */
public final class RepXSchema {
  private RepXSchema() {}

  /** Returns the XML Schema for files of one version, with descriptions for editors to show. */
  public static String xsd(SerializationRegistry registry, Version version) {
    return Xsd.of(registry.catalog(), version);
  }

  /** Returns every element with its type, meaning, default, range and versions, as Markdown. */
  public static String reference(SerializationRegistry registry) {
    return Reference.of(registry.catalog());
  }
}
