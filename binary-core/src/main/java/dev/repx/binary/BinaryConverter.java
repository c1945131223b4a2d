package dev.repx.binary;

import dev.repx.core.AtomicFile;
import dev.repx.core.Diagnostic;
import dev.repx.core.Limits;
import dev.repx.core.SerializationException;
import dev.repx.core.internal.graph.Abort;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Rewrites a binary file for another platform from the metadata inside it, without its classes. The
 * result is what writing for that platform directly gives.
 */
public final class BinaryConverter {
  private final Platform target;

  /** Creates a converter to a platform. */
  public BinaryConverter(Platform target) {
    this.target = target;
  }

  /**
   * Converts a file, which may be onto itself. The output is replaced as a whole or not at all.
   *
   * @return a warning for each place where a serializer wrote bytes that its metadata does not
   *     describe; those bytes cannot be converted and are left out
   * @throws SerializationException if the file is damaged
   */
  public List<Diagnostic> convert(Path in, Path out) throws IOException {
    ByteBuffer block = ByteBuffer.wrap(Files.readAllBytes(in));
    return AtomicFile.write(out, stream -> convert(block, in.toString(), stream));
  }

  /** Converts the remaining bytes of a buffer, which diagnostics call by the given name. */
  public List<Diagnostic> convert(ByteBuffer block, String name, OutputStream out)
      throws IOException {
    try {
      return new Transcoder(new Container(block, Limits.DEFAULT), target, name).write(out);
    } catch (Abort abort) {
      throw abort.toException(name);
    }
  }
}
