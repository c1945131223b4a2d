package dev.repx.physx;

import dev.repx.core.SerialObject;
import dev.repx.core.SerialType;

/** What an aggregate can hold: an actor or an articulation. */
@SerialType(name = "PxActor or articulation")
public interface AggregateMember extends SerialObject {}
