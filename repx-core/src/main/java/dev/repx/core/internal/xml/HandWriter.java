package dev.repx.core.internal.xml;

import dev.repx.core.RepXWriter;
import dev.repx.core.Scalar;
import dev.repx.core.SerialObject;
import dev.repx.core.internal.model.XmlNames;
import dev.repx.core.internal.text.BadValue;
import dev.repx.properties.Version;
import org.jspecify.annotations.Nullable;

/** What a hand-written serializer writes one object through. */
final class HandWriter implements RepXWriter {
  private final WriteContext context;

  HandWriter(WriteContext context) {
    this.context = context;
  }

  private static String checked(String name) {
    if (!XmlNames.isValid(name)) {
      throw new BadValue(BadValue.quote(name) + " cannot be the name of an XML element");
    }
    return name;
  }

  @Override
  public Version version() {
    return context.version;
  }

  @Override
  public void writeAllProperties(Object object) {
    context.structs.writeAll(object);
  }

  @Override
  public void writeFloat(String name, float value) {
    context.values.writeBits(checked(name), Scalar.FLOAT, Float.floatToRawIntBits(value));
  }

  @Override
  public void writeDouble(String name, double value) {
    context.values.writeBits(checked(name), Scalar.DOUBLE, Double.doubleToRawLongBits(value));
  }

  @Override
  public void writeLong(String name, long value) {
    context.values.writeBits(checked(name), Scalar.INT64, value);
  }

  @Override
  public void writeBoolean(String name, boolean value) {
    context.values.writeBits(checked(name), Scalar.BOOL, value ? 1 : 0);
  }

  @Override
  public <V> void write(String name, Class<V> type, @Nullable V value) {
    if (value != null) {
      context.path.push(checked(name));
      context.values.write(name, context.catalog.model().value(type), value, null);
      context.path.pop();
    }
  }

  @Override
  public void writeReference(String name, @Nullable SerialObject target) {
    context.path.push(checked(name));
    context.values.writeBits(name, Scalar.UINT64, target == null ? 0 : context.idOf(target));
    context.path.pop();
  }

  @Override
  public void writeGroup(String name, Runnable children) {
    context.path.push(checked(name));
    context.out.start(name);
    children.run();
    context.objects.endElement();
    context.path.pop();
  }
}
