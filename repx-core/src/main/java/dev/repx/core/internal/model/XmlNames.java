package dev.repx.core.internal.model;

import dev.repx.properties.PropertyException;

/** Checks the names that code chooses for elements, since they are written unescaped. */
public final class XmlNames {
  private XmlNames() {}

  public static boolean isValid(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!(c == '_'
          || (c < 0x80 ? Character.isLetter(c) : c >= 0xc0 && Character.isLetter(c))
          || (i > 0 && ((c >= '0' && c <= '9') || c == '-' || c == '.')))) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  static void require(Class<?> owner, String name) {
    if (!isValid(name)) {
      throw new PropertyException(
          owner,
          "\""
              + name
              + "\" cannot be the name of an XML element; give another with @Name or @SerialType");
    }
  }
}
