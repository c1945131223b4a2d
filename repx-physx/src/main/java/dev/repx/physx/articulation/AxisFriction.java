package dev.repx.physx.articulation;

import dev.repx.properties.Description;
import dev.repx.properties.Valid;

/** The friction of one axis of a reduced-coordinate joint. */
public record AxisFriction(
    @Description("The effort that starts a motion.") @Valid(min = 0) float staticFrictionEffort,
    @Description("The effort that resists a motion.") @Valid(min = 0) float dynamicFrictionEffort,
    @Description("The resistance for each unit of speed.") @Valid(min = 0)
        float viscousFrictionCoefficient) {}
