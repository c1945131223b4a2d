package dev.repx.binary;

import static java.util.Objects.requireNonNull;

import dev.repx.core.UnknownProperty;
import dev.repx.core.internal.graph.Frame;
import dev.repx.core.internal.graph.PathStack;
import dev.repx.core.internal.graph.Pending;
import dev.repx.core.internal.model.Member;
import dev.repx.core.internal.model.ScalarType;
import dev.repx.core.internal.model.StructType;
import dev.repx.core.internal.xml.XmlNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one class of a file into a class of today, matching items to properties by name. */
final class StructDecoder {
  /** An item with its property, if it still has one, and its decoder, if its type still fits. */
  private record Field(ItemDef item, @Nullable Member member, @Nullable ValueDecoder decoder) {}

  final StructType struct;
  private final BinaryReader reader;
  private final ClassDef def;
  private final boolean withHandItems;
  private Field @Nullable [] fields;

  StructDecoder(BinaryReader reader, ClassDef def, StructType struct, boolean withHandItems) {
    this.reader = reader;
    this.def = def;
    this.struct = struct;
    this.withHandItems = withHandItems;
  }

  /** Matching waits for the first value, so that a recursive class ends. */
  private Field[] match() {
    List<Field> matched = new ArrayList<>();
    List<Member> stored = List.of(struct.stored());
    for (ItemDef item : def.items) {
      if (item.isValue() && (withHandItems || !item.has(ItemDef.BY_HAND))) {
        Member named = struct.members().findPath(item.name);
        Member member = named != null && stored.contains(named) ? named : null;
        boolean numbered = member != null && member.form == Member.Form.NUMBERED;
        boolean fits = member != null && (!numbered || item.type.kind == TypeDef.Kind.LIST);
        matched.add(
            new Field(
                item,
                member,
                fits
                    ? ValueDecoder.of(
                        reader,
                        numbered ? item.type.item() : item.type,
                        requireNonNull(member).type)
                    : null));
      }
    }
    return matched.toArray(new Field[0]);
  }

  /** Reads the data at a place and the extra data that comes next. */
  Object read(int image, @Nullable Object base) {
    Field[] all = fields;
    if (all == null) {
      fields = all = match();
    }
    Frame outer = reader.frame;
    Frame frame = outer.enter(struct);
    reader.frame = frame;
    PathStack path = reader.assembly.path;
    for (Field field : all) {
      Member member = field.member;
      ItemDef item = field.item;
      if (member != null
          && field.decoder != null
          && member.primitive
          && item.type.kind == TypeDef.Kind.SCALAR
          && item.absentBit < 0) {
        frame.putBits(
            member,
            ValueDecoder.bits(reader.data, image + item.offset(reader.platform), item.type.scalar),
            Frame.NOWHERE);
      } else if (member == null) {
        keep(item, image);
      } else {
        path.push(member.path);
        put(frame, member, readValue(field, member, image, base), item);
        path.pop();
      }
    }
    reader.frame = outer;
    return frame.apply(struct, base, reader.assembly, 0);
  }

  private @Nullable Object readValue(Field field, Member member, int image, @Nullable Object base) {
    ItemDef item = field.item;
    ValueDecoder decoder = field.decoder;
    if (def.isAbsent(item, reader.data, image)) {
      return null;
    }
    if (decoder == null) {
      return convert(item, member, image);
    }
    if (member.form == Member.Form.NUMBERED) {
      return decoder.readRun(item.type, member.primitive);
    }
    Object current = base != null && member.type instanceof StructType ? member.get(base) : null;
    if (item.type.isFixed()) {
      return decoder.readFixed(image + item.offset(reader.platform), current);
    }
    return item.type.kind == TypeDef.Kind.COUNTED
        ? decoder.readBuffer(item.countIn(reader.data, image))
        : decoder.readExtra(current);
  }

  private void put(Frame frame, Member member, @Nullable Object value, ItemDef item) {
    if (value == null
        && (member.primitive
            || member.form == Member.Form.NUMBERED
            || (item.has(ItemDef.NAME) && !reader.file.options.names()))) {
      return;
    }
    if (member.primitive && member.form == Member.Form.VALUE && value != Pending.ABSENT) {
      frame.putBits(member, ((ScalarType) member.type).unbox(requireNonNull(value)), Frame.NOWHERE);
    } else {
      frame.put(member, value, Frame.NOWHERE);
    }
  }

  /** A value whose type has changed goes through its text, as it would in XML. */
  private @Nullable Object convert(ItemDef item, Member member, int image) {
    XmlNode node = reader.renderer.item(def, item, image);
    if (node == null) {
      return null;
    }
    return member.form == Member.Form.NUMBERED
        ? reader.nodes().readNumbered(node, member, reader.current)
        : reader.nodes().readValue(node, member.type, reader.current);
  }

  private void keep(ItemDef item, int image) {
    XmlNode node = reader.renderer.item(def, item, image);
    if (node != null) {
      int slash = item.name.lastIndexOf('/');
      String parent =
          PathStack.join(
              reader.assembly.path.toString(), slash < 0 ? "" : item.name.substring(0, slash));
      reader.assembly.keep(reader.current, new UnknownProperty(parent, node.toXml()));
      reader.warnOnce(
          "unknown-property",
          def.name
              + " has no property "
              + item.name
              + " any more; its values are kept, but have no effect");
    }
  }
}
