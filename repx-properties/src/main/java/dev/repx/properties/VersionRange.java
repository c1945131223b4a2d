package dev.repx.properties;

import org.jspecify.annotations.Nullable;

/**
 * The file versions that have something.
 *
 * @param since the first version in the range, or null for no lower bound
 * @param before the first version past the range, or null for no upper bound
 */
public record VersionRange(@Nullable Version since, @Nullable Version before) {
  /** Every version. */
  public static final VersionRange ALL = new VersionRange(null, null);

  /** Returns the range that an annotation states, or {@link #ALL} for none. */
  public static VersionRange of(@Nullable Versions versions) {
    return versions == null ? ALL : parse(versions.since(), versions.before());
  }

  /** Returns the range between two versions given as text; empty text is no bound. */
  public static VersionRange parse(String since, String before) {
    return new VersionRange(
        since.isEmpty() ? null : Version.parse(since),
        before.isEmpty() ? null : Version.parse(before));
  }

  /** Returns whether the version lies in this range. */
  public boolean contains(Version version) {
    return (since == null || !version.isBefore(since))
        && (before == null || version.isBefore(before));
  }

  /** Returns the range in words, such as {@code since 4.0} or {@code before 5.0}. */
  @Override
  public String toString() {
    if (since == null) {
      return before == null ? "in all versions" : "before " + brief(before);
    }
    return "since " + brief(since) + (before == null ? "" : " and before " + brief(before));
  }

  private static String brief(Version version) {
    return version.patch() == 0 ? version.major() + "." + version.minor() : version.toString();
  }
}
