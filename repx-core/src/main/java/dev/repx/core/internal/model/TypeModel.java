package dev.repx.core.internal.model;

import dev.repx.properties.Introspector;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says how each Java type is stored. It is immutable but for its cache, and safe to share. */
public final class TypeModel {
  private final Introspector introspector;
  private final Map<Class<?>, TextType> texts;
  private final Map<Class<?>, List<Class<?>>> subtypes;
  private final Map<Type, ValueType> known = new ConcurrentHashMap<>();
  private final Map<Class<?>, StructType> structs = new ConcurrentHashMap<>();

  TypeModel() {
    this(new Introspector(), Map.of(), Map.of());
  }

  private TypeModel(
      Introspector introspector,
      Map<Class<?>, TextType> texts,
      Map<Class<?>, List<Class<?>>> subtypes) {
    this.introspector = introspector;
    this.texts = texts;
    this.subtypes = subtypes;
  }

  public Introspector introspector() {
    return introspector;
  }

  public TypeModel with(Introspector other) {
    return new TypeModel(other, texts, subtypes);
  }

  public TypeModel withText(TextType text) {
    Map<Class<?>, TextType> more = new HashMap<>(texts);
    if (more.put(text.javaClass(), text) != null) {
      throw new IllegalArgumentException(text.javaClass().getName() + " is registered already");
    }
    return new TypeModel(introspector, more, subtypes);
  }

  public TypeModel withSubtype(Class<?> base, Class<?> subtype) {
    Map<Class<?>, List<Class<?>>> more = new HashMap<>(subtypes);
    more.put(base, Stream.concat(subtypes(base).stream(), Stream.of(subtype)).distinct().toList());
    return new TypeModel(introspector, texts, more);
  }

  @Nullable TextType text(Class<?> type) {
    return texts.containsKey(type) ? texts.get(type) : TextType.builtIn(type);
  }

  List<Class<?>> subtypes(Class<?> base) {
    return subtypes.getOrDefault(base, List.of());
  }

  /** Returns the members of exactly this class, be it an object's or a value's. */
  public StructType struct(Class<?> type) {
    StructType struct = structs.get(type);
    if (struct == null) {
      struct =
          (StructType)
              resolve(ModelBuilder.structKey(type), builder -> builder.struct(type, false));
      structs.put(type, struct);
    }
    return struct;
  }

  /** Returns how a property of this class would be stored. */
  public ValueType value(Class<?> type) {
    return resolve(type, builder -> builder.value(type, null));
  }

  /** Types may be recursive, so none is shown to other threads until all are complete. */
  private ValueType resolve(Type key, Function<ModelBuilder, ValueType> build) {
    ValueType type = known.get(key);
    if (type != null) {
      return type;
    }
    synchronized (this) {
      Map<Type, ValueType> working = new HashMap<>(known);
      type = build.apply(new ModelBuilder(this, working));
      working.put(key, type);
      known.putAll(working);
      return type;
    }
  }
}
