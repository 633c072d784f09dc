package dev.mereo.geometry.internal.crs;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Represents a unit of measure.
 *
 * @param size in metres, square metres or degrees
 */
public record Unit(Quantity quantity, double size) {
  /** What a unit measures. */
  public enum Quantity {
    LENGTH,
    AREA,
    ANGLE
  }

  private static final Pattern IRI =
      Pattern.compile(
          "https?://(?:www\\.)?(?:opengis\\.net/def/uom/(OGC)/1\\.0/|opengis\\.net/def/uom/(EPSG)/0/"
              + "|qudt\\.org/vocab/unit/)(.+)|urn:ogc:def:uom:(OGC|EPSG):[\\d.]*:(.+)");

  /** By authority and name, as in {@code OGC:metre}. */
  private static final Map<String, Unit> KNOWN = new HashMap<>();

  static {
    length(1, "metre meter", "M", "9001");
    length(1000, "kilometre kilometer", "KiloM", "9036");
    length(0.01, "centimetre centimeter", "CentiM", "1033");
    length(0.001, "millimetre millimeter", "MilliM", "1025");
    length(0.0254, "inch", "IN", "");
    length(0.3048, "foot", "FT", "9002");
    length(1200.0 / 3937, "surveyFootUS", "FT_US", "9003");
    length(0.9144, "yard", "YD", "9096");
    length(1609.344, "mile statuteMile", "MI", "9093");
    length(1852, "nauticalMile", "MI_N", "9030");
    define(new Unit(Quantity.AREA, 100), "", "ARE", "");
    define(new Unit(Quantity.AREA, 1e4), "hectare", "HA", "");
    define(new Unit(Quantity.AREA, 4046.8564224), "acre", "AC", "");
    define(new Unit(Quantity.ANGLE, 1), "degree", "DEG", "9102 9122");
    define(new Unit(Quantity.ANGLE, Math.toDegrees(1)), "radian", "RAD", "9101");
    define(new Unit(Quantity.ANGLE, Math.toDegrees(1e-6)), "microRadian", "MicroRAD", "9109");
    define(new Unit(Quantity.ANGLE, 1.0 / 60), "arcMinute", "ARCMIN", "9103");
    define(new Unit(Quantity.ANGLE, 1.0 / 3600), "arcSecond", "ARCSEC", "9104");
    define(new Unit(Quantity.ANGLE, 0.9), "grad", "GRAD GON", "9105");
  }

  /** The unit with an IRI of the OGC, of EPSG through the OGC, or of QUDT. */
  public static Optional<Unit> named(String iri) {
    Matcher parts = IRI.matcher(iri);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String key =
        parts.group(4) != null
            ? parts.group(4) + ":" + parts.group(5)
            : (parts.group(1) != null ? "OGC:" : parts.group(2) != null ? "EPSG:" : "QUDT:")
                + parts.group(3);
    return Optional.ofNullable(KNOWN.get(key));
  }

  /** Defines a length and its square. */
  private static void length(double metres, String ogc, String qudt, String epsg) {
    define(new Unit(Quantity.LENGTH, metres), ogc, qudt, epsg);
    for (String name : ogc.split(" ", -1)) {
      String square = "square" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
      define(new Unit(Quantity.AREA, metres * metres), square, qudt + "2", "");
    }
  }

  private static void define(Unit unit, String ogc, String qudt, String epsg) {
    Map.of("OGC:", ogc, "QUDT:", qudt, "EPSG:", epsg)
        .forEach(
            (authority, names) ->
                Pattern.compile(" ")
                    .splitAsStream(names)
                    .forEach(name -> KNOWN.put(authority + name, unit)));
  }
}
