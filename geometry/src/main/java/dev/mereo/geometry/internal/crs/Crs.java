package dev.mereo.geometry.internal.crs;

import dev.mereo.geometry.internal.jts.BadGeometryException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Represents a coordinate reference system as a literal names it.
 *
 * @param iri its standard name, whose own axis order may differ from the literal's
 * @param northFirst whether coordinates give latitude or northing first
 * @param dimension how many numbers a position has, unless the literal says otherwise
 */
public record Crs(String iri, EastNorthCrs eastNorth, boolean northFirst, int dimension) {
  private static final String OGC_PREFIX = "http://www.opengis.net/def/crs/OGC/";
  private static final String EPSG_PREFIX = "http://www.opengis.net/def/crs/EPSG/0/";

  /** The default of every serialisation. */
  public static final Crs CRS84 = new Crs(OGC_PREFIX + "1.3/CRS84", EastNorthCrs.WGS84, false, 2);

  /** The systems that have a name of their own when east comes first. */
  private static final Map<String, String> EAST_FIRST =
      Map.of(
          EPSG_PREFIX + 4326, CRS84.iri,
          EPSG_PREFIX + 4269, OGC_PREFIX + "1.3/CRS83",
          EPSG_PREFIX + 4267, OGC_PREFIX + "1.3/CRS27",
          EPSG_PREFIX + 4979, OGC_PREFIX + "0/CRS84h");

  /** Shared, since every literal keeps its system. */
  private static final Map<Integer, Crs> BY_CODE = new ConcurrentHashMap<>();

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

  private static final Pattern UNWRITABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

  private static final int OLD_WEB_MERCATOR = 900_913;

  /** Common systems with a height, and the codes of their horizontal parts. */
  private static final Map<Integer, Integer> HORIZONTAL =
      Map.of(4979, 4326, 4937, 4258, 7405, 27700, 7415, 28992, 5555, 25832, 5556, 25833);

  /** The system with a URI, a URN or a name like {@code EPSG:4326}, in its own axis order. */
  public static Crs named(String name) {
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
        : new Crs(name.strip(), EastNorthCrs.unknown("<" + name.strip() + ">"), false, 2);
  }

  public static Crs epsg(int code) {
    return BY_CODE.computeIfAbsent(code == OLD_WEB_MERCATOR ? 3857 : code, Crs::lookUp);
  }

  private static Crs lookUp(int code) {
    int horizontal = HORIZONTAL.getOrDefault(code, code);
    EastNorthCrs crs = EastNorthCrs.epsg(horizontal);
    return new Crs(
        EPSG_PREFIX + code,
        crs,
        crs.isKnown() && Epsg.isNorthFirst(horizontal),
        horizontal == code ? 2 : 3);
  }

  /** The same system in a format that always puts longitude or easting first. */
  public Crs eastFirst() {
    return northFirst
        ? new Crs(EAST_FIRST.getOrDefault(iri, iri), eastNorth, false, dimension)
        : this;
  }

  /** Its IRI for a writer. That of an unknown system is whatever some literal had. */
  public String writableIri() {
    if (UNWRITABLE.matcher(iri).find()) {
      throw new BadGeometryException("the name of its reference system is not an IRI");
    }
    return iri;
  }

  /** Its EPSG code, if east comes first here although its IRI says otherwise. */
  public Optional<String> codeIfReversed() {
    return iri.startsWith(EPSG_PREFIX) && !northFirst && named(iri).northFirst
        ? Optional.of(iri.substring(EPSG_PREFIX.length()))
        : Optional.empty();
  }
}
