package dev.repx.core;

import org.jspecify.annotations.Nullable;

/**
 * A reference to an id that neither the file nor the external collection has.
 *
 * @param id the id
 * @param expectedType the name of the type that the property takes
 * @param holder the top-level object that refers to it, if that could be built
 * @param path the property inside the holder
 */
public record MissingReference(
    long id, String expectedType, @Nullable SerialObject holder, String path) {}
