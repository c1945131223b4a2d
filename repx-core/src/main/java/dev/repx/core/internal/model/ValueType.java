package dev.repx.core.internal.model;

/** How a value is stored. */
public sealed interface ValueType
    permits ScalarType,
        EnumType,
        FlagsType,
        TupleType,
        TextType,
        JaxbType,
        StructType,
        VariantType,
        ReferenceType,
        ListType,
        BufferType {
  /** One constant for each implementation, for switches that the compiler checks. */
  enum Kind {
    SCALAR,
    ENUM,
    FLAGS,
    TUPLE,
    TEXT,
    JAXB,
    STRUCT,
    VARIANT,
    REFERENCE,
    LIST,
    BUFFER
  }

  Kind kind();

  /** Returns whether values are written as a fixed number of words. */
  default boolean isWords() {
    return kind().compareTo(Kind.TUPLE) <= 0;
  }
}
