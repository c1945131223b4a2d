package dev.repx.core;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.atomic.AtomicInteger;

/** Replaces a file as a whole or not at all. */
public final class AtomicFile {
  private static final AtomicInteger COUNTER = new AtomicInteger();

  /**
   * Writes the new content.
   *
   * @param <R> what the writing returns
   */
  public interface Content<R> {
    /** Writes to a buffered stream, and need not close it. */
    R writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /**
   * Writes beside the file and then renames. After a failure the old file is intact and nothing
   * else remains. A symbolic link is followed and permissions are kept. A device or a pipe, which
   * cannot be replaced, is written directly.
   */
  public static <R> R write(Path file, Content<R> content) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      return writeTo(file, content, StandardOpenOption.WRITE);
    }
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    Path folder = requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      throw new NoSuchFileException(file.toString(), null, "its folder does not exist");
    }
    if (!Files.isWritable(exists ? target : folder)) {
      throw new AccessDeniedException(file.toString());
    }
    Path temporary =
        target.resolveSibling(
            ".repx-"
                + Long.toHexString(System.nanoTime())
                + "-"
                + COUNTER.incrementAndGet()
                + ".tmp");
    try {
      R result = writeTo(temporary, content, StandardOpenOption.CREATE_NEW);
      if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      Files.move(
          temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
      return result;
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Replaces a file with these bytes, in the same way. */
  public static void write(Path file, byte[] content) throws IOException {
    write(
        file,
        out -> {
          out.write(content);
          return content.length;
        });
  }

  private static <R> R writeTo(Path file, Content<R> content, StandardOpenOption mode)
      throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, mode), 1 << 16)) {
      return content.writeTo(out);
    }
  }
}
