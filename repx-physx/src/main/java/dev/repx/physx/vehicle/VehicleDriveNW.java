package dev.repx.physx.vehicle;

import dev.repx.core.SerialType;
import dev.repx.properties.Description;
import dev.repx.properties.Name;

/** A vehicle with any number of driven wheels. */
@SerialType(id = 513, name = "PxVehicleDriveNW")
@Description("A vehicle with any number of driven wheels.")
public final class VehicleDriveNW extends DrivenVehicle {
  private final DrivetrainNW drivetrain = new DrivetrainNW();

  /** Creates a vehicle without chassis or wheels. */
  public VehicleDriveNW() {}

  @Description("The engine and what follows it.")
  @Name("MDriveSimData")
  public DrivetrainNW getDrivetrain() {
    return drivetrain;
  }
}
