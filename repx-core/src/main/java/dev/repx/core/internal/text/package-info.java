/** Values as text: the parsers and printers that every reader and writer shares. Not API. */
package dev.repx.core.internal.text;
