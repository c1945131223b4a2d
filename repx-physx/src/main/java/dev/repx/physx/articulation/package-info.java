/**
 * Trees of links. {@link dev.repx.physx.articulation.Articulation} exists before PhysX 5, and
 * {@link dev.repx.physx.articulation.ReducedArticulation} since 4. Links and their joints are
 * subordinate: they exist only through their articulation.
 */
package dev.repx.physx.articulation;
