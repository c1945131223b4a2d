/** The particle systems and fluids of PhysX 3. */
package dev.repx.physx.particle;
