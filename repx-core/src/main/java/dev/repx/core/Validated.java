package dev.repx.core;

/** An object or a value with rules beyond the ranges of its single properties. */
public interface Validated {
  /** Reports each broken rule. A reference is null here if its target is missing. */
  void validate(Problems problems);
}
