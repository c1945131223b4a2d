package dev.repx.binary;

import dev.repx.core.Diagnostic;
import dev.repx.core.SerialCollection;
import dev.repx.core.SerialObject;
import dev.repx.core.SerializationException;
import dev.repx.core.Shareable;
import dev.repx.core.UnknownObject;
import dev.repx.core.UnknownProperty;
import dev.repx.core.internal.graph.ObjectGraph;
import dev.repx.core.internal.graph.PathStack;
import dev.repx.core.internal.graph.Requirer;
import dev.repx.core.internal.graph.Settings;
import dev.repx.core.internal.model.Catalog;
import dev.repx.core.internal.model.ObjectType;
import dev.repx.core.internal.text.BadValue;
import dev.repx.core.internal.xml.JaxbBridge;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One write: the objects in the order of their dependencies, and the tables beside them. */
final class BinaryWriter {
  final Container.Options options;
  final Sections sections;
  final Catalog catalog;
  final PathStack path = new PathStack();
  private final Settings settings;
  private final SerialCollection collection;
  private final ObjectGraph graph;
  private final Derivation derivation;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<ClassDef> types = new ArrayList<>();
  private final IdentityHashMap<Class<?>, Integer> typeIndex = new IdentityHashMap<>();
  private final IdentityHashMap<SerialObject, Integer> imports = new IdentityHashMap<>();
  private final Set<String> reported = new HashSet<>();
  private final int[] numbers;
  private long[] scratch = new long[8];
  private int current;

  BinaryWriter(Settings settings, Container.Options options, SerialCollection collection) {
    this.settings = settings;
    this.options = options;
    this.collection = collection;
    this.catalog = settings.catalog();
    this.graph = new ObjectGraph(catalog, collection, settings.external());
    this.derivation = Derivation.of(catalog);
    this.sections = new Sections(options);
    this.numbers = new int[graph.table().end()];
  }

  List<Diagnostic> write(OutputStream out) throws IOException {
    if (!graph.faults().isEmpty()) {
      throw new SerializationException(graph.faults());
    }
    int[] order = graph.order();
    for (int i = 0; i < order.length; i++) {
      numbers[order[i]] = i;
    }
    sections.get(Container.Section.MANIFEST).expect((long) order.length * Container.ENTRY_SIZE);
    for (int position : order) {
      current = position;
      try {
        writeObject(position);
      } catch (BadValue fault) {
        diagnostics.add(
            graph.about(
                Diagnostic.error("bad-value", BadValue.describe(fault)),
                position,
                path.toString()));
        path.popTo(0);
      }
    }
    if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
      throw new SerializationException(diagnostics);
    }
    sections.write(collection.header(), types, out);
    return diagnostics;
  }

  private void writeObject(int position) {
    SerialObject object = graph.object(position);
    ObjectType type = graph.type(position);
    int entry =
        sections.startObject(
            object instanceof Shareable shareable && shareable.isShared() ? Container.SHARED : 0);
    ClassDef def = type == null ? writeUnknown((UnknownObject) object) : writeKnown(type, object);
    Integer index = typeIndex.get(object.getClass());
    if (index == null) {
      index = types.size();
      typeIndex.put(object.getClass(), index);
      types.add(def);
    }
    sections.setType(entry, index);
    long id = graph.table().id(position);
    if (id != 0) {
      sections.addEntry(Container.Section.EXPORTS, id, numbers[position]);
    }
    for (UnknownProperty property : collection.unknownProperties(object)) {
      sections.addUnknown(numbers[position], property);
    }
  }

  private ClassDef writeUnknown(UnknownObject object) {
    return writeXml(Derivation.UNKNOWN, object.xml());
  }

  private ClassDef writeXml(ClassDef def, String xml) {
    sections.data.reserve(1, def.size(options.platform()));
    sections.extra.addText(xml);
    return def;
  }

  private ClassDef writeKnown(ObjectType type, SerialObject object) {
    Derivation.Described described = derivation.describe(type);
    ClassDef def = described.def();
    StructEncoder properties = described.properties();
    if (def.has(ClassDef.AS_XML)) {
      return writeXml(def, JaxbBridge.toXml(def.name, type.javaClass(), object));
    }
    if (!type.hasDefaultSerializer() || properties == null) {
      return new HandEncoder(this, type, described).write(object);
    }
    if (settings.external().size() > 0) {
      registerRequirements(type, object);
    }
    properties.writeData(
        this, object, sections.data, sections.data.reserve(1, def.size(options.platform())));
    properties.writeExtra(this, object);
    return def;
  }

  void registerRequirements(ObjectType type, SerialObject object) {
    new Requirer(catalog, (target, embedded) -> register(target)).visit(object, type);
  }

  void register(SerialObject target) {
    if (graph.table().indexOf(target) < 0 && !imports.containsKey(target)) {
      long id = settings.external().idOf(target);
      if (id == 0) {
        throw new BadValue(
            "it refers to "
                + catalog.label(target, 0)
                + ", which is neither in the collection nor external with an id; add it to one");
      }
      imports.put(target, imports.size());
      sections.addEntry(Container.Section.IMPORTS, id, target.typeId());
    }
  }

  /** Returns the number that stands for an object in the data. */
  long reference(@Nullable SerialObject target) {
    if (target == null) {
      return 0;
    }
    int position = graph.table().indexOf(target);
    if (position >= 0) {
      return numbers[position] + 1L;
    }
    Integer imported = imports.get(target);
    if (imported == null) {
      throw new BadValue(
          "it refers to "
              + catalog.label(target, 0)
              + ", which its Serializer neither requires nor registers; add that to requires()");
    }
    return Sections.importBit(options.platform()) | imported;
  }

  long[] scratch(int length) {
    if (scratch.length < length) {
      scratch = new long[length];
    }
    return scratch;
  }

  void checkDepth() {
    if (path.depth() > settings.limits().maxDepth()) {
      throw new BadValue(
          "values nest deeper than the limit of "
              + settings.limits().maxDepth()
              + "; if they form a cycle or a chain, let their class implement SerialObject");
    }
  }

  /** Warns about the current object, once for each text. */
  void warnOnce(String message) {
    if (reported.add(message)) {
      diagnostics.add(graph.about(Diagnostic.warning("undescribed", message), current, ""));
    }
  }
}
