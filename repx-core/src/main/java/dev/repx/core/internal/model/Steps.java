package dev.repx.core.internal.model;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is done for each property of a class, in order. Once the steps have run often, they are
 * joined into one method handle. The JIT compiles that with each step as a constant, and since it
 * trusts the fields of records, it then inlines the accessors as if the code had been written for
 * the class.
 *
 * @param <C> the state of the read or write
 */
public final class Steps<C> {
  /** One step. It should be a record, with whatever it needs as components. */
  public interface Step<C> {
    void run(Object owner, C context, int at);
  }

  /** Joining takes a millisecond or so, which a small file would not win back. */
  private static final int JOIN_AFTER = 2000;

  private final List<Step<C>> steps;

  // Racing threads may miscount, or join twice, and both are harmless.
  private int runs;
  private @Nullable MethodHandle joined;

  public Steps(List<? extends Step<C>> steps) {
    this.steps = List.copyOf(steps);
  }

  public void run(Object owner, C context, int at) {
    MethodHandle handle = joined;
    if (handle == null) {
      runEach(owner, context, at);
      return;
    }
    try {
      handle.invokeExact(owner, (Object) context, at);
    } catch (Throwable thrown) {
      throw Getter.unchecked(thrown);
    }
  }

  private void runEach(Object owner, C context, int at) {
    for (int i = 0; i < steps.size(); i++) {
      steps.get(i).run(owner, context, at);
    }
    if (!steps.isEmpty() && ++runs >= JOIN_AFTER) {
      joined = join(steps);
    }
  }

  private static MethodHandle join(List<? extends Step<?>> steps) {
    if (steps.size() > 1) {
      int half = steps.size() / 2;
      return MethodHandles.foldArguments(
          join(steps.subList(half, steps.size())), join(steps.subList(0, half)));
    }
    try {
      return MethodHandles.lookup()
          .findVirtual(
              Step.class,
              "run",
              MethodType.methodType(void.class, Object.class, Object.class, int.class))
          .bindTo(steps.get(0));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Step has this method", e);
    }
  }
}
