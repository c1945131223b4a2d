package dev.repx.core;

import dev.repx.core.value.Vec3;
import dev.repx.properties.Version;

/**
 * What a file says about itself. PhysX hands the vector and the scale to the application and
 * changes no object by them; all zeros means that the file did not state them.
 *
 * @param version the SDK version that the file is written for
 * @param upVector the direction that points up
 * @param length the size of a typical object
 * @param mass the mass of a typical object, which only versions before 4 store
 * @param speed the speed of a typical object
 */
public record Header(Version version, Vec3 upVector, float length, float mass, float speed) {
  /** The header of a new collection: version 5.6.1, y up, metres and kilograms. */
  public static final Header DEFAULT =
      new Header(new Version(5, 6, 1), new Vec3(0, 1, 0), 1, 1000, 10);

  /** Returns this header with another version. {@link SerializationRegistry#convert} does more. */
  public Header withVersion(Version other) {
    return new Header(other, upVector, length, mass, speed);
  }

  /** Returns this header with another up vector. */
  public Header withUpVector(Vec3 other) {
    return new Header(version, other, length, mass, speed);
  }
}
