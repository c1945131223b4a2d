package dev.repx.binary;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the classes that a file uses, and the table of its object types. */
final class MetadataWriter {
  private final Sink out;
  private final Map<ClassDef, Integer> numbers = new LinkedHashMap<>();

  MetadataWriter(Sink out) {
    this.out = out;
  }

  /** Returns the classes that these lead to, each after those that it embeds. */
  static List<ClassDef> closure(List<ClassDef> types) {
    Set<ClassDef> sorted = new LinkedHashSet<>();
    Deque<ClassDef> waiting = new ArrayDeque<>(types);
    while (!waiting.isEmpty()) {
      add(waiting.remove(), sorted, waiting);
    }
    return List.copyOf(sorted);
  }

  private static void add(ClassDef def, Set<ClassDef> sorted, Deque<ClassDef> waiting) {
    if (sorted.contains(def)) {
      return;
    }
    for (ItemDef item : def.items) {
      for (TypeDef type = item.type; type != null; type = type.item) {
        if (type.kind == TypeDef.Kind.STRUCT) {
          add(type.struct(), sorted, waiting);
        } else {
          waiting.addAll(type.classes);
        }
      }
    }
    sorted.add(def);
  }

  void write(List<ClassDef> types, Sink table) {
    closure(types).forEach(def -> numbers.put(def, numbers.size()));
    out.addInt(numbers.size());
    for (ClassDef def : numbers.keySet()) {
      out.addText(def.name);
      out.addInt(def.typeId);
      out.addInt(def.flags);
      texts(def.bases);
    }
    numbers.keySet().forEach(this::items);
    for (ClassDef def : types) {
      table.addInt(def.typeId);
      table.addInt(def.fingerprint());
      table.addInt(number(def));
      table.reserve(4, 4);
    }
  }

  private int number(ClassDef def) {
    return requireNonNull(numbers.get(def));
  }

  private void texts(List<String> texts) {
    out.addInt(texts.size());
    texts.forEach(out::addText);
  }

  private void items(ClassDef def) {
    out.addInt(def.size(out.platform));
    out.addInt(def.items.size());
    for (ItemDef item : def.items) {
      out.addText(item.name);
      out.addInt(item.flags);
      out.addInt(item.offset(out.platform));
      type(item.type);
    }
  }

  private void type(TypeDef type) {
    out.addInt(type.kind.ordinal());
    switch (type.kind) {
      case SCALAR -> out.addInt(type.scalar.ordinal());
      case ENUM, FLAGS -> texts(type.constants);
      case REFERENCE -> out.addText(type.name);
      case ABSENT_BITS, PADDING -> out.addInt(type.amount);
      case STRUCT -> out.addInt(number(type.struct()));
      case TEXT, XML -> {}
      case BUFFER, COUNTED -> {
        out.addInt(type.scalar.ordinal());
        out.addInt(type.amount);
        if (type.kind == TypeDef.Kind.COUNTED) {
          out.addText(type.name);
        }
      }
      case LIST -> {
        out.addInt(type.flag ? 1 : 0);
        out.addText(type.name);
        type(type.item());
      }
      case CHOICE -> {
        out.addInt(type.flag ? 1 : 0);
        out.addInt(type.classes.size());
        type.classes.forEach(option -> out.addInt(number(option)));
      }
    }
  }
}
