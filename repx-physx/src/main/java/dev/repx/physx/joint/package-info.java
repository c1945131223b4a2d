/** The six joints, with their limits and drives. Angles are in radians. */
package dev.repx.physx.joint;
