package dev.repx.physx;

import dev.repx.properties.Description;
import dev.repx.properties.Name;

/** The half-space where x is at most 0. Only a static actor can have it. */
@Name("PxPlaneGeometry")
@Description("The half-space where x is at most 0.")
public record PlaneGeometry() implements Geometry {}
