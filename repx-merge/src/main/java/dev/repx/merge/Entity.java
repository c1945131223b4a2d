package dev.repx.merge;

import static java.util.Objects.requireNonNull;

import dev.repx.core.internal.document.Fingerprint;
import dev.repx.core.internal.document.Node;
import dev.repx.core.internal.text.StableIds;
import dev.repx.core.value.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What matching needs to know of an object that stands alone or has an id. */
final class Entity {
  /** A reference or an ownership, with a hash of the path that holds it. */
  record Edge(long label, Entity other) {}

  final int index;

  /** The child of the root that it is, or lies in. */
  final int entry;

  final @Nullable Entity owner;
  final String type;
  final String name;
  final String label;
  final long id;
  final String idText;
  final Vec3 place;
  final List<Edge> targets = new ArrayList<>(2);
  final List<Edge> referrers = new ArrayList<>(0);

  /** Hashes of the values other than name and references: exact, and rounded to four digits. */
  long content;

  long roughContent;

  /** A hash of the kinds of value that it holds, which no change of a number alters. */
  long structure;

  /** A rough hash of each value that is not at its default. */
  long[] traits = {};

  /** Whether its partner in the base is only the likeliest of several. */
  boolean guessed;

  /** This object across the revisions, once they are matched. */
  @Nullable Lineage lineage;

  Entity(int index, int entry, @Nullable Entity owner, Node node) {
    this.index = index;
    this.entry = entry;
    this.owner = owner;
    this.type = node.tag();
    this.name = node.name();
    this.label = node.label();
    this.id = node.id();
    this.place = Fingerprint.place(node);
    this.idText = id == 0 ? "" : node.idNode().value().text();
  }

  /** Returns a hash that two objects share if one can be a revision of the other. */
  long kind() {
    return StableIds.hash(owner == null ? 0 : 1, type);
  }

  long kindAndName() {
    return StableIds.hash(kind(), name);
  }

  Lineage lineage() {
    return requireNonNull(lineage);
  }
}
