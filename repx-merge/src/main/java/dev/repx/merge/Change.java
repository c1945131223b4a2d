package dev.repx.merge;

import java.util.Optional;

/** One difference between two revisions of a scene. */
public final class Change {
  /** What happened. */
  public enum Kind {
    /** An object, or with a path a part of one, is new. */
    ADDED,
    /** An object, or with a path a part of one, is gone. */
    REMOVED,
    /** An object has another name. */
    RENAMED,
    /** A value is different. */
    CHANGED
  }

  private final Kind kind;
  private final Subject subject;
  private final String path;
  private final String before;
  private final String after;
  private final String text;

  /** The top-level object of a change, and its revisions. */
  record Subject(
      String label,
      String suffix,
      String type,
      String name,
      Optional<Revision> before,
      Optional<Revision> after) {}

  /**
   * A top-level object in one of the two files.
   *
   * @param index its position among the top-level objects of that file, from 0
   * @param id its id as the file spells it, or empty text
   * @param line the line on which it starts
   */
  public record Revision(int index, String id, int line) {}

  Change(Kind kind, Subject subject, String path, String before, String after, String text) {
    this.kind = kind;
    this.subject = subject;
    this.path = path;
    this.before = before;
    this.after = after;
    this.text = text;
  }

  /** Returns what happened. */
  public Kind kind() {
    return kind;
  }

  /** Returns the type of the top-level object, or empty text for the header. */
  public String type() {
    return subject.type;
  }

  /** Returns the name of the top-level object, the new one if it has changed, or empty text. */
  public String name() {
    return subject.name;
  }

  /** Returns the object in the older file, unless it was added or this is about the header. */
  public Optional<Revision> objectBefore() {
    return subject.before;
  }

  /** Returns the object in the newer file, unless it was removed or this is about the header. */
  public Optional<Revision> objectAfter() {
    return subject.after;
  }

  /** Returns the path inside the object, or empty text if the object itself is meant. */
  public String path() {
    return path;
  }

  /** Returns the old value in a few words, or empty text if there was none. */
  public String before() {
    return before;
  }

  /** Returns the new value in a few words, or empty text if there is none. */
  public String after() {
    return after;
  }

  /** Returns the change as one line, such as {@code PxRigidDynamic "crate": Mass 10 -> 12}. */
  @Override
  public String toString() {
    return subject.label + ": " + text + subject.suffix;
  }
}
