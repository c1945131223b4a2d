import org.jspecify.annotations.NullMarked;

/** Finds the properties of a class and accesses them fast. Knows no file format. */
@NullMarked
module dev.repx.properties {
  requires static transitive org.jspecify;

  exports dev.repx.properties;
}
