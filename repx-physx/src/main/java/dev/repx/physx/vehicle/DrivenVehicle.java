package dev.repx.physx.vehicle;

import dev.repx.core.SerialType;
import dev.repx.properties.Description;
import dev.repx.properties.Name;

/** A vehicle with an engine. */
@SerialType(name = "PxVehicleDrive")
public abstract sealed class DrivenVehicle extends Vehicle
    permits VehicleDrive4W, VehicleDriveNW, VehicleDriveTank {
  private final DriveState driveState = new DriveState();

  DrivenVehicle() {}

  @Description("The controls, the gear and the engine at this moment.")
  @Name("MDriveDynData")
  public DriveState getDriveState() {
    return driveState;
  }
}
