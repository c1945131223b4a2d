package dev.repx.properties;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works with the generic types that {@link Property#type} returns. */
public final class GenericTypes {
  private final Map<Type, Type> bindings = new HashMap<>();

  /** Collects what the type variables of a type and of all its supertypes stand for. */
  GenericTypes(Type owner) {
    bind(owner);
  }

  /** Returns the class of a type: {@code List} for {@code List<String>}. */
  public static Class<?> erase(Type type) {
    if (type instanceof Class<?> plain) {
      return plain;
    }
    if (type instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    }
    if (type instanceof GenericArrayType array) {
      return erase(array.getGenericComponentType()).arrayType();
    }
    return erase(
        type instanceof WildcardType wildcard
            ? wildcard.getUpperBounds()[0]
            : ((TypeVariable<?>) type).getBounds()[0]);
  }

  /** Returns a type argument of a generic type, or {@code Object} if the type is raw. */
  public static Type argument(Type type, int index) {
    return type instanceof ParameterizedType generic
        ? generic.getActualTypeArguments()[index]
        : Object.class;
  }

  /** Returns the type of the items of an array or a collection. */
  public static Type item(Type container) {
    if (container instanceof GenericArrayType array) {
      return array.getGenericComponentType();
    }
    Class<?> raw = erase(container);
    return raw.isArray()
        ? raw.getComponentType()
        : new GenericTypes(container).resolve(Collection.class.getTypeParameters()[0]);
  }

  /** Returns a generic class with the given type arguments. */
  public static Type parameterized(Class<?> raw, Type... arguments) {
    return new Parameterized(raw, List.of(arguments));
  }

  private void bind(@Nullable Type type) {
    if (type == null || type == Object.class) {
      return;
    }
    Class<?> raw = erase(type);
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      for (int i = 0; i < arguments.length; i++) {
        bindings.put(raw.getTypeParameters()[i], resolve(arguments[i]));
      }
    }
    bind(raw.getGenericSuperclass());
    for (Type implemented : raw.getGenericInterfaces()) {
      bind(implemented);
    }
  }

  /** Replaces type variables with their values, and wildcards and free variables with bounds. */
  Type resolve(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      Arrays.setAll(arguments, i -> resolve(arguments[i]));
      return parameterized(erase(generic), arguments);
    }
    if (type instanceof GenericArrayType array) {
      Type item = resolve(array.getGenericComponentType());
      return item instanceof Class<?> plain ? plain.arrayType() : new ArrayOf(item);
    }
    if (type instanceof WildcardType wildcard) {
      return resolve(wildcard.getUpperBounds()[0]);
    }
    return type instanceof Class<?> ? type : bindings.getOrDefault(type, erase(type));
  }

  private record Parameterized(Class<?> raw, List<Type> arguments) implements ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
      return arguments.toArray(new Type[0]);
    }

    @Override
    public Type getRawType() {
      return raw;
    }

    @Override
    public @Nullable Type getOwnerType() {
      return raw.getDeclaringClass();
    }

    // Written out because the generated pair is linked at run time, which slows start-up.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Parameterized that
          && raw == that.raw
          && arguments.equals(that.arguments);
    }

    @Override
    public int hashCode() {
      return 31 * raw.hashCode() + arguments.hashCode();
    }

    @Override
    public String toString() {
      return arguments.stream()
          .map(Type::getTypeName)
          .collect(joining(", ", raw.getName() + "<", ">"));
    }
  }

  private record ArrayOf(Type item) implements GenericArrayType {
    @Override
    public Type getGenericComponentType() {
      return item;
    }

    @Override
    public String toString() {
      return item.getTypeName() + "[]";
    }
  }
}
