package dev.repx.physx;

import dev.repx.core.SerialType;
import dev.repx.core.value.Quat;
import dev.repx.core.value.Transform;
import dev.repx.core.value.Vec3;
import dev.repx.properties.Description;

/** An actor that never moves. */
@SerialType(id = 7, name = "PxRigidStatic")
@Description("An actor that never moves.")
public final class RigidStatic extends RigidActor {
  /** Creates an actor at the origin. */
  public RigidStatic() {}

  /** Creates a named actor at a pose. */
  public RigidStatic(String name, Transform pose) {
    setName(name);
    setGlobalPose(pose);
  }

  /** Creates a plane through the origin that faces up the y axis. */
  public static RigidStatic ground(String name, Material material) {
    RigidStatic ground =
        new RigidStatic(
            name, new Transform(Quat.aroundAxis(new Vec3(0, 0, 1), Math.PI / 2), Vec3.ZERO));
    ground.addShape(new PlaneGeometry(), material);
    return ground;
  }
}
