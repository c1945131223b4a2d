package dev.repx.core;

/**
 * An element that no property of an object's class matches.
 *
 * @param parent the path from the object to the element's parent, such as {@code Limit}; empty for
 *     the object itself
 * @param xml the element as well-formed XML
 */
public record UnknownProperty(String parent, String xml) {}
