package dev.repx.physx.vehicle;

import dev.repx.core.annotation.Unsigned;
import dev.repx.properties.Description;
import dev.repx.properties.Name;

/** A drivetrain that splits its torque evenly among any of the wheels. */
public final class DrivetrainNW extends Drivetrain {
  @Description("Which wheels are driven.")
  @Name("DiffData")
  public final Differential differential = new Differential();

  DrivetrainNW() {}

  /** Which wheels are driven. */
  public static final class Differential {
    @Description("Bit i is set if wheel i is driven.")
    @Name("DrivenWheelStatus")
    @Unsigned
    public int drivenWheels;

    Differential() {}
  }
}
