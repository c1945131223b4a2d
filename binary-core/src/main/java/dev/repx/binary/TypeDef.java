package dev.repx.binary;

import static java.util.Objects.requireNonNull;

import dev.repx.core.Scalar;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a value is laid out, without its Java class. The kinds up to {@code STRUCT} have a fixed size
 * and lie in the data; the others lie in the extra data.
 */
final class TypeDef {
  /** The ordinals are the codes in a file, so new kinds go last. */
  enum Kind {
    SCALAR,
    ENUM,
    FLAGS,
    REFERENCE,
    ABSENT_BITS,
    PADDING,
    STRUCT,
    TEXT,
    XML,
    BUFFER,
    COUNTED,
    LIST,
    CHOICE
  }

  /** The item name of a list that XML holds as one text. */
  static final String WORDS = "";

  /** The item name of a property that is indexed by number. */
  static final String NUMBERED = "id_";

  final Kind kind;

  /** The kind of number of a SCALAR, a BUFFER or a COUNTED. */
  Scalar scalar = Scalar.UINT8;

  /** The bytes of ABSENT_BITS; the alignment of a PADDING, a BUFFER or a COUNTED. */
  int amount;

  /** The target of a REFERENCE, the count item of a COUNTED, the item name of a LIST. */
  String name = "";

  /** Whether the items of a LIST can be null; whether XML names the option of a CHOICE. */
  boolean flag;

  /** The constants of an ENUM or of FLAGS. */
  List<String> constants = List.of();

  /** The one class of a STRUCT, or the options of a CHOICE. */
  List<ClassDef> classes = List.of();

  @Nullable TypeDef item;

  TypeDef(Kind kind) {
    this.kind = kind;
  }

  static TypeDef scalar(Kind kind, Scalar scalar, int amount) {
    TypeDef type = new TypeDef(kind);
    type.scalar = scalar;
    type.amount = amount;
    return type;
  }

  boolean isFixed() {
    return kind.compareTo(Kind.STRUCT) <= 0;
  }

  ClassDef struct() {
    return classes.get(0);
  }

  TypeDef item() {
    return requireNonNull(item);
  }

  /** Returns the size of a fixed value, or the least size of another. */
  int size(Platform platform) {
    return switch (kind) {
      case SCALAR -> scalar.size();
      case FLAGS -> constants.size() <= 32 ? 4 : 8;
      case REFERENCE -> platform.width;
      case ABSENT_BITS -> amount;
      case PADDING, COUNTED -> 0;
      case STRUCT -> struct().size(platform);
      case ENUM, TEXT, XML, BUFFER, LIST, CHOICE -> 4;
    };
  }

  int alignment(Platform platform) {
    return switch (kind) {
      case ABSENT_BITS -> 1;
      case PADDING -> amount;
      case STRUCT -> struct().alignment(platform);
      default -> platform.alignment(size(platform));
    };
  }

  /** Describes the layout in full, so that two can be compared. */
  void describe(StringBuilder out, Set<ClassDef> seen) {
    out.append(kind)
        .append(scalar)
        .append(amount)
        .append(kind == Kind.COUNTED ? name : "")
        .append(flag)
        .append(constants);
    classes.forEach(option -> option.describe(out, seen));
    if (item != null) {
      item.describe(out, seen);
    }
  }
}
