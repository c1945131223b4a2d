package dev.repx.core.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names the children of a list in XML. */
@Documented
@Repeatable(Item.ByType.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface Item {
  /** The name of the element. */
  String value();

  /** The items that get this name. Of several annotations, the first that fits counts. */
  Class<?> type() default Object.class;

  /** Holds repeated annotations. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD, ElementType.FIELD})
  @interface ByType {
    /** The annotations. */
    Item[] value();
  }
}
