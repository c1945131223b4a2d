import org.jspecify.annotations.NullMarked;

/** PhysX's types as plain Java classes, with their versions, upgrades and checks. */
@NullMarked
open module dev.repx.physx {
  requires transitive dev.repx.core;

  exports dev.repx.physx;
  exports dev.repx.physx.articulation;
  exports dev.repx.physx.cloth;
  exports dev.repx.physx.joint;
  exports dev.repx.physx.particle;
  exports dev.repx.physx.vehicle;
}
