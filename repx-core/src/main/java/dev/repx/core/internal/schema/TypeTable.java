package dev.repx.core.internal.schema;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** The named types of a schema. Each is defined once, and may lead back to itself. */
final class TypeTable {
  private final Map<Object, String> names = new HashMap<>();
  private final Map<String, String> definitions = new TreeMap<>();

  /** Returns the name of a type that its name identifies. */
  String define(String name, UnaryOperator<String> definition) {
    return define(name, name, definition);
  }

  /** Returns the name of the type with a key, which is the wanted name unless that is taken. */
  String define(Object key, String wanted, UnaryOperator<String> definition) {
    String name = names.get(key);
    if (name == null) {
      name = wanted;
      for (int number = 2; definitions.containsKey(name); number++) {
        name = wanted + "." + number;
      }
      names.put(key, name);
      definitions.put(name, "");
      definitions.put(name, definition.apply(name));
    }
    return name;
  }

  String definitions() {
    return String.join("\n", definitions.values());
  }
}
