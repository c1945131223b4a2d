package dev.repx.binary;

import dev.repx.core.internal.model.Member;
import dev.repx.core.internal.model.StructType;
import dev.repx.core.internal.model.Values;
import java.util.ArrayList;
import java.util.List;

/** Writes the stored properties of one class in the layout that was derived from them. */
final class StructEncoder {
  private record Field(ItemDef item, Member member, ValueEncoder encoder) {}

  final ClassDef def;
  private final StructType struct;
  private Field[] fixed = {};
  private Field[] extra = {};

  StructEncoder(ClassDef def, StructType struct) {
    this.def = def;
    this.struct = struct;
  }

  /** Finds the encoders of the values, which may lead back to this one. */
  void link(Derivation derivation) {
    List<Field> fields = new ArrayList<>();
    for (Member member : struct.stored()) {
      ItemDef item = def.items.get(fields.size());
      fields.add(
          new Field(
              item,
              member,
              new ValueEncoder(
                  member.form == Member.Form.NUMBERED ? item.type.item() : item.type,
                  member.type,
                  derivation)));
    }
    fixed = fields.stream().filter(field -> field.item.type.isFixed()).toArray(Field[]::new);
    extra = fields.stream().filter(field -> !field.item.type.isFixed()).toArray(Field[]::new);
  }

  StructType struct() {
    return struct;
  }

  void writeData(BinaryWriter writer, Object owner, Sink sink, int at) {
    Platform platform = sink.platform;
    int absentBits = at + def.absentBitsAt(platform);
    for (Field field : fixed) {
      Member member = field.member;
      int place = at + field.item.offset(platform);
      if (member.primitive) {
        sink.put(
            place, field.item.type.scalar.size(), member.property.getBits(owner, member.index));
        continue;
      }
      int bit = field.item.absentBit;
      if (bit % 8 == 0) {
        sink.put(absentBits + bit / 8, 1, 0);
      }
      Object value = member.get(owner);
      if (value == null && bit >= 0) {
        sink.setBit(absentBits, bit);
      } else {
        writer.path.push(member.path);
        field.encoder.writeFixed(writer, value, sink, place);
        writer.path.pop();
      }
    }
  }

  void writeExtra(BinaryWriter writer, Object owner) {
    for (Field field : extra) {
      Member member = field.member;
      writer.path.push(member.path);
      if (member.form == Member.Form.NUMBERED) {
        writeNumbered(writer, field, owner);
      } else {
        field.encoder.writeExtra(
            writer,
            field.item.has(ItemDef.NAME) && !writer.options.names() ? null : member.get(owner));
      }
      writer.path.pop();
    }
  }

  private static void writeNumbered(BinaryWriter writer, Field field, Object owner) {
    Member member = field.member;
    if (!member.primitive) {
      field.encoder.writeItems(writer, Values.numbered(member, owner), field.item.type.flag);
      return;
    }
    int count = member.property.count(owner);
    writer.sections.extra.addInt(count + 1L);
    for (int i = 0; i < count; i++) {
      writer.sections.extra.add(member.scalar().size(), member.property.getBits(owner, i));
    }
  }
}
