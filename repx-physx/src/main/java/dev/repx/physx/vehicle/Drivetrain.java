package dev.repx.physx.vehicle;

import dev.repx.properties.Description;
import dev.repx.properties.Name;

/** The engine, the gears and the clutch of a vehicle. It is all that a tank has. */
public class Drivetrain {
  @Description("The engine.")
  @Name("EngineData")
  public final Engine engine = new Engine();

  @Description("The gearbox.")
  @Name("GearsData")
  public final Gears gears = new Gears();

  @Description("The clutch.")
  @Name("ClutchData")
  public final Clutch clutch = new Clutch();

  @Description("The automatic shifting.")
  @Name("AutoBoxData")
  public final AutoBox autoBox = new AutoBox();

  Drivetrain() {}
}
