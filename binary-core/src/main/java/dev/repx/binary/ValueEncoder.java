package dev.repx.binary;

import static java.util.Objects.requireNonNull;

import dev.repx.core.SerialObject;
import dev.repx.core.internal.model.BufferType;
import dev.repx.core.internal.model.FlagsType;
import dev.repx.core.internal.model.JaxbType;
import dev.repx.core.internal.model.ListType;
import dev.repx.core.internal.model.ScalarType;
import dev.repx.core.internal.model.StructType;
import dev.repx.core.internal.model.TextType;
import dev.repx.core.internal.model.TupleType;
import dev.repx.core.internal.model.ValueType;
import dev.repx.core.internal.model.VariantType;
import dev.repx.core.internal.xml.JaxbBridge;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the values of one type. */
final class ValueEncoder {
  private final TypeDef def;
  private final ValueType type;
  private final StructEncoder[] structs;
  private final @Nullable ValueEncoder items;

  ValueEncoder(TypeDef def, ValueType type, Derivation derivation) {
    this.def = def;
    this.type = type;
    List<StructType> options =
        type instanceof VariantType variant
            ? variant.options()
            : type instanceof StructType struct ? List.of(struct) : List.of();
    structs = new StructEncoder[options.size()];
    Arrays.setAll(structs, i -> derivation.encoder(def.classes.get(i), options.get(i)));
    items =
        type instanceof ListType list
            ? new ValueEncoder(def.item(), list.item(), derivation)
            : null;
  }

  /** Writes a value of fixed size at a place that was reserved. Only a reference may be null. */
  void writeFixed(BinaryWriter writer, @Nullable Object value, Sink sink, int at) {
    if (value == null || def.kind == TypeDef.Kind.REFERENCE) {
      sink.put(at, sink.platform.width, writer.reference((SerialObject) value));
      return;
    }
    switch (type.kind()) {
      case SCALAR -> sink.put(at, def.scalar.size(), ((ScalarType) type).unbox(value));
      case ENUM -> sink.put(at, 4, ((Enum<?>) value).ordinal());
      case FLAGS -> sink.put(at, def.size(sink.platform), ((FlagsType) type).toBits(value));
      case TUPLE -> writeTuple(writer, value, sink, at);
      default -> {
        structs[0].struct().requireExact(value);
        structs[0].writeData(writer, value, sink, at);
      }
    }
  }

  private void writeTuple(BinaryWriter writer, Object value, Sink sink, int at) {
    TupleType tuple = (TupleType) type;
    long[] parts = writer.scratch(tuple.width());
    tuple.split(value, parts, 0);
    List<ItemDef> layout = def.struct().items;
    for (int i = 0; i < tuple.width(); i++) {
      ItemDef part = layout.get(i);
      sink.put(at + part.offset(sink.platform), part.type.size(sink.platform), parts[i]);
    }
  }

  void writeExtra(BinaryWriter writer, @Nullable Object value) {
    Sink sink = writer.sections.extra;
    if (value == null) {
      sink.addInt(0);
      return;
    }
    switch (type.kind()) {
      case TEXT -> sink.addText(((TextType) type).toText(value));
      case JAXB -> sink.addText(JaxbBridge.toXml("Value", ((JaxbType) type).javaClass(), value));
      case BUFFER -> {
        ByteBuffer bytes = ((BufferType) type).toBytes(value);
        sink.addInt(bytes.remaining() / def.scalar.size() + 1L);
        if (bytes.hasRemaining()) {
          sink.addItems(def.amount, def.scalar.size(), bytes);
        }
      }
      case LIST ->
          requireNonNull(items).writeItems(writer, ((ListType) type).items(value), def.flag);
      default -> writeChoice(writer, value, sink);
    }
  }

  private void writeChoice(BinaryWriter writer, Object value, Sink sink) {
    int option = 0;
    if (type instanceof VariantType variant) {
      option = variant.options().indexOf(variant.of(value));
    } else {
      structs[0].struct().requireExact(value);
    }
    writer.checkDepth();
    StructEncoder struct = structs[option];
    sink.addInt(option + 1L);
    struct.writeData(
        writer,
        value,
        sink,
        sink.reserve(struct.def.alignment(sink.platform), struct.def.size(sink.platform)));
    struct.writeExtra(writer, value);
  }

  /** Writes a list of this encoder's values. */
  void writeItems(BinaryWriter writer, List<?> values, boolean marksNulls) {
    Sink sink = writer.sections.extra;
    int count = values.size();
    sink.addInt(count + 1L);
    if (count > 0 && marksNulls) {
      writeNulls(values, sink);
    }
    int size = def.size(sink.platform);
    int at =
        count > 0 && def.isFixed()
            ? sink.reserve(def.alignment(sink.platform), (long) count * size)
            : 0;
    for (int i = 0; i < count; i++) {
      Object value = values.get(i);
      writer.path.push(i);
      if (!def.isFixed()) {
        writeExtra(writer, value);
      } else if (value != null || !marksNulls) {
        writeFixed(writer, value, sink, at + i * size);
      }
      writer.path.pop();
    }
  }

  private static void writeNulls(List<?> values, Sink sink) {
    int countAt = sink.reserve(4, 4);
    int nulls = 0;
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i) == null) {
        sink.addInt(i);
        nulls++;
      }
    }
    sink.put(countAt, 4, nulls);
  }
}
