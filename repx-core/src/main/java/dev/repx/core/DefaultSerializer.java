package dev.repx.core;

import dev.repx.core.internal.model.TypeIdentity;

/**
 * A serializer that derives everything from the properties. Override what should differ.
 *
 * @param <T> the class
 */
public class DefaultSerializer<T extends SerialObject> implements Serializer<T> {
  private final Class<T> type;

  /** Creates the serializer of a class. */
  public DefaultSerializer(Class<T> type) {
    this.type = type;
  }

  @Override
  public final Class<T> type() {
    return type;
  }

  @Override
  public void requires(T object, Requirements requirements) {
    requirements.addAllProperties(object);
  }

  @Override
  public boolean isSubordinate() {
    return TypeIdentity.of(type).subordinate();
  }

  @Override
  public void registerReferences(T object, SerializationContext context) {
    context.registerRequirements(object);
  }

  @Override
  public void exportData(T object, SerializationContext context) {
    context.writeAllProperties(object);
  }

  @Override
  public void exportExtraData(T object, SerializationContext context) {
    context.writeAllExtraData(object);
  }

  @Override
  public T createObject(DeserializationContext context) {
    return context.readAllProperties(allocate(context));
  }

  /** Creates the object that is then filled: with the registered factory or the constructor. */
  protected T allocate(Instantiation instantiation) {
    return instantiation.allocate(type);
  }
}
