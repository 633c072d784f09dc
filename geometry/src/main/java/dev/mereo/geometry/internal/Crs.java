package dev.mereo.geometry.internal;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A coordinate reference system as a literal names it.
 *
 * @param northFirst whether coordinates give latitude or northing first
 * @param dimension how many numbers a position has, unless the literal says otherwise
 */
record Crs(Plane plane, boolean northFirst, int dimension) {
  /** The default of every serialisation. */
  static final Crs CRS84 = new Crs(Plane.WGS84, false, 2);

  private static final String OGC_URI = "https?://(?:www\\.)?opengis\\.net/";
  private static final String OGC_URN = "urn:(?:x-)?ogc:def:crs:";
  private static final Pattern OGC =
      Pattern.compile(
          "(?i)(?:"
              + OGC_URI
              + "def/crs/OGC/[\\d.]*/|"
              + OGC_URN
              + "OGC:(?:[\\d.]*:)?|OGC:)?CRS:?(84h|84|83|27)");
  private static final Pattern EPSG =
      Pattern.compile(
          "(?i)(?:"
              + OGC_URI
              + "(?:def/crs/EPSG/(?:[\\d.]*/)?|gml/srs/epsg\\.xml#)|"
              + OGC_URN
              + "EPSG:(?:[\\d.]*:)?|EPSG:)(\\d{1,8})");

  private static final int OLD_WEB_MERCATOR = 900_913;

  /** Common systems with a height, and the codes of their horizontal parts. */
  private static final Map<Integer, Integer> HORIZONTAL =
      Map.of(4979, 4326, 4937, 4258, 7405, 27700, 7415, 28992, 5555, 25832, 5556, 25833);

  /** The system with a URI, a URN or a name like {@code EPSG:4326}, in its own axis order. */
  static Crs named(String name) {
    Matcher ogc = OGC.matcher(name.strip());
    if (ogc.matches()) {
      int code =
          switch (ogc.group(1)) {
            case "84" -> 4326;
            case "83" -> 4269;
            case "27" -> 4267;
            default -> 4979;
          };
      return epsg(code).eastFirst();
    }
    Matcher epsg = EPSG.matcher(name.strip());
    return epsg.matches()
        ? epsg(Integer.parseInt(epsg.group(1)))
        : new Crs(Plane.unknown("<" + name.strip() + ">"), false, 2);
  }

  static Crs epsg(int code) {
    if (code == OLD_WEB_MERCATOR) {
      return epsg(3857);
    }
    int horizontal = HORIZONTAL.getOrDefault(code, code);
    Plane plane = Plane.epsg(horizontal);
    return new Crs(
        plane, plane.isKnown() && Epsg.isNorthFirst(horizontal), horizontal == code ? 2 : 3);
  }

  /** The same system in a format that always puts longitude or easting first. */
  Crs eastFirst() {
    return new Crs(plane, false, dimension);
  }
}
