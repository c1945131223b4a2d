/**
 * Saves the types of a registry as aligned binary. Start at {@link dev.repx.binary.RepB}. The
 * format is specified in docs/binary-format.md.
 */
package dev.repx.binary;
