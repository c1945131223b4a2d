/** Annotations that say how a property is stored. */
package dev.repx.core.annotation;
