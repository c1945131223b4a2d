/** The graph of objects: what all readers build and all writers walk. Not API. */
package dev.repx.core.internal.graph;
