package dev.mereo.geometry.internal.crs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Proj4jException;

/**
 * Looks up EPSG codes in Proj4J's definitions, and in what {@code epsg.properties} adds to them.
 *
 * <p>No datum grids are used. A code whose results are more than 250 m from PROJ's counts as
 * unknown.
 */
final class Epsg {
  /** Longitude and latitude on WGS 84. */
  static final CoordinateReferenceSystem WGS84 =
      new CRSFactory().createFromParameters("CRS84", "+proj=longlat +datum=WGS84");

  private static final Properties FACTS = load();
  private static final BitSet NORTH_FIRST = codes("north-first");
  private static final BitSet UNRELIABLE = codes("unreliable");

  private Epsg() {}

  /** The definition of a code, which takes east first, if there is one that can be trusted. */
  static Optional<CoordinateReferenceSystem> definition(int code) {
    try {
      return UNRELIABLE.get(code)
          ? Optional.empty()
          : Optional.of(new CRSFactory().createFromName("EPSG:" + code));
    } catch (Proj4jException e) {
      return Optional.empty();
    }
  }

  static boolean isNorthFirst(int code) {
    return NORTH_FIRST.get(code);
  }

  private static Properties load() {
    try (InputStream in =
        Objects.requireNonNull(Epsg.class.getResourceAsStream("epsg.properties"))) {
      Properties properties = new Properties();
      properties.load(in);
      return properties;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static BitSet codes(String key) {
    BitSet codes = new BitSet();
    for (String range : FACTS.getProperty(key, "").split(" +", -1)) {
      String[] ends = range.split("-", -1);
      codes.set(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]) + 1);
    }
    return codes;
  }
}
