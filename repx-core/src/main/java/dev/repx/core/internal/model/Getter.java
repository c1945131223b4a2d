package dev.repx.core.internal.model;

import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/** The getter of a member, in the form that {@link Steps} can inline. */
public record Getter(MethodHandle handle, int index) {
  public static Getter of(Member member) {
    return new Getter(member.property.getter(), member.index);
  }

  /** Returns the value of a member that is not primitive. */
  public @Nullable Object get(Object owner) {
    try {
      return (Object) handle.invokeExact(owner, index);
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    }
  }

  public long getBits(Object owner) {
    try {
      return (long) handle.invokeExact(owner, index);
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    }
  }

  static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException runtime ? runtime : new IllegalStateException(thrown);
  }
}
