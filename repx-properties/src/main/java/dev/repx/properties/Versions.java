package dev.repx.properties;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Limits a type, a property or an enum constant to the file versions that have it. */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD, ElementType.TYPE})
public @interface Versions {
  /** The first version that has it; empty for all early ones. */
  String since() default "";

  /** The first version that has it no longer; empty for all later ones. */
  String before() default "";
}
