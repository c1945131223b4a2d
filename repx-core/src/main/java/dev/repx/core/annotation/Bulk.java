package dev.repx.core.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lays out a buffer, or writes a list of numbers, enums, flag sets or {@link Inline} records as one
 * text and not as a child for each.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface Bulk {
  /** How many items go on a line. */
  int perLine() default 1;

  /** Whether a line is one thing, such as a vertex, so that only whole lines make sense. */
  boolean wholeLines() default false;
}
