package dev.repx.core.internal.xml;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The bytes of a file, which can be read more than once. */
public final class Origin {
  /** What diagnostics call it. */
  public final String name;

  public final long size;
  private final @Nullable Path file;
  private final byte @Nullable [] held;

  private Origin(String name, long size, @Nullable Path file, byte @Nullable [] held) {
    this.name = name;
    this.size = size;
    this.file = file;
    this.held = held;
  }

  public static Origin of(byte[] bytes, String name) {
    return new Origin(name, bytes.length, null, bytes);
  }

  /** A pipe can be read only once, so it is held in memory. */
  public static Origin of(Path file) throws IOException {
    return Files.isRegularFile(file)
        ? new Origin(file.toString(), Files.size(file), file, null)
        : of(Files.readAllBytes(file), file.toString());
  }

  InputStream open() throws IOException {
    return file != null ? Files.newInputStream(file) : new ByteArrayInputStream(bytes());
  }

  public byte[] bytes() throws IOException {
    return file != null ? Files.readAllBytes(file) : requireNonNull(held);
  }
}
