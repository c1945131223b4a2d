package dev.repx.core;

import java.util.List;

/** What an application hands to the code that allocates its objects, such as a factory. */
public final class InstantiationArguments {
  private final List<Object> arguments;

  private InstantiationArguments(List<Object> arguments) {
    this.arguments = arguments;
  }

  /** Returns arguments that are later found by their class. */
  public static InstantiationArguments of(Object... arguments) {
    return new InstantiationArguments(List.of(arguments));
  }

  /**
   * Returns the first argument of a class.
   *
   * @throws IllegalStateException if there is none
   */
  public <T> T get(Class<T> type) {
    for (Object argument : arguments) {
      if (type.isInstance(argument)) {
        return type.cast(argument);
      }
    }
    throw new IllegalStateException(
        "no " + type.getName() + " was given; pass one to withArguments");
  }
}
