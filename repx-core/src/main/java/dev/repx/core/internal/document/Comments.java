package dev.repx.core.internal.document;

import java.util.List;

/**
 * Which comments belong to an element: those on the lines above it, and those after it on its line.
 */
public final class Comments {
  private Comments() {}

  public static List<Markup> above(Element element) {
    return element.isAttribute
        ? List.of()
        : Markup.comments(
            element.source, endOfTrailing(element.source, element.gapStart), element.start);
  }

  public static List<Markup> trailing(Element element) {
    return element.isAttribute
        ? List.of()
        : Markup.comments(element.source, element.end, endOfTrailing(element.source, element.end));
  }

  /** Returns the comments inside an element, at any depth. */
  public static List<Markup> within(Element element) {
    return Markup.comments(element.source, element.start, element.end);
  }

  /** Returns the comments after a start tag on its line. */
  public static List<Markup> opening(Element element) {
    return element.isSelfClosing() || element.isAttribute
        ? List.of()
        : Markup.comments(
            element.source,
            element.contentStart,
            endOfTrailing(element.source, element.contentStart));
  }

  /** Returns the comments inside an element that are neither opening ones nor a child's. */
  public static List<Markup> closing(Element element) {
    int from =
        element.children.isEmpty()
            ? element.contentStart
            : element.children.get(element.children.size() - 1).end;
    return element.isPlain
        ? List.of()
        : Markup.comments(element.source, endOfTrailing(element.source, from), element.contentEnd);
  }

  /** Returns where an element starts with the comments above it. */
  static int startOf(Element element) {
    List<Markup> above = above(element);
    return above.isEmpty() ? element.start : above.get(0).start();
  }

  /** Returns the end of the comments that follow an offset on its line, or the offset. */
  static int endOfTrailing(Source source, int offset) {
    int end = offset;
    while (source.isAt(source.blanksAfter(end), "<!--")) {
      end = source.after(source.blanksAfter(end) + 4, "-->");
    }
    return end;
  }
}
