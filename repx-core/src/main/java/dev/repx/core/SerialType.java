package dev.repx.core;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names and numbers a {@link SerialObject} class. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface SerialType {
  /** The first id for users' types. Lower ones belong to PhysX's types and to this library. */
  int FIRST_USER_ID = 1024;

  /** The last id to choose by hand. Higher ones are derived from names. */
  int LAST_USER_ID = 65535;

  /** The type id; 0 derives one from the name. */
  int id() default 0;

  /** The type name; empty takes the simple name of the class. */
  String name() default "";

  /** Earlier type names, which are still read. */
  String[] formerly() default {};

  /** Whether these objects exist only through an owner, as the links of an articulation do. */
  boolean subordinate() default false;

  /** The element of a subordinate in its owner's list, where that is not the type name. */
  String element() default "";
}
