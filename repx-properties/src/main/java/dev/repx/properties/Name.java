package dev.repx.properties;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives a property, an enum constant or a struct class the name that files use for it. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD, ElementType.TYPE})
public @interface Name {
  /** The name that is written; empty keeps the Java name. */
  String value() default "";

  /** Earlier names, which are still read. */
  String[] formerly() default {};
}
