package dev.repx.core.internal.schema;

import static java.util.stream.Collectors.joining;

import dev.repx.core.Scalar;
import dev.repx.core.internal.model.BufferType;
import dev.repx.core.internal.model.EnumType;
import dev.repx.core.internal.model.FlagsType;
import dev.repx.core.internal.model.ListType;
import dev.repx.core.internal.model.ScalarType;
import dev.repx.core.internal.model.TupleType;
import dev.repx.core.internal.model.ValueType;
import dev.repx.core.internal.text.NumberText;
import dev.repx.properties.ValidRange;
import dev.repx.properties.Version;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The schema's types for the values that are written as words. */
final class SimpleTypes {
  private static final String NOT_FINITE = "[+\\-]?(inf|nan(\\(\\w*\\))?|1\\.#(INF|IND|QNAN)0*)";

  private final TypeTable table;
  private final Version version;

  SimpleTypes(TypeTable table, Version version) {
    this.table = table;
    this.version = version;
  }

  String id() {
    return table.define(
        "Id",
        name -> simple(name, restriction("xs:token", facet("pattern", "\\d{1,20}|[\\p{L}_]\\S*"))));
  }

  String of(ValueType type, ValidRange range) {
    if (type instanceof ScalarType scalar) {
      return number(scalar.scalar(), range);
    }
    if (type instanceof EnumType constants) {
      return table.define(
          type,
          constants.javaClass().getSimpleName(),
          name ->
              simple(
                  name,
                  restriction(
                      "xs:token",
                      names(constants)
                          .map(each -> facet("enumeration", each))
                          .collect(joining("\n")))));
    }
    if (type instanceof FlagsType flags) {
      return flags(flags);
    }
    if (type instanceof TupleType tuple) {
      return table.define(
          List.of(type, range),
          tuple.metadata().type().getSimpleName() + suffix(range),
          name ->
              simple(
                  name,
                  restriction(
                      listOf(word(tuple, range)),
                      tuple.isPadded()
                          ? facet("maxLength", "" + tuple.width())
                          : facet("length", "" + tuple.width()))));
    }
    return listOf(
        type instanceof BufferType buffer
            ? number(buffer.scalar(), range)
            : word(((ListType) type).item(), range));
  }

  /** Returns the type of each word of a value, which is any word if they differ. */
  private String word(ValueType type, ValidRange range) {
    if (!(type instanceof TupleType tuple)) {
      return of(type, range);
    }
    return IntStream.range(0, tuple.width()).allMatch(i -> tuple.part(i).equals(tuple.part(0)))
        ? of(tuple.part(0), range)
        : "xs:token";
  }

  private String listOf(String item) {
    return table.define(
        "Words." + item.replace("xs:", ""),
        name -> simple(name, "<xs:list itemType=\"" + item + "\"/>"));
  }

  private Stream<String> names(EnumType constants) {
    return IntStream.range(0, constants.size())
        .filter(i -> constants.versions(i).contains(version))
        .mapToObj(constants::name);
  }

  private String flags(FlagsType flags) {
    EnumType constants = flags.constants();
    String one =
        Stream.concat(
                names(constants),
                constants.masks().stream()
                    .filter(mask -> (mask.bits() & constants.lackedBy(version)) == 0)
                    .map(EnumType.Mask::name))
            .map(each -> each.replaceAll("[.-]", "\\\\$0"))
            .collect(joining("|", "(", ")"));
    return table.define(
        flags,
        constants.javaClass().getSimpleName() + "s",
        name ->
            simple(
                name,
                restriction("xs:string", facet("pattern", "0?|" + one + "(\\|" + one + ")*"))));
  }

  private String number(Scalar scalar, ValidRange range) {
    String base =
        switch (scalar) {
          case BOOL -> "xs:token";
          case INT8 -> "xs:byte";
          case UINT8 -> "xs:unsignedByte";
          case INT16 -> "xs:short";
          case UINT16 -> "xs:unsignedShort";
          case INT32 -> "xs:int";
          case UINT32 -> "xs:unsignedInt";
          case INT64 -> "xs:long";
          case UINT64 -> "xs:unsignedLong";
          case FLOAT, DOUBLE -> "xs:double";
        };
    if (scalar == Scalar.BOOL) {
      // Unlike XML Schema, PhysX takes 1 for false.
      return table.define(
          "Boolean",
          name ->
              simple(
                  name,
                  restriction(
                      base, facet("enumeration", "true") + "\n" + facet("enumeration", "false"))));
    }
    if (!scalar.isFloating()) {
      return !range.isBounded()
          ? base
          : table.define(
              base.substring(3) + suffix(range),
              name -> simple(name, restriction(base, bounds(wholeRange(scalar, range)))));
    }
    String notFinite =
        Double.isFinite(range.max())
            ? ""
            : simple(
                "",
                restriction(
                    "xs:token",
                    facet("pattern", range.isBounded() ? "inf|1\\.#INF0*" : NOT_FINITE)));
    return table.define(
        "Number" + suffix(range),
        name ->
            simple(
                name,
                Xsd.nest(
                    "xs:union",
                    "",
                    (simple("", restriction(base, bounds(range))) + "\n" + notFinite).strip())));
  }

  /** A bound of an integer type must itself be a value of that type. */
  private static ValidRange wholeRange(Scalar scalar, ValidRange range) {
    double limit = Math.scalb(1.0, 8 * scalar.size() - (scalar.isUnsigned() ? 0 : 1));
    double min = range.minIncluded() ? Math.ceil(range.min()) : Math.floor(range.min()) + 1;
    return ValidRange.between(
        min <= (scalar.isUnsigned() ? 0 : -limit) ? Double.NEGATIVE_INFINITY : min,
        range.max() >= limit ? Double.POSITIVE_INFINITY : Math.floor(range.max()));
  }

  private static String bounds(ValidRange range) {
    return ((Double.isFinite(range.min())
                ? facet(range.minIncluded() ? "minInclusive" : "minExclusive", plain(range.min()))
                : "")
            + (Double.isFinite(range.max())
                ? "\n" + facet("maxInclusive", plain(range.max()))
                : ""))
        .strip();
  }

  private static String plain(double number) {
    return new BigDecimal(NumberText.of(Scalar.DOUBLE, Double.doubleToRawLongBits(number)))
        .toPlainString();
  }

  private static String suffix(ValidRange range) {
    return range.isBounded() ? "." + range.toString().replace(' ', '_') : "";
  }

  private static String simple(String name, String content) {
    return Xsd.nest("xs:simpleType", name.isEmpty() ? "" : " name=\"" + name + "\"", content);
  }

  private static String restriction(String base, String facets) {
    return Xsd.nest("xs:restriction", " base=\"" + base + "\"", facets);
  }

  private static String facet(String name, String value) {
    return "<xs:" + name + " value=\"" + Xsd.escape(value) + "\"/>";
  }
}
