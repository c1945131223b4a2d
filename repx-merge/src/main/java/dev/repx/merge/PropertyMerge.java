package dev.repx.merge;

import static java.util.Objects.requireNonNull;

import dev.repx.core.annotation.Indivisible;
import dev.repx.core.internal.document.Element;
import dev.repx.core.internal.document.Node;
import dev.repx.core.internal.document.Snippets;
import dev.repx.core.internal.document.Value;
import dev.repx.core.internal.model.FlagsType;
import dev.repx.core.internal.model.StructType;
import dev.repx.core.internal.text.ValueParser;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Merges three revisions of a node. The base is null where both sides added the object. */
final class PropertyMerge {
  private final MergeContext context;
  private final Comparison comparison;
  private final ListMerge lists;

  PropertyMerge(MergeContext context) {
    this.context = context;
    this.comparison = context.comparison;
    this.lists = new ListMerge(context, this);
  }

  void merge(@Nullable Node base, Node ours, Node theirs) {
    context.comments.merge(base, ours, theirs);
    boolean divisible =
        !ours.holdsValue()
            && ours.hasFormOf(theirs)
            && (base == null || base.hasFormOf(ours))
            && (base == ours
                || !(isIndivisible(ours)
                    || isIndivisible(theirs)
                    || (base != null && isIndivisible(base))));
    if (divisible && ours.kind() != Node.Kind.LIST) {
      mergeChildren(base, ours, theirs);
    } else if (!divisible || !lists.merge(base, ours, theirs)) {
      mergeWhole(base, ours, theirs);
    }
  }

  /** Unknown content with repeated names may be a list, whose items we cannot tell apart. */
  private static boolean isIndivisible(Node node) {
    if (node.type() instanceof StructType struct) {
      return struct.javaClass().isAnnotationPresent(Indivisible.class);
    }
    return node.kind() == Node.Kind.STRUCT
        && node.parent != null
        && node.member() == null
        && node.children().stream().anyMatch(child -> child.step.endsWith("]"));
  }

  private void mergeChildren(@Nullable Node base, Node ours, Node theirs) {
    int[] position = {0};
    Node.forEachChild(
        ours,
        theirs,
        (our, their) -> {
          Node old =
              base == null
                  ? null
                  : base.child(requireNonNull(our != null ? our : their).step, position[0]++);
          if (our != null && their != null) {
            merge(old, our, their);
          } else if (our != null) {
            lists.onlyOurs(old, our);
          } else {
            lists.onlyTheirs(
                old,
                requireNonNull(their),
                snippet -> context.rewrite.insert(ours, ours.lastChild(), snippet));
          }
        });
  }

  private void mergeWhole(@Nullable Node base, Node ours, Node theirs) {
    Tolerance.Verdict theirChange = changeOf(base, theirs);
    Tolerance.Verdict between =
        theirChange == Tolerance.Verdict.SAME
            ? Tolerance.Verdict.SAME
            : comparison.verdict(ours, theirs);
    if (between == Tolerance.Verdict.SAME) {
      context.keep(ours);
      return;
    }
    Tolerance.Verdict ourChange = changeOf(base, ours);
    if (ourChange.compareTo(theirChange) < 0) {
      take(base, ours, theirs);
      noteNoise(ourChange == Tolerance.Verdict.NOISE, ours, context.theirName, context.ourName);
    } else if (theirChange == Tolerance.Verdict.NOISE
        || between == Tolerance.Verdict.NOISE
        || ours.isComputed()) {
      context.keep(ours);
      noteNoise(!ours.isComputed(), ours, context.ourName, context.theirName);
    } else if (base == null || !mergeFlags(base, ours, theirs)) {
      conflict(base, ours, theirs);
    }
  }

  /** Without a base, a side has changed what it spells out. */
  private Tolerance.Verdict changeOf(@Nullable Node base, Node side) {
    return base != null
        ? comparison.verdict(base, side)
        : side.written() == null ? Tolerance.Verdict.SAME : Tolerance.Verdict.CHANGED;
  }

  private void noteNoise(boolean wanted, Node node, String winner, String loser) {
    if (wanted) {
      context.note(
          "noise",
          node.describe()
              + ": the value of "
              + winner
              + " is taken, since "
              + loser
              + " differs only by float noise");
    }
  }

  private void take(@Nullable Node base, Node ours, Node theirs) {
    Element element = ours.written();
    if (ours.kind() == Node.Kind.STRUCT && ours.hasFormOf(theirs)) {
      // With ours as the base, each difference is taken, and the rest of our text stays.
      mergeChildren(ours, ours, theirs);
    } else if (element != null
        && theirs.written() == null
        && ours.withMirrors().size() == 1
        && ours.hasDefaultOf(theirs)) {
      context.comments.remove(base == null ? null : base.written(), element);
    } else if (ours.kind() == Node.Kind.REFERENCE && theirs.kind() == Node.Kind.REFERENCE) {
      context.rewrite.setId(
          ours, Objects.requireNonNullElse(context.ids.translate(theirs), theirs.value().text()));
    } else if (ours.isLeaf() && theirs.kind() == Node.Kind.VALUE && theirs.type() != null) {
      context.rewrite.set(ours, theirs.value());
    } else {
      context.rewrite.replace(
          ours, context.comments.rescued(element, theirs.written()) + context.copy(theirs));
    }
  }

  /** Each flag is a value of its own, and one with two states cannot be changed in two ways. */
  private boolean mergeFlags(Node base, Node ours, Node theirs) {
    if (!(ours.type() instanceof FlagsType type)
        || Stream.of(base, ours, theirs).anyMatch(node -> !node.isSound())) {
      return false;
    }
    ToLongFunction<Node> bits =
        node -> type.toBits(requireNonNull(ValueParser.parse(type, node.value().text())));
    long old = bits.applyAsLong(base);
    long flipped = (bits.applyAsLong(ours) ^ old) | (bits.applyAsLong(theirs) ^ old);
    context.rewrite.set(ours, Value.of(type, type.toSet(old ^ flipped)));
    return true;
  }

  private String showChanged(Node side) {
    return context.wording.show(side) + (side.written() == null ? " (by leaving it out)" : "");
  }

  private void conflict(@Nullable Node base, Node ours, Node theirs) {
    Wording wording = context.wording;
    boolean brief =
        Stream.of(ours, theirs)
                .allMatch(
                    node ->
                        (node.holdsValue() && !Wording.isBulk(node))
                            || node.kind() == Node.Kind.CHOICE)
            && Stream.of(base, ours, theirs)
                    .filter(Objects::nonNull)
                    .map(wording::show)
                    .distinct()
                    .count()
                == (base == null ? 2 : 3);
    String explanation =
        ours.describe()
            + ": "
            + (!brief
                ? (base == null ? "both sides added it, differently" : "both sides changed it")
                    + (ours.holdsValue() ? "" : ", and its parts cannot be mixed")
                : base == null
                    ? "both sides added it: "
                        + context.ourName
                        + " with "
                        + wording.show(ours)
                        + ", and "
                        + context.theirName
                        + " with "
                        + wording.show(theirs)
                    : context.ourName
                        + " changed "
                        + wording.show(base)
                        + " to "
                        + showChanged(ours)
                        + ", and "
                        + context.theirName
                        + " to "
                        + showChanged(theirs));
    context.keep(ours);
    context.conflicts.add(ours, context.copy(theirs), explanation);
    for (Node mirror : ours.withMirrors()) {
      if (mirror != ours && theirs.kind() == Node.Kind.VALUE) {
        context.conflicts.add(
            mirror,
            Snippets.leaf(mirror.tag(), theirs.value()),
            mirror.describe()
                + ": this repeats the value of another conflict; choose the same side");
      }
    }
  }
}
