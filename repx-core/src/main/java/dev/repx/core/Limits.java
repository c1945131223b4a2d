package dev.repx.core;

/**
 * How much a reader accepts. The defaults are far above real scenes and stop runaway input.
 *
 * @param maxDepth how deep elements or values may nest
 * @param maxFileSize the size of a file in bytes
 * @param maxTextLength the characters of one value, other than a bulk buffer
 * @param maxObjects the objects in one file
 */
public record Limits(int maxDepth, long maxFileSize, int maxTextLength, int maxObjects) {
  /** 256 levels, 4 GB, 10 million characters and 10 million objects. */
  public static final Limits DEFAULT = new Limits(256, 4_000_000_000L, 10_000_000, 10_000_000);

  /** Checks that every limit is positive. */
  public Limits {
    if (maxDepth < 1 || maxFileSize < 1 || maxTextLength < 1 || maxObjects < 1) {
      throw new IllegalArgumentException("a limit must be at least 1");
    }
  }

  /** Returns a copy with another depth. */
  public Limits withMaxDepth(int depth) {
    return new Limits(depth, maxFileSize, maxTextLength, maxObjects);
  }

  /** Returns a copy with another file size. */
  public Limits withMaxFileSize(long bytes) {
    return new Limits(maxDepth, bytes, maxTextLength, maxObjects);
  }

  /** Returns a copy with another text length. */
  public Limits withMaxTextLength(int characters) {
    return new Limits(maxDepth, maxFileSize, characters, maxObjects);
  }

  /** Returns a copy with another object count. */
  public Limits withMaxObjects(int objects) {
    return new Limits(maxDepth, maxFileSize, maxTextLength, objects);
  }
}
