package dev.repx.properties;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Calls the accessors of one property through method handles of one shape, so that no value needs
 * boxing. A handle is linked on first use, since most runs touch few of a registry's properties.
 */
final class Access {
  private static final MethodType GET =
      MethodType.methodType(Object.class, Object.class, int.class);
  private static final MethodType SET =
      MethodType.methodType(void.class, Object.class, int.class, Object.class);
  private static final MethodType GET_BITS = GET.changeReturnType(long.class);
  private static final MethodType SET_BITS = SET.changeParameterType(2, long.class);

  private final @Nullable Supplier<MethodHandle> getter;
  private final @Nullable Supplier<MethodHandle> setter;
  private int fixedCount = 1;
  private @Nullable MethodHandle counter;
  private @Nullable MethodHandle resizer;

  // Racing threads link equal, immutable handles, so these need no lock.
  private @Nullable MethodHandle get;
  private @Nullable MethodHandle set;
  private @Nullable MethodHandle getBits;
  private @Nullable MethodHandle setBits;

  /** The suppliers give handles of the shapes (owner, int) and (owner, int, value). */
  Access(@Nullable Supplier<MethodHandle> getter, @Nullable Supplier<MethodHandle> setter) {
    this.getter = getter;
    this.setter = setter;
  }

  void countIs(int count) {
    fixedCount = count;
  }

  void countBy(Method getCount, @Nullable Method setCount) {
    counter = Handles.of(getCount).asType(MethodType.methodType(int.class, Object.class));
    if (setCount != null) {
      resizer =
          Handles.of(setCount).asType(MethodType.methodType(void.class, Object.class, int.class));
    }
  }

  boolean canGet() {
    return getter != null;
  }

  boolean canSet() {
    return setter != null;
  }

  boolean canResize() {
    return resizer != null;
  }

  int count(Object owner) {
    try {
      return counter == null ? fixedCount : (int) counter.invokeExact(owner);
    } catch (Throwable thrown) {
      throw Handles.unchecked(thrown);
    }
  }

  void resize(Object owner, int count) {
    if (resizer == null) {
      throw new UnsupportedOperationException("the count of this property has no setter");
    }
    try {
      resizer.invokeExact(owner, count);
    } catch (Throwable thrown) {
      throw Handles.unchecked(thrown);
    }
  }

  @Nullable Object get(Object owner, int index) {
    MethodHandle handle = getHandle();
    try {
      return (Object) handle.invokeExact(owner, index);
    } catch (Throwable thrown) {
      throw Handles.unchecked(thrown);
    }
  }

  void set(Object owner, int index, @Nullable Object value) {
    MethodHandle handle = setHandle();
    try {
      handle.invokeExact(owner, index, value);
    } catch (Throwable thrown) {
      throw Handles.unchecked(thrown);
    }
  }

  long getBits(Object owner, int index) {
    MethodHandle handle = getBitsHandle();
    try {
      return (long) handle.invokeExact(owner, index);
    } catch (Throwable thrown) {
      throw Handles.unchecked(thrown);
    }
  }

  void setBits(Object owner, int index, long bits) {
    MethodHandle handle = setBitsHandle();
    try {
      handle.invokeExact(owner, index, bits);
    } catch (Throwable thrown) {
      throw Handles.unchecked(thrown);
    }
  }

  MethodHandle getHandle() {
    MethodHandle handle = get;
    if (handle == null) {
      get = handle = link(getter, "write-only").asType(GET);
    }
    return handle;
  }

  MethodHandle setHandle() {
    MethodHandle handle = set;
    if (handle == null) {
      set = handle = link(setter, "read-only").asType(SET);
    }
    return handle;
  }

  MethodHandle getBitsHandle() {
    MethodHandle handle = getBits;
    if (handle == null) {
      getBits = handle = Handles.returningBits(link(getter, "write-only")).asType(GET_BITS);
    }
    return handle;
  }

  MethodHandle setBitsHandle() {
    MethodHandle handle = setBits;
    if (handle == null) {
      setBits = handle = Handles.takingBits(link(setter, "read-only"), 2).asType(SET_BITS);
    }
    return handle;
  }

  private static MethodHandle link(@Nullable Supplier<MethodHandle> accessor, String otherwise) {
    if (accessor == null) {
      throw new UnsupportedOperationException("this property is " + otherwise);
    }
    return accessor.get();
  }
}
