package dev.repx.cli;

import dev.repx.binary.RepB;
import dev.repx.core.Diagnostic;
import dev.repx.core.Limits;
import dev.repx.core.ReadResult;
import dev.repx.core.RepX;
import dev.repx.core.SerialCollection;
import dev.repx.core.SerializationException;
import dev.repx.core.SerializationRegistry;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;

/** What a command works with: the streams, the registry, the limits and the external objects. */
final class Workspace {
  final Console console;
  final SerializationRegistry registry;
  final Limits limits;
  private final SerialCollection external = new SerialCollection();

  Workspace(Console console, SerializationRegistry registry, Limits limits) {
    this.console = console;
    this.registry = registry;
    this.limits = limits;
  }

  RepX xml() {
    return new RepX(registry).withLimits(limits).withExternal(external);
  }

  RepB binary() {
    return new RepB(registry).withLimits(limits).withExternal(external);
  }

  /** Loads files whose objects others refer to. Each may refer to those before it. */
  void addExternal(List<String> files) throws IOException {
    for (String file : files) {
      external.addAll(read(input(file)).collection());
    }
  }

  /** Returns an input, unless it is larger than the limit. */
  Input input(String name) throws IOException {
    Input input = Input.named(name, console);
    if (input.size() > limits.maxFileSize()) {
      throw new SerializationException(
          List.of(
              Diagnostic.error(
                      "limit",
                      "the file has more bytes than the limit of "
                          + limits.maxFileSize()
                          + "; if the file is sound, raise max-file-size")
                  .at(input.name, 0, 0)));
    }
    return input;
  }

  /** Reads XML or binary, whichever the content is. */
  ReadResult read(Input input) throws IOException {
    if (input.isBinary()) {
      return binary().read(ByteBuffer.wrap(input.bytes()), input.name);
    }
    try (InputStream in = input.open()) {
      return xml().read(in, input.name);
    }
  }
}
