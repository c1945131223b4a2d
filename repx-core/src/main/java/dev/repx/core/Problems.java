package dev.repx.core;

/** Receives what an object finds wrong with itself. A path leads from it to the property. */
public interface Problems {
  /** Reports a value that makes no sense, and what to do about it. */
  void error(String path, String message);

  /** Reports a value that works but is probably not what was meant. */
  void warning(String path, String message);
}
