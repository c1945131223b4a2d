/** Immutable values that RepX knows: vectors, poses and bulk data. */
package dev.repx.core.value;
