package dev.repx.cli.geometry;

import dev.repx.core.SerialObject;
import dev.repx.core.value.Transform;
import java.util.List;

/** What is drawn for an actor, or for a shape or a mesh that no actor has. */
public record Figure(SerialObject object, Transform pose, List<Part> parts) {}
