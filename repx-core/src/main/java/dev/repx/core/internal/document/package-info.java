/**
 * A file as its author wrote it: bytes with spans, opened object by object, and edited in place.
 */
package dev.repx.core.internal.document;
