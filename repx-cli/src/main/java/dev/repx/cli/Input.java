package dev.repx.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.repx.binary.RepB;
import dev.repx.cli.geometry.ObjReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file to read, or standard input. A pipe is read once and then held in memory. */
final class Input {
  static final String STANDARD = "-";
  private static final String STANDARD_NAME = "<stdin>";

  /** What diagnostics call it. */
  final String name;

  /** Null for what is held in memory. */
  final @Nullable Path file;

  private final byte @Nullable [] held;

  private Input(String name, @Nullable Path file, byte @Nullable [] held) {
    this.name = name;
    this.file = file;
    this.held = held;
  }

  static Input named(String name, Console console) throws IOException {
    if (name.equals(STANDARD) || name.equals(STANDARD_NAME)) {
      return new Input(STANDARD_NAME, null, console.input());
    }
    Path file = console.path(name);
    if (Files.isDirectory(file)) {
      throw new FileSystemException(name, null, "it is a folder");
    }
    if (!Files.exists(file)) {
      throw new NoSuchFileException(name);
    }
    return Files.isRegularFile(file)
        ? new Input(name, file, null)
        : new Input(name, null, Files.readAllBytes(file));
  }

  InputStream open() throws IOException {
    return file != null
        ? Files.newInputStream(file)
        : new ByteArrayInputStream(requireNonNull(held));
  }

  byte[] bytes() throws IOException {
    return file != null ? Files.readAllBytes(file) : requireNonNull(held);
  }

  long size() throws IOException {
    return file != null ? Files.size(file) : requireNonNull(held).length;
  }

  byte[] start() throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(8);
    }
  }

  boolean isBinary() throws IOException {
    return RepB.isRepB(start());
  }

  boolean isObj() throws IOException {
    try (InputStream in = open()) {
      byte[] start = in.readNBytes(1 << 14);
      return ObjReader.isObj(start)
          || (Output.hasExtension(name, ".obj")
              && !isBinary()
              && !new String(start, UTF_8).contains("<Ph"));
    }
  }
}
