package dev.repx.binary;

import dev.repx.core.Scalar;
import dev.repx.core.internal.graph.PathStack;
import dev.repx.core.internal.graph.Pending;
import dev.repx.core.internal.graph.Run;
import dev.repx.core.internal.model.BufferType;
import dev.repx.core.internal.model.EnumType;
import dev.repx.core.internal.model.FlagsType;
import dev.repx.core.internal.model.ListType;
import dev.repx.core.internal.model.ReferenceType;
import dev.repx.core.internal.model.ScalarType;
import dev.repx.core.internal.model.StructType;
import dev.repx.core.internal.model.TextType;
import dev.repx.core.internal.model.TupleType;
import dev.repx.core.internal.model.ValueType;
import dev.repx.core.internal.model.VariantType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the values of one type of a file as a type of today that has the same form. */
final class ValueDecoder {
  private final BinaryReader reader;
  private final TypeDef def;
  private final ValueType type;

  /** For each constant of the file today's ordinal, or -1; for a tuple, each part's position. */
  private int[] numbers = {};

  private ValueDecoder[] parts = {};
  private long[] partBits = {};
  private @Nullable StructDecoder[] options = {};

  private ValueDecoder(BinaryReader reader, TypeDef def, ValueType type) {
    this.reader = reader;
    this.def = def;
    this.type = type;
  }

  /** Returns null if the forms differ. */
  static @Nullable ValueDecoder of(BinaryReader reader, TypeDef def, ValueType type) {
    ValueDecoder decoder = new ValueDecoder(reader, def, type);
    return decoder.match() ? decoder : null;
  }

  private boolean match() {
    return switch (def.kind) {
      case SCALAR -> type instanceof ScalarType scalar && scalar.scalar() == def.scalar;
      case ENUM -> type instanceof EnumType constants && matchConstants(constants);
      case FLAGS -> type instanceof FlagsType flags && matchConstants(flags.constants());
      case REFERENCE -> type instanceof ReferenceType;
      case TEXT -> type instanceof TextType;
      case BUFFER, COUNTED -> type instanceof BufferType buffer && buffer.scalar() == def.scalar;
      case LIST ->
          type instanceof ListType list && matchParts(List.of(def.item()), i -> list.item());
      case STRUCT, CHOICE -> type instanceof TupleType tuple ? matchTuple(tuple) : matchOptions();
      case XML, ABSENT_BITS, PADDING -> false;
    };
  }

  private boolean matchConstants(EnumType constants) {
    numbers = def.constants.stream().mapToInt(constants::find).toArray();
    return true;
  }

  private boolean matchParts(List<TypeDef> stored, IntFunction<ValueType> wanted) {
    parts = new ValueDecoder[stored.size()];
    for (int i = 0; i < parts.length; i++) {
      ValueDecoder part = of(reader, stored.get(i), wanted.apply(i));
      if (part == null) {
        return false;
      }
      parts[i] = part;
    }
    return true;
  }

  private boolean matchTuple(TupleType tuple) {
    if (def.kind != TypeDef.Kind.STRUCT || !def.struct().has(ClassDef.INLINE)) {
      return false;
    }
    List<String> names = IntStream.range(0, tuple.width()).mapToObj(tuple::partName).toList();
    numbers = def.struct().items.stream().mapToInt(item -> names.indexOf(item.name)).toArray();
    partBits = new long[tuple.width()];
    return IntStream.of(numbers).allMatch(number -> number >= 0)
        && matchParts(
            def.struct().items.stream().map(item -> item.type).toList(),
            i -> tuple.part(numbers[i]));
  }

  private boolean matchOptions() {
    boolean single = type instanceof StructType && def.classes.size() == 1;
    options = new StructDecoder[def.classes.size()];
    for (int i = 0; i < options.length; i++) {
      ClassDef option = def.classes.get(i);
      StructType struct =
          type instanceof VariantType variant
              ? variant.named(option.name)
              : type instanceof StructType only && (single || only.name().equals(option.name))
                  ? only
                  : null;
      options[i] = struct == null ? null : reader.decoder(option, struct, true);
    }
    return type instanceof StructType || type instanceof VariantType;
  }

  static long bits(Source source, int at, Scalar scalar) {
    long bits = source.get(at, scalar.size());
    return scalar == Scalar.BOOL && bits != 0 ? 1 : bits;
  }

  /** Reads a value of fixed size. A struct is read over {@code base}, if that is not null. */
  @Nullable Object readFixed(int at, @Nullable Object base) {
    Source data = reader.data;
    return switch (def.kind) {
      case SCALAR -> ((ScalarType) type).box(bits(data, at, def.scalar));
      case ENUM -> {
        int ordinal = ordinal(at);
        yield ordinal < 0 ? Pending.ABSENT : ((EnumType) type).value(ordinal);
      }
      case FLAGS -> ((FlagsType) type).toSet(flags(at));
      case REFERENCE ->
          reader.reference(data.get(at, reader.platform.width), ((ReferenceType) type).target());
      default -> type instanceof TupleType tuple ? readTuple(tuple, at) : readOption(0, at, base);
    };
  }

  private int ordinal(int at) {
    int stored = Source.index(reader.data.get(at, 4), numbers.length, "constant");
    if (numbers[stored] < 0) {
      gone("constant " + def.constants.get(stored));
    }
    return numbers[stored];
  }

  private void gone(String what) {
    reader.assembly.error(
        "bad-value",
        "the "
            + what
            + " no longer exists; if it was renamed, give its old name with @Name(formerly = ...)",
        0);
  }

  private long flags(int at) {
    int size = def.size(reader.platform);
    long bits = 0;
    for (long rest = reader.data.get(at, size) & -1L >>> (64 - 8 * size);
        rest != 0;
        rest &= rest - 1) {
      int stored = Source.index(Long.numberOfTrailingZeros(rest), numbers.length, "flag");
      if (numbers[stored] < 0) {
        gone("flag " + def.constants.get(stored));
      } else {
        bits |= 1L << numbers[stored];
      }
    }
    return bits;
  }

  private Object readTuple(TupleType tuple, int at) {
    List<ItemDef> layout = def.struct().items;
    for (int i = 0; i < parts.length; i++) {
      ItemDef item = layout.get(i);
      int place = at + item.offset(reader.platform);
      partBits[numbers[i]] =
          item.type.kind == TypeDef.Kind.ENUM
              ? Math.max(0, parts[i].ordinal(place))
              : bits(reader.data, place, item.type.scalar);
    }
    return tuple.join(partBits, 0);
  }

  private Object readOption(int option, int image, @Nullable Object base) {
    StructDecoder decoder = options[option];
    if (decoder == null) {
      gone("kind of value " + def.classes.get(option).name);
      reader.renderer.struct("Skipped", def.classes.get(option), image);
      return Pending.ABSENT;
    }
    StructType struct = decoder.struct;
    boolean named = type instanceof VariantType;
    if (named) {
      reader.assembly.path.push(struct.name());
    }
    Object value =
        decoder.read(
            image, base != null && base.getClass() == struct.javaClass() ? base : struct.blank());
    if (named) {
      reader.assembly.path.pop();
    }
    return value;
  }

  /** Reads the next value of the extra data. */
  @Nullable Object readExtra(@Nullable Object base) {
    Source extra = reader.extra;
    if (def.kind == TypeDef.Kind.TEXT) {
      String text = extra.nextText();
      return text == null ? null : ((TextType) type).fromText(text);
    }
    if (def.kind == TypeDef.Kind.BUFFER) {
      int count = extra.nextCount(def.scalar.size());
      return count < 0 ? null : readBuffer(count);
    }
    reader.checkDepth();
    if (def.kind == TypeDef.Kind.LIST) {
      List<@Nullable Object> items = parts[0].readItems(def);
      return items == null ? null : reader.assembly.list((ListType) type, items);
    }
    int option = extra.nextIndex(options.length + 1, "option") - 1;
    if (option < 0) {
      return null;
    }
    ClassDef stored = def.classes.get(option);
    return readOption(
        option, extra.take(stored.alignment(reader.platform), stored.size(reader.platform)), base);
  }

  Object readBuffer(long count) {
    return ((BufferType) type).fromBytes(Layouts.buffer(reader.extra, def, count), reader.inPlace);
  }

  /** Reads a list of this decoder's values, or returns null for a null list. */
  private @Nullable List<@Nullable Object> readItems(TypeDef list) {
    Source extra = reader.extra;
    int size = def.size(reader.platform);
    int count = extra.nextCount(size);
    if (count < 0) {
      return null;
    }
    BitSet nulls = Layouts.nulls(extra, list, count);
    int at = Layouts.fixedItems(extra, def, count);
    // Lists inside lists could each claim the rest of the file, so those grow as they are read.
    List<@Nullable Object> items = new ArrayList<>(def.isFixed() ? count : Math.min(count, 1024));
    PathStack path = reader.assembly.path;
    for (int i = 0; i < count; i++) {
      path.push(i);
      items.add(
          nulls != null && nulls.get(i)
              ? null
              : def.isFixed() ? readFixed(at + i * size, null) : readExtra(null));
      path.pop();
    }
    return items;
  }

  /** Reads the values of a property that is indexed by number. */
  @Nullable Object readRun(TypeDef list, boolean primitive) {
    Run run = new Run();
    if (primitive && !list.flag) {
      int size = def.scalar.size();
      int count = reader.extra.nextCount(size);
      int at = Layouts.fixedItems(reader.extra, def, count);
      for (int i = 0; i < count; i++) {
        run.addBits(bits(reader.data, at + i * size, def.scalar));
      }
      return run;
    }
    List<@Nullable Object> items = readItems(list);
    for (Object item : items == null ? List.of() : items) {
      if (primitive) {
        run.addBits(item == null ? 0 : ((ScalarType) type).unbox(item));
      } else {
        run.add(item);
      }
    }
    return run.finish();
  }
}
