import org.jspecify.annotations.NullMarked;

/** The aligned binary format {@code .repb}, its metadata and retargeting. */
@NullMarked
module dev.repx.binary {
  requires transitive dev.repx.core;

  exports dev.repx.binary;
}
