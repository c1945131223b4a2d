package dev.repx.properties;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The numbers that make sense for a property, or for each component of a vector. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface Valid {
  /** The smallest valid number. */
  double min() default Double.NEGATIVE_INFINITY;

  /** A bound that valid numbers must exceed; use it instead of {@link #min}. */
  double above() default Double.NEGATIVE_INFINITY;

  /** The largest valid number. */
  double max() default Double.POSITIVE_INFINITY;
}
