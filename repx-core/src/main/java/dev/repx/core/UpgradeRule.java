package dev.repx.core;

import dev.repx.properties.Version;

/**
 * One change that brings an object of an old file up to date before it is read. Rules run in the
 * order of their registration, on files older than their version.
 *
 * <p>A path names elements from an enclosing one downwards, at any depth and in any letter case:
 * {@code PxShape/ContactOffset} matches in shared and in exclusive shapes. {@code *} stands for any
 * one element.
 *
 * @param before the first version that needs this rule no longer
 * @param action what to do
 * @param path the elements to do it to
 * @param argument what the action needs, as its factory method says
 */
public record UpgradeRule(Version before, Action action, String path, String argument) {
  /** What a rule does. */
  public enum Action {
    MOVE,
    FILL,
    REMOVE,
    REPLACE,
    REMOVE_FLAG,
    NAME_BITS,
    RESET_IF_UNORDERED,
    UNPORTABLE
  }

  /** Renames an element, or moves it to a path below its parent. A value already there wins. */
  public static UpgradeRule move(String before, String path, String target) {
    return new UpgradeRule(Version.parse(before), Action.MOVE, path, target);
  }

  /** Adds the last element of the path where it is absent, and any missing ones above it. */
  public static UpgradeRule fill(String before, String path, String value) {
    return new UpgradeRule(Version.parse(before), Action.FILL, path, value);
  }

  /** Removes a property or an object, with a warning unless its text is the harmless one. */
  public static UpgradeRule remove(String before, String path, String harmless) {
    return new UpgradeRule(Version.parse(before), Action.REMOVE, path, harmless);
  }

  /** Replaces a text that is exactly {@code old}, which holds no {@code =}. */
  public static UpgradeRule replace(String before, String path, String old, String value) {
    return new UpgradeRule(Version.parse(before), Action.REPLACE, path, old + "=" + value);
  }

  /** Takes a flag that no longer exists out of a set, with a warning. */
  public static UpgradeRule removeFlag(String before, String path, String flag) {
    return new UpgradeRule(Version.parse(before), Action.REMOVE_FLAG, path, flag);
  }

  /** Turns a number into a set of flags, which are named from the lowest bit up. */
  public static UpgradeRule nameBits(String before, String path, String... flags) {
    return new UpgradeRule(Version.parse(before), Action.NAME_BITS, path, String.join("|", flags));
  }

  /** Returns a pair of bounds to its default if its first is not below its second. */
  public static UpgradeRule resetIfUnordered(String before, String path) {
    return new UpgradeRule(Version.parse(before), Action.RESET_IF_UNORDERED, path, "");
  }

  /** Has a check warn of an element that the SDK's own upgrade loses, unless it is empty or 0. */
  public static UpgradeRule unportable(String before, String path, String message) {
    return new UpgradeRule(Version.parse(before), Action.UNPORTABLE, path, message);
  }
}
