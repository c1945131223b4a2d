package dev.repx.physx;

import static dev.repx.core.UpgradeRule.fill;
import static dev.repx.core.UpgradeRule.move;
import static dev.repx.core.UpgradeRule.nameBits;
import static dev.repx.core.UpgradeRule.remove;
import static dev.repx.core.UpgradeRule.removeFlag;
import static dev.repx.core.UpgradeRule.replace;
import static dev.repx.core.UpgradeRule.resetIfUnordered;

import dev.repx.core.UpgradeRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What changed in RepX from 1.0 to 3.4. Only an old default that differs from the class's needs a
 * fill. A joint's missing actor needs none: it is the world.
 */
final class Upgrades {
  private static final List<String> JOINTS =
      List.of(
          "PxFixedJoint",
          "PxDistanceJoint",
          "PxPrismaticJoint",
          "PxRevoluteJoint",
          "PxSphericalJoint",
          "PxD6Joint");
  private static final List<String> BODIES = List.of("PxRigidDynamic", "PxArticulationLink");
  private static final List<String> PARTICLES = List.of("PxParticleSystem", "PxParticleFluid");

  private final List<UpgradeRule> rules = new ArrayList<>();

  private Upgrades() {}

  static List<UpgradeRule> rules() {
    Upgrades upgrades = new Upgrades();
    upgrades.to31();
    upgrades.to32();
    upgrades.to33();
    upgrades.to34();
    return upgrades.rules;
  }

  private void add(UpgradeRule... more) {
    Collections.addAll(rules, more);
  }

  private void to31() {
    for (String body : BODIES) {
      add(
          move("3.1", body + "/MassSpaceInertia", "MassSpaceInertiaTensor"),
              move("3.1", body + "/SleepEnergyThreshold", "SleepThreshold"),
          fill("3.1", body + "/Mass", "0"), fill("3.1", body + "/MassSpaceInertiaTensor", "0 0 0"));
    }
    add(move("3.1", "PxArticulation/SleepEnergyThreshold", "SleepThreshold"));
    for (String joint : JOINTS) {
      add(
          move("3.1", joint + "/Actor0", "Actors/actor0"),
              move("3.1", joint + "/Actor1", "Actors/actor1"),
          move("3.1", joint + "/LocalPose0", "LocalPose/eACTOR0"),
              move("3.1", joint + "/LocalPose1", "LocalPose/eACTOR1"));
    }
  }

  private void to32() {
    add(
        remove("3.2", "PxMaterial/DynamicFrictionV", "0"),
            remove("3.2", "PxMaterial/StaticFrictionV", "0"),
        remove("3.2", "PxMaterial/DirOfAnisotropy", "1 0 0"),
            removeFlag("3.2", "PxMaterial/Flags", "eANISOTROPIC"));
  }

  private void to33() {
    add(remove("3.3", "PxCloth", ""), remove("3.3", "PxClothFabric", ""));
    for (String particles : PARTICLES) {
      add(
          move("3.3", particles + "/PositionBuffer", "Positions"),
          move("3.3", particles + "/VelocityBuffer", "Velocities"),
          move("3.3", particles + "/RestOffsetBuffer", "RestOffsets"),
          fill(
              "3.3",
              particles + "/ParticleBaseFlags",
              "eCOLLISION_WITH_DYNAMIC_ACTORS|eENABLED|ePER_PARTICLE_REST_OFFSET|ePER_PARTICLE_COLLISION_CACHE_HINT"));
    }
    for (String limit :
        List.of(
            "PxRevoluteJoint/Limit",
            "PxSphericalJoint/LimitCone",
            "PxD6Joint/LinearLimit",
            "PxD6Joint/TwistLimit",
            "PxD6Joint/SwingLimit")) {
      add(fill("3.3", limit + "/ContactDistance", "0.05"));
    }
    add(
        fill("3.3", "PxPrismaticJoint/Limit/Upper", "3.40282e+38"),
            fill("3.3", "PxPrismaticJoint/Limit/Lower", "-3.40282e+38"),
        replace("3.3", "PxArticulationLink/Joint/SwingLimit/*", "0", "0.785398"),
            resetIfUnordered("3.3", "PxArticulationLink/Joint/TwistLimit"));
  }

  /** Exporters kept writing older names under the version 3.3, so these rules cover it too. */
  private void to34() {
    for (String lost :
        List.of(
            "PxRigidDynamic/RigidDynamicFlags", "PxDistanceJoint/Spring", "ClientBehaviorBits")) {
      add(
          UpgradeRule.unportable(
              "3.4",
              lost,
              "PhysX loses this value when it upgrades the file; convert the file, which keeps it"));
    }
    for (String holder :
        List.of(
            "PxDistanceJoint",
            "PxPrismaticJoint/*",
            "PxRevoluteJoint/*",
            "PxSphericalJoint/*",
            "PxD6Joint/*",
            "PxD6Joint/Drive/*",
            "PxArticulationLink/Joint")) {
      add(move("3.4", holder + "/Spring", "Stiffness"));
    }
    add(
        move("3.4", "PxArticulationLink/Joint/TangentialSpring", "TangentialStiffness"),
            move("3.4", "PxTriangleMesh", "PxBVH33TriangleMesh"),
        move("3.4", "PxRigidDynamic/RigidDynamicFlags", "RigidBodyFlags"),
            removeFlag("3.4", "PxShape/Flags", "eUSE_SWEPT_BOUNDS"));
    for (String actor :
        List.of(
            "PxRigidStatic",
            "PxRigidDynamic",
            "PxArticulationLink",
            "PxParticleSystem",
            "PxParticleFluid",
            "PxCloth")) {
      add(
          nameBits(
              "3.4",
              actor + "/ClientBehaviorBits",
              "eREPORT_TO_FOREIGN_CLIENTS_TRIGGER_NOTIFY",
              "eREPORT_TO_FOREIGN_CLIENTS_CONTACT_NOTIFY",
              "eREPORT_TO_FOREIGN_CLIENTS_CONSTRAINT_BREAK_NOTIFY",
              "eREPORT_TO_FOREIGN_CLIENTS_SCENE_QUERY"),
          move("3.4", actor + "/ClientBehaviorBits", "ClientBehaviorFlags"));
    }
    for (String joint : JOINTS) {
      add(
          removeFlag("3.4", joint + "/ConstraintFlags", "eREPORTING"),
          removeFlag("3.4", joint + "/ConstraintFlags", "eDEPRECATED_32_COMPATIBILITY"));
    }
  }
}
