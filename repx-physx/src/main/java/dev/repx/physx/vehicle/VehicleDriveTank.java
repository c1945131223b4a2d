package dev.repx.physx.vehicle;

import static java.util.Objects.requireNonNull;

import dev.repx.core.SerialType;
import dev.repx.core.annotation.EnumPrefix;
import dev.repx.properties.Description;
import dev.repx.properties.Name;

/** A vehicle that steers by driving its two tracks apart. */
@SerialType(id = 514, name = "PxVehicleDriveTank")
@Description("A vehicle that steers by driving its two tracks apart.")
public final class VehicleDriveTank extends DrivenVehicle {
  private ControlModel driveModel = ControlModel.STANDARD;
  private final Drivetrain drivetrain = new Drivetrain();

  /** Whether the tracks can run against each other, which the special model allows. */
  @EnumPrefix("e")
  public enum ControlModel {
    STANDARD,
    SPECIAL
  }

  /** Creates a vehicle without chassis or wheels. */
  public VehicleDriveTank() {}

  @Description("Whether the tracks can run against each other, which eSPECIAL allows.")
  public ControlModel getDriveModel() {
    return driveModel;
  }

  public void setDriveModel(ControlModel driveModel) {
    this.driveModel = requireNonNull(driveModel);
  }

  @Description("The engine and what follows it.")
  @Name("MDriveSimData")
  public Drivetrain getDrivetrain() {
    return drivetrain;
  }
}
