/** The page that shows a scene in a browser. */
@org.jspecify.annotations.NullMarked
package dev.repx.cli.view;
