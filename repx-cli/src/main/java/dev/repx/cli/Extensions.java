package dev.repx.cli;

import dev.repx.core.RegistryExtension;
import dev.repx.core.SerializationRegistry;
import dev.repx.physx.PhysX;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;

/** Builds the registry: PhysX's types, and those that {@code --classpath} brings. */
final class Extensions {
  private Extensions() {}

  static SerializationRegistry registry(List<String> classpath, Console console)
      throws IOException {
    SerializationRegistry registry = PhysX.registry();
    if (classpath.isEmpty()) {
      return registry;
    }
    List<URL> urls = new ArrayList<>();
    for (String entry : classpath) {
      if (!Files.exists(console.path(entry))) {
        throw new NoSuchFileException(entry);
      }
      urls.add(console.path(entry).toUri().toURL());
    }
    int before = registry.types().size();
    try {
      registry.registerExtensions(
          new URLClassLoader(urls.toArray(new URL[0]), Extensions.class.getClassLoader()));
    } catch (ServiceConfigurationError | IllegalArgumentException | LinkageError e) {
      throw new UsageException("the types on --classpath cannot be registered: " + e.getMessage());
    }
    if (registry.types().size() == before) {
      console.err.println(
          "repx: warning: --classpath adds no type; list your RegistryExtension in META-INF/services/"
              + RegistryExtension.class.getName());
    }
    return registry;
  }
}
