package dev.repx.physx;

import dev.repx.properties.Description;
import dev.repx.properties.Name;
import dev.repx.properties.Valid;

/** A capsule along the x axis. */
@Name("PxCapsuleGeometry")
@Description("A capsule along the x axis.")
public record CapsuleGeometry(
    @Description("The radius of the caps and the cylinder.") @Valid(above = 0) float radius,
    @Description("Half the distance between the centres of the caps.") @Valid(min = 0)
        float halfHeight)
    implements Geometry {}
