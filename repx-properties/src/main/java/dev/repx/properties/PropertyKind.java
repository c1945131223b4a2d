package dev.repx.properties;

/** The ways in which a class can offer a property. */
public enum PropertyKind {
  /** One value: a getter and a setter, a public field or a record component. */
  BASIC,
  /** A pair that is read as a record and set with two arguments. */
  RANGE,
  /** One value for each constant of an enum, or for each number below a count. */
  INDEXED,
  /** One value for each pair of constants of two enums. */
  DUAL_INDEXED,
  /** Any number of values, which are read and set as one array or collection. */
  COLLECTION
}
