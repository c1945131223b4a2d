package dev.repx.binary;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32C;

/** The CRC32C of a file, which covers all but its own four bytes. */
final class Checksum {
  static final int AT = 12;

  /** A piece of this size stays in the processor's cache between the read and the sum. */
  private static final int PIECE = 1 << 17;

  private Checksum() {}

  /** Takes a block that is at least as long as a header. */
  static int of(ByteBuffer block) {
    return (int) ofStart(block).getValue();
  }

  /**
   * Reads a file through a small buffer. Summing its mapping instead would map each page, which
   * costs more than the copy and leaves the whole file resident in the process.
   */
  static int of(FileChannel file) {
    try {
      return read(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int read(FileChannel file) throws IOException {
    ByteBuffer piece = ByteBuffer.allocateDirect(PIECE);
    while (piece.position() < AT + 4) {
      if (file.read(piece) < 0) {
        throw new EOFException("the file became shorter while it was read");
      }
    }
    CRC32C sum = ofStart(piece.flip());
    while (file.read(piece.clear()) >= 0) {
      sum.update(piece.flip());
    }
    return (int) sum.getValue();
  }

  /** Returns the sum so far, to which the bytes that follow can be added. */
  static CRC32C ofStart(ByteBuffer start) {
    CRC32C sum = new CRC32C();
    sum.update(start.slice(0, AT));
    sum.update(start.slice(AT + 4, start.limit() - AT - 4));
    return sum;
  }
}
