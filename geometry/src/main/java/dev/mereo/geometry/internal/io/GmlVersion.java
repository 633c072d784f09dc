package dev.mereo.geometry.internal.io;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists the versions of GML that can be written. */
public enum GmlVersion {
  V2,
  V3_1,
  V3_2;

  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(?:GML[ -]?|https?://www\\.opengis\\.net/gml/)?([23])(?:\\.(\\d)(?:\\.\\d)?)?");

  /**
   * The version that a text like {@code 3.2.1} or {@code GML2} asks for. A bare 3 is the latest.
   */
  public static Optional<GmlVersion> named(String name) {
    Matcher version = NAME.matcher(name.strip());
    if (!version.matches()) {
      return Optional.empty();
    }
    boolean early = "0".equals(version.group(2)) || "1".equals(version.group(2));
    return Optional.of(version.group(1).equals("2") ? V2 : early ? V3_1 : V3_2);
  }
}
