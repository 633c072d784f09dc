package dev.mereo.geometry.internal.io;

import dev.mereo.geometry.internal.crs.Crs;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import dev.mereo.geometry.internal.jts.LiteralLimits;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;

/** Reads WKT through JTS, after an optional CRS IRI or an EWKT prefix. */
final class WktReader {
  private static final Pattern CRS =
      Pattern.compile("(?i)\\s*(?:<([^>]*)>|SRID\\s*=\\s*(\\d{1,8})\\s*;)\\s*");
  private static final Pattern TYPE =
      Pattern.compile(
          "(?i)((?:MULTI)?(?:POINT|LINESTRING|POLYGON)|LINEARRING|GEOMETRYCOLLECTION|TRIANGLE|TIN|POLYHEDRALSURFACE)\\s*+(ZM|Z|M)?\\s*+(?=\\(|EMPTY\\b)");
  private static final Pattern FIRST_POSITION = Pattern.compile("\\(\\s*([-+.\\d][^,()]*)");

  /** The types that are made of patches, and their names in Simple Features. */
  private static final Map<String, String> PATCHED =
      Map.of("TRIANGLE", "Triangle", "TIN", "TIN", "POLYHEDRALSURFACE", "PolyhedralSurface");

  private WktReader() {}

  /** Whether the text starts like WKT. */
  static boolean recognises(String text) {
    Matcher crs = CRS.matcher(text);
    return TYPE.matcher(text).region(crs.lookingAt() ? crs.end() : 0, text.length()).lookingAt();
  }

  static Geometry read(String literal, LiteralBuilder builder) {
    String text = afterCrs(literal, builder);
    if (text.isEmpty()) {
      return JtsGeometries.FACTORY.createGeometryCollection();
    }
    Optional<FastWktReader> plain = FastWktReader.read(text);
    if (plain.isPresent()) {
      builder.coordinateDimension = 2;
      return plain.get().geometry();
    }
    Matcher type = TYPE.matcher(text);
    if (!type.lookingAt()) {
      throw new BadGeometryException(
          "'"
              + text.substring(0, Math.min(text.length(), 20))
              + "' does not start with a supported WKT type");
    }
    requireEnd(text, type.end());
    String name = type.group(1).toUpperCase(Locale.ROOT);
    Matcher position = FIRST_POSITION.matcher(text);
    if (position.find()) {
      builder.coordinateDimension = position.group(1).strip().split("\\s+", -1).length;
      builder.measured = builder.coordinateDimension == 4 || "M".equalsIgnoreCase(type.group(2));
    }
    // EWKT gives four numbers with no tag, where JTS takes at most three.
    String tagged = builder.coordinateDimension == 4 ? type.replaceAll("$1 ZM ") : text;

    if (!PATCHED.containsKey(name)) {
      return parse(tagged, builder);
    }
    // JTS lacks these types. Their patches share edges, which those of a collection may.
    Geometry patches =
        parse(
            (name.equals("TRIANGLE") ? "POLYGON" : "MULTIPOLYGON")
                + tagged.substring(name.length()),
            builder);
    return JtsGeometries.collection(PATCHED.get(name), JtsGeometries.members(patches));
  }

  static String afterCrs(String text, LiteralBuilder builder) {
    if (text.startsWith("P") || text.startsWith("M")) {
      return text;
    }
    Matcher prefix = CRS.matcher(text);
    if (!prefix.lookingAt()) {
      return text;
    }
    if (prefix.group(1) != null) {
      builder.crs = Crs.named(prefix.group(1));
    } else {
      int code = Integer.parseInt(prefix.group(2));
      builder.crs = code == 0 ? Crs.CRS84 : Crs.epsg(code).eastFirst();
      builder.warning(
          LiteralWarning.Type.NONSTANDARD,
          "it is EWKT, and is read as PostGIS does, with east first");
    }
    return text.substring(prefix.end());
  }

  /** JTS stops after one geometry, and would silently drop a second. It has no bound on depth. */
  private static void requireEnd(String text, int start) {
    int end = start + "EMPTY".length();
    if (text.charAt(start) == '(') {
      int depth = 1;
      boolean isComment = false;
      for (end = start + 1; end < text.length() && depth > 0; end++) {
        char next = text.charAt(end);
        // For JTS this sign starts a comment, whose brackets do not count.
        isComment = next == '#' || (isComment && next != '\n' && next != '\r');
        depth += isComment ? 0 : next == '(' ? 1 : next == ')' ? -1 : 0;
        if (depth > LiteralLimits.DEPTH) {
          throw LiteralLimits.tooDeep();
        }
      }
    }
    if (end < text.length()) {
      throw new BadGeometryException("there is more text after the end of the geometry");
    }
  }

  private static Geometry parse(String text, LiteralBuilder builder) {
    WKTReader reader = new WKTReader(JtsGeometries.FACTORY);
    try {
      try {
        return reader.read(text);
      } catch (IllegalArgumentException e) {
        if (!String.valueOf(e.getMessage()).contains("LinearRing")) {
          throw e;
        }
        reader.setFixStructure(true);
        builder.ringClosed();
        return reader.read(text);
      }
    } catch (ParseException | IllegalArgumentException e) {
      throw new BadGeometryException("it is not valid WKT: " + e.getMessage());
    } catch (AssertionFailedException e) {
      // JTS reads a point's positions as a list, and then asserts that there was one.
      throw new BadGeometryException("it is not valid WKT: a point has more than one position");
    }
  }
}
