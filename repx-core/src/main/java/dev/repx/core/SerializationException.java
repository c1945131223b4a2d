package dev.repx.core;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** A file or a collection has errors. The message lists the first ones. */
public final class SerializationException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LISTED = 10;

  private final transient List<Diagnostic> diagnostics;

  /** Creates an exception from all that a run found, warnings included. */
  public SerializationException(List<Diagnostic> diagnostics) {
    super(
        diagnostics.stream()
            .filter(Diagnostic::isError)
            .limit(LISTED)
            .map(Diagnostic::toString)
            .collect(joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Returns all errors and warnings. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
