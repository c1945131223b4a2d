/**
 * Property metadata by reflection. Start at {@link dev.repx.properties.Introspector}.
 *
 * <p>An annotation for a property may stand on its getter, its setter, the field of the same name
 * or its record component. One on an overriding getter replaces the inherited one.
 */
package dev.repx.properties;
