package dev.repx.merge;

import dev.repx.core.Diagnostic;
import dev.repx.core.internal.document.Comments;
import dev.repx.core.internal.document.Document;
import dev.repx.core.internal.document.Element;
import dev.repx.core.internal.document.Node;
import dev.repx.core.internal.document.Rewrite;
import dev.repx.core.internal.document.Snippets;
import dev.repx.core.internal.document.Source;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The conflicts of a merge. Until the end, each is an attribute on the element that it concerns, so
 * that the text stays XML and objects can still be moved. Then the attributes become git's markers.
 */
final class Conflicts {
  static final String CODE = "conflict";

  /** The marked element is one side, and {@code other} is the XML of the other. */
  private record Conflict(boolean elementIsOurs, String other, String explanation) {}

  private final Rewrite rewrite;
  private final boolean swapped;
  private final String attribute;
  private final List<Conflict> marked = new ArrayList<>();
  private final Set<String> unmarked = new LinkedHashSet<>();

  Conflicts(Rewrite rewrite, Document ours, Document theirs, boolean swapped) {
    this.rewrite = rewrite;
    this.swapped = swapped;
    String name = "xml:conflict";
    while (ours.source.indexOf(name, 0) >= 0 || theirs.source.indexOf(name, 0) >= 0) {
      name += "s";
    }
    this.attribute = name + "=\"";
  }

  boolean isEmpty() {
    return marked.isEmpty() && unmarked.isEmpty();
  }

  private String register(Conflict conflict) {
    marked.add(conflict);
    return attribute + (marked.size() - 1) + "\"";
  }

  private static String withAttribute(String snippet, String attribute) {
    return snippet.replaceFirst("^<[^\\s/>]+", "$0 " + attribute);
  }

  /** Adds a conflict between a node of ours and their XML, which is empty if they deleted it. */
  void add(Node ours, String theirs, String explanation) {
    String mark = register(new Conflict(true, theirs, explanation));
    Element element = ours.written();
    if (element == null || element.isAttribute()) {
      rewrite.replace(ours, withAttribute(Snippets.spell(ours, node -> null), mark));
    } else {
      rewrite.addAttribute(element, mark);
    }
  }

  /** Adds a conflict over what we deleted, and returns their XML for the caller to insert. */
  String addTheirs(String theirs, String explanation) {
    return withAttribute(theirs, register(new Conflict(false, "", explanation)));
  }

  /** Adds a conflict that no choice between two texts resolves. */
  void addUnmarked(String explanation) {
    unmarked.add(explanation);
  }

  /** Returns the file with its markers, and adds an error for each conflict to a list. */
  byte[] render(Document merged, List<Diagnostic> diagnostics) {
    unmarked.forEach(
        explanation -> diagnostics.add(Diagnostic.error(CODE, "conflict: " + explanation)));
    Source source = merged.source;
    if (marked.isEmpty()) {
      return source.encode();
    }
    StringBuilder out = new StringBuilder(source.length());
    int done = 0;
    int line = 1;
    for (int at = source.indexOf(attribute, 0); at >= 0; at = source.indexOf(attribute, done)) {
      Element element = merged.elementAround(at);
      int markEnd = source.indexOf("\"", at + attribute.length()) + 1;
      Conflict conflict =
          marked.get(Integer.parseInt(source.text(at + attribute.length(), markEnd - 1)));
      String newline = source.newlineNear(element.start);
      String indent = source.indentAt(element.start);
      int end = source.blanksAfter(Comments.endOfTrailing(source, element.end));
      String trailing = source.text(element.end, end);
      List<String> own =
          (indent + source.text(element.start, at - 1) + source.text(markEnd, end))
              .lines()
              .toList();
      List<String> other =
          conflict.other.isEmpty()
              ? List.of()
              : (indent + new Rewrite(merged).laidOut(conflict.other, element.start) + trailing)
                  .lines()
                  .toList();

      String before =
          source.text(done, element.start - indent.length())
              + (source.startsLine(element.start) ? "" : newline);
      List<String> lines =
          conflict.elementIsOurs != swapped ? withMarkers(own, other) : withMarkers(other, own);
      line += lineBreaks(before);
      diagnostics.add(
          Diagnostic.error(CODE, "conflict: " + conflict.explanation)
              .at(source.name, line + lines.indexOf("<<<<<<< ours"), 1));
      String hunk = String.join(newline, lines) + (source.endsLine(end) ? "" : newline);
      line += lineBreaks(hunk);
      out.append(before).append(hunk);
      done = end;
    }
    return source.encode(out.append(source.text(done, source.length())).toString());
  }

  private static int lineBreaks(String text) {
    return (int) (text + " ").lines().count() - 1;
  }

  /** The lines that both sides start and end with stay outside the markers. */
  private static List<String> withMarkers(List<String> ours, List<String> theirs) {
    int shorter = Math.min(ours.size(), theirs.size());
    int head = 0;
    while (head < shorter - 1 && ours.get(head).equals(theirs.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter - 1
        && ours.get(ours.size() - 1 - tail).equals(theirs.get(theirs.size() - 1 - tail))) {
      tail++;
    }
    return Stream.of(
            ours.subList(0, head),
            List.of("<<<<<<< ours"),
            ours.subList(head, ours.size() - tail),
            List.of("======="),
            theirs.subList(head, theirs.size() - tail),
            List.of(">>>>>>> theirs"),
            ours.subList(ours.size() - tail, ours.size()))
        .flatMap(List::stream)
        .toList();
  }
}
