package dev.repx.properties;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets several properties that are indexed by number share one count. With {@code
 * CountedBy("Wheel")} it is {@code getNbWheels()} or {@code getWheelCount()}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface CountedBy {
  /** What is counted. */
  String value();
}
