/** The cloth of PhysX 3. */
package dev.repx.physx.cloth;
