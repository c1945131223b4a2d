package dev.repx.properties;

/**
 * A pair of bounds: what the getter of a range property returns when it has no record of its own.
 *
 * @param lower the first argument of the setter
 * @param upper the second argument of the setter
 * @param <T> the type of both
 */
public record Range<T>(
    @Description("The lower bound.") T lower, @Description("The upper bound.") T upper) {}
