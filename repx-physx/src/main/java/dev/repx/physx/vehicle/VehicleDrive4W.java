package dev.repx.physx.vehicle;

import dev.repx.core.SerialType;
import dev.repx.properties.Description;
import dev.repx.properties.Name;

/** A vehicle whose first four wheels can be driven and steered. */
@SerialType(id = 512, name = "PxVehicleDrive4W")
@Description("A vehicle whose first four wheels can be driven and steered.")
public final class VehicleDrive4W extends DrivenVehicle {
  private final Drivetrain4W drivetrain = new Drivetrain4W();

  /** Creates a vehicle without chassis or wheels. */
  public VehicleDrive4W() {}

  @Description("The engine and what follows it.")
  @Name("MDriveSimData")
  public Drivetrain4W getDrivetrain() {
    return drivetrain;
  }
}
