package dev.repx.physx.vehicle;

import dev.repx.properties.Description;
import dev.repx.properties.Name;
import dev.repx.properties.Valid;

/** The spring of one wheel. */
public final class Suspension {
  @Description("The force for each unit of compression.")
  @Name("MSpringStrength")
  @Valid(min = 0)
  public float springStrength;

  @Description("The force for each unit of speed.")
  @Name("MSpringDamperRate")
  @Valid(min = 0)
  public float springDamperRate;

  @Description("How far the spring can be pushed in.")
  @Name("MMaxCompression")
  @Valid(min = 0)
  public float maxCompression = 0.3f;

  @Description("How far the spring can hang out.")
  @Name("MMaxDroop")
  @Valid(min = 0)
  public float maxDroop = 0.1f;

  @Description("The mass that the spring carries.")
  @Name("MSprungMass")
  @Valid(min = 0)
  public float sprungMass;

  @Description("The camber angle at rest.")
  @Name("MCamberAtRest")
  public float camberAtRest;

  @Description("The camber angle when pushed in.")
  @Name("MCamberAtMaxCompression")
  public float camberAtMaxCompression;

  @Description("The camber angle when hanging out.")
  @Name("MCamberAtMaxDroop")
  public float camberAtMaxDroop;
}
