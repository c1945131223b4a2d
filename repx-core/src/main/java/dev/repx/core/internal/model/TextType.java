package dev.repx.core.internal.model;

import dev.repx.core.internal.text.BadValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A string, or a value that is stored as one. */
public record TextType(
    Class<?> javaClass, Function<Object, String> print, Function<String, ?> parse)
    implements ValueType {
  public static final TextType STRING = of(String.class, Function.identity(), Function.identity());

  public static <V> TextType of(
      Class<V> type, Function<V, String> print, Function<String, V> parse) {
    return new TextType(type, value -> print.apply(type.cast(value)), parse);
  }

  /** Returns the type for a value class of the JDK. Going by name loads only the one in use. */
  static @Nullable TextType builtIn(Class<?> type) {
    Function<String, ?> parse =
        switch (type.getName()) {
          case "java.math.BigDecimal" -> BigDecimal::new;
          case "java.math.BigInteger" -> BigInteger::new;
          case "java.net.URI" -> URI::create;
          case "java.time.Duration" -> Duration::parse;
          case "java.time.Instant" -> Instant::parse;
          case "java.time.LocalDate" -> LocalDate::parse;
          case "java.time.LocalDateTime" -> LocalDateTime::parse;
          case "java.time.LocalTime" -> LocalTime::parse;
          case "java.time.OffsetDateTime" -> OffsetDateTime::parse;
          case "java.util.UUID" -> UUID::fromString;
          default -> null;
        };
    return type == String.class
        ? STRING
        : parse == null ? null : new TextType(type, Object::toString, parse);
  }

  @Override
  public Kind kind() {
    return Kind.TEXT;
  }

  public String toText(Object value) {
    return javaClass == String.class ? (String) value : print.apply(value);
  }

  /** Throws {@link BadValue} for text that the parser refuses. */
  public Object fromText(String text) {
    try {
      return javaClass == String.class ? text : parse.apply(text);
    } catch (RuntimeException e) {
      throw new BadValue(
          BadValue.quote(text)
              + " is not a "
              + javaClass.getSimpleName()
              + " ("
              + BadValue.describe(e)
              + ")");
    }
  }
}
