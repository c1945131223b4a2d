package dev.repx.core.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Writes a record of numbers, enums or such records as words on one line, like a vector. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Inline {
  /** Whether words missing at the end are read as 0, with a warning. */
  boolean padded() default false;
}
