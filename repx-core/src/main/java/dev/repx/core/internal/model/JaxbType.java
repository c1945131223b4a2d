package dev.repx.core.internal.model;

import java.lang.annotation.Annotation;

/** A class that JAXB binds. This class names no type of JAXB, so it loads none. */
public record JaxbType(Class<?> javaClass) implements ValueType {
  static boolean isBound(Class<?> type) {
    for (Annotation annotation : type.getAnnotations()) {
      if (annotation.annotationType().getName().startsWith("jakarta.xml.bind.annotation.")) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Kind kind() {
    return Kind.JAXB;
  }
}
