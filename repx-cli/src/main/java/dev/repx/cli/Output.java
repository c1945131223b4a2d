package dev.repx.cli;

import dev.repx.core.AtomicFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Locale;

/** Writes a result to a file or to standard output, as a whole or not at all. */
final class Output {
  private Output() {}

  static <R> R write(String name, Console console, AtomicFile.Content<R> content)
      throws IOException {
    if (!name.equals(Input.STANDARD)) {
      return AtomicFile.write(console.path(name), content);
    }
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    R result = content.writeTo(whole);
    console.flush();
    whole.writeTo(console.bytesOut);
    return result;
  }

  static void write(String name, Console console, byte[] bytes) throws IOException {
    write(
        name,
        console,
        out -> {
          out.write(bytes);
          return bytes.length;
        });
  }

  static boolean hasExtension(String name, String extension) {
    return name.toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
