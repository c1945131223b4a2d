package dev.repx.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Changes the properties of a class that cannot be annotated. It holds for subclasses too. A name
 * that matches no property is an error when the class is examined.
 *
 * @param <T> the class
 */
public final class Customization<T> {
  private final Class<T> type;
  private final Set<String> disabled = new TreeSet<>();
  private final Map<String, String> accessors = new HashMap<>();
  private final List<BiConsumer<Class<?>, List<Draft>>> edits = new ArrayList<>();

  Customization(Class<T> type) {
    this.type = type;
  }

  /** Disables a property, as {@link Ignore} does. */
  public Customization<T> disable(String property) {
    disabled.add(property.toLowerCase(Locale.ROOT));
    return this;
  }

  /** Renames a property. The old name is still read, and so are the further former names. */
  public Customization<T> rename(String property, String name, String... formerly) {
    return edit(
        property,
        draft -> {
          draft.rename(name);
          draft.formerNames.addAll(List.of(formerly));
        });
  }

  /** Says what a property means, as {@link Description} does. */
  public Customization<T> describe(String property, String description) {
    return edit(property, draft -> draft.description = description);
  }

  /** States the numbers that make sense, as {@link Valid} does. */
  public Customization<T> valid(String property, ValidRange range) {
    return edit(property, draft -> draft.validRange = range);
  }

  /** States the file versions that have a property, as {@link Versions} does. */
  public Customization<T> versions(String property, VersionRange versions) {
    return edit(property, draft -> draft.versions = versions);
  }

  /** Puts these properties before all others, in this order. */
  public Customization<T> order(String... properties) {
    edits.add(
        (owner, drafts) -> {
          for (int i = properties.length - 1; i >= 0; i--) {
            Draft draft = PropertyOrder.named(owner, drafts, properties[i]);
            drafts.remove(draft);
            drafts.add(0, draft);
          }
        });
    return this;
  }

  /** Makes a property of two public methods with any names, as {@link Accessor} does. */
  public Customization<T> accessors(String property, String getter, String setter) {
    for (String method : List.of(getter, setter)) {
      if (Stream.of(type.getMethods()).noneMatch(m -> m.getName().equals(method))) {
        throw new PropertyException(
            type, "there is no public method " + method + " for property " + property);
      }
      accessors.put(method, property);
    }
    return this;
  }

  /**
   * Adds a property that is read and set by functions. Primitive values are boxed on their way
   * through them; {@link #accessors} avoids that.
   */
  public <V> Customization<T> add(
      String property,
      Class<V> valueType,
      Function<? super T, ? extends V> getter,
      BiConsumer<? super T, ? super V> setter) {
    Access access =
        new Access(
            () -> Handles.ignoringIndex(Handles.calling(getter, valueType)),
            () -> Handles.ignoringIndex(Handles.calling(setter, valueType)));
    edits.add(
        (owner, drafts) ->
            drafts.add(new Draft(type, property, PropertyKind.BASIC, valueType, access)));
    return this;
  }

  private Customization<T> edit(String property, Consumer<Draft> change) {
    edits.add((owner, drafts) -> change.accept(PropertyOrder.named(owner, drafts, property)));
    return this;
  }

  boolean covers(Class<?> candidate) {
    return type.isAssignableFrom(candidate);
  }

  boolean disables(String property) {
    return disabled.contains(property.toLowerCase(Locale.ROOT));
  }

  Map<String, String> accessors() {
    return accessors;
  }

  void applyTo(Class<?> owner, List<Draft> drafts, Set<String> foundDisabled) {
    for (String name : disabled) {
      if (!foundDisabled.contains(name)) {
        throw new PropertyException(owner, "there is no property \"" + name + "\" to disable");
      }
    }
    for (BiConsumer<Class<?>, List<Draft>> edit : edits) {
      edit.accept(owner, drafts);
    }
  }
}
