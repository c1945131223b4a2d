package dev.repx.core;

/**
 * An XML serializer that reads and writes every property. Override what should differ.
 *
 * @param <T> the class
 */
public class DefaultRepXSerializer<T extends SerialObject> implements RepXSerializer<T> {
  private final Class<T> type;

  /** Creates the serializer of a class. */
  public DefaultRepXSerializer(Class<T> type) {
    this.type = type;
  }

  @Override
  public final Class<T> type() {
    return type;
  }

  @Override
  public void objectToFile(T object, RepXWriter writer) {
    writer.writeAllProperties(object);
  }

  @Override
  public T fileToObject(RepXReader reader) {
    return reader.readAllProperties(allocate(reader));
  }

  /** Creates the object that is then filled: with the registered factory or the constructor. */
  protected T allocate(Instantiation instantiation) {
    return instantiation.allocate(type);
  }
}
