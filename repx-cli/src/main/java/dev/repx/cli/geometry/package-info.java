/** A scene as triangles, lines and points, and the formats of other programs. */
@org.jspecify.annotations.NullMarked
package dev.repx.cli.geometry;
