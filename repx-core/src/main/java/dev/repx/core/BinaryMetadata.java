package dev.repx.core;

/**
 * Describes what a hand-written {@link Serializer} writes, in the order in which it does. The
 * description travels in the file, so that tools can retarget and list it without the class.
 */
public interface BinaryMetadata {
  /** Stands for {@code writeAllProperties} and {@code writeAllExtraData}. It must come first. */
  BinaryMetadata allProperties();

  /** Takes over what was declared for a base class. */
  BinaryMetadata base(Class<? extends SerialObject> base);

  /** Declares one number in the data. */
  BinaryMetadata item(String name, Scalar type);

  /** Declares a reference in the data. */
  BinaryMetadata reference(String name);

  /** Declares unused bytes in the data, up to where {@code alignData(alignment)} goes. */
  BinaryMetadata padding(int alignment);

  /**
   * Declares a buffer in the extra data.
   *
   * @param name the name of the buffer
   * @param type the type of its items
   * @param countItem the integer {@link #item} that holds their number
   * @param alignment what was passed to {@code alignData} before the buffer, or 1
   */
  BinaryMetadata extraItems(String name, Scalar type, String countItem, int alignment);

  /** Declares a name or a string in the extra data. */
  BinaryMetadata extraString(String name);
}
