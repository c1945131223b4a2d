import org.jspecify.annotations.NullMarked;

/** Diff, three-way merge and stable ids, for any registered types. */
@NullMarked
module dev.repx.merge {
  requires transitive dev.repx.core;

  exports dev.repx.merge;
}
