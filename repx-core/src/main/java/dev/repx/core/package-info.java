/**
 * Saves object graphs. Register classes in a {@link dev.repx.core.SerializationRegistry}, put
 * objects in a {@link dev.repx.core.SerialCollection}, and read or write it with {@link
 * dev.repx.core.RepX}.
 */
package dev.repx.core;
