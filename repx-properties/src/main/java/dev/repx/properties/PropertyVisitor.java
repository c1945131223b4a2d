package dev.repx.properties;

/** Receives the properties of a class by kind. Every method calls {@link #other} by default. */
public interface PropertyVisitor {
  /** Receives each property for whose kind no method is overridden. */
  default void other(Property property) {}

  /** Receives a {@link PropertyKind#BASIC} property. */
  default void basic(Property property) {
    other(property);
  }

  /** Receives a {@link PropertyKind#RANGE} property. */
  default void range(Property property) {
    other(property);
  }

  /** Receives an {@link PropertyKind#INDEXED} property. */
  default void indexed(Property property) {
    other(property);
  }

  /** Receives a {@link PropertyKind#DUAL_INDEXED} property. */
  default void dualIndexed(Property property) {
    other(property);
  }

  /** Receives a {@link PropertyKind#COLLECTION} property. */
  default void collection(Property property) {
    other(property);
  }
}
