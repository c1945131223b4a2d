/** The {@code repx} command. Its commands and flags are its interface; its classes are not. */
@org.jspecify.annotations.NullMarked
package dev.repx.cli;
