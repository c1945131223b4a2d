/**
 * Materials, shapes, meshes and actors. Start at {@link dev.repx.physx.PhysX}.
 *
 * <p>One model serves every SDK version. A property's {@code @Description} says what it means, and
 * {@code @Versions} which versions have it. A new object has the SDK's defaults. Getters of flag
 * sets, lists and settings return the object's own, so {@code body.getRigidBodyFlags().add(...)}
 * changes the body. Setters take any number; {@link dev.repx.core.SerializationRegistry#validate}
 * finds those that make no sense.
 */
package dev.repx.physx;
