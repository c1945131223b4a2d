package dev.repx.physx.vehicle;

import dev.repx.properties.Description;
import dev.repx.properties.Name;
import dev.repx.properties.Valid;

/** The size, the weight and the brakes of one wheel. */
public final class Wheel {
  @Description("The radius with the tire.")
  @Name("MRadius")
  @Valid(min = 0)
  public float radius;

  @Description("The width with the tire.")
  @Name("MWidth")
  @Valid(min = 0)
  public float width;

  @Description("The mass with the tire.")
  @Name("MMass")
  @Valid(min = 0)
  public float mass = 20;

  @Description("The moment of inertia about the axle.")
  @Name("MMOI")
  @Valid(min = 0)
  public float momentOfInertia;

  @Description("The torque for each unit of spin.")
  @Name("MDampingRate")
  @Valid(min = 0)
  public float dampingRate = 0.25f;

  @Description("The torque of the brake.")
  @Name("MMaxBrakeTorque")
  @Valid(min = 0)
  public float maxBrakeTorque = 1500;

  @Description("The torque of the handbrake.")
  @Name("MMaxHandBrakeTorque")
  @Valid(min = 0)
  public float maxHandBrakeTorque;

  @Description("The greatest steering angle.")
  @Name("MMaxSteer")
  public float maxSteer;

  @Description("The toe angle.")
  @Name("MToeAngle")
  public float toeAngle;
}
