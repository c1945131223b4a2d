/** The vehicles of PhysX 3 and 4. Their settings are plain classes with public fields. */
package dev.repx.physx.vehicle;
