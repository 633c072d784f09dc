package dev.mereo.entailment.internal.output.html;

import static dev.mereo.entailment.internal.output.html.Markup.number;
import static dev.mereo.entailment.internal.output.html.Markup.tag;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Frames the part of the plane that one map shows, with its grid and its scale. */
final class MapFrame {
  static final double WIDTH = 360;
  static final double HEIGHT = 280;

  private static final double MARGIN = 24;
  private static final double METRES_PER_DEGREE = 111_195;

  /** Keeps a map of a pole from shrinking to a line. */
  private static final double LEAST_SQUEEZE = 0.05;

  private final boolean isOnGlobe;
  private final Coordinate centre;
  private final double pixelsPerX;
  private final double pixelsPerY;

  MapFrame(Envelope extent, boolean isOnGlobe) {
    this.isOnGlobe = isOnGlobe;
    centre = extent.centre();
    double squeeze = isOnGlobe ? Math.max(Math.cos(Math.toRadians(centre.y)), LEAST_SQUEEZE) : 1;
    double pixel =
        Math.max(
            extent.getWidth() * squeeze / (WIDTH - 2 * MARGIN),
            extent.getHeight() / (HEIGHT - 2 * MARGIN));
    // A lone point has no size, and doubles cannot tell apart positions that are too close.
    double finest = 1e-11 * Math.max(1, Math.max(Math.abs(centre.x), Math.abs(centre.y)));
    pixelsPerY = 1 / Math.max(pixel > 0 ? pixel : isOnGlobe ? 1e-4 : 1, finest);
    pixelsPerX = pixelsPerY * squeeze;
  }

  Geometry toPixels(Geometry geometry) {
    return AffineTransformation.translationInstance(-centre.x, -centre.y)
        .scale(pixelsPerX, -pixelsPerY)
        .translate(WIDTH / 2, HEIGHT / 2)
        .transform(geometry);
  }

  /** The longer side of an extent, in pixels. */
  double size(Envelope extent) {
    return Math.max(extent.getWidth() * pixelsPerX, extent.getHeight() * pixelsPerY);
  }

  /** All that it shows. */
  Envelope extent() {
    Envelope extent = new Envelope(centre);
    extent.expandBy(WIDTH / 2 / pixelsPerX, HEIGHT / 2 / pixelsPerY);
    return extent;
  }

  Markup grid() {
    Markup grid = tag("g", "grid");
    Envelope extent = extent();
    BigDecimal across = roundBelow(extent.getWidth() / 2);
    for (BigDecimal x = first(extent.getMinX(), across);
        x.doubleValue() < extent.getMaxX();
        x = x.add(across)) {
      double pixel = WIDTH / 2 + (x.doubleValue() - centre.x) * pixelsPerX;
      grid.add(tag("path").with("d", "M" + number(pixel) + " 0v" + number(HEIGHT)));
      if (pixel < WIDTH - 60) {
        grid.add(tag("text").at(pixel + 3, 11).text(ordinate(wrapped(x), "E", "W")));
      }
    }
    BigDecimal up = roundBelow(extent.getHeight() / 2);
    for (BigDecimal y = first(extent.getMinY(), up);
        y.doubleValue() < extent.getMaxY();
        y = y.add(up)) {
      double pixel = HEIGHT / 2 - (y.doubleValue() - centre.y) * pixelsPerY;
      if (pixel > 26 && !(isOnGlobe && y.abs().doubleValue() > 90)) {
        grid.add(
            tag("path").with("d", "M0 " + number(pixel) + "h" + number(WIDTH)),
            tag("text").at(3, pixel - 3).text(ordinate(y, "N", "S")));
      }
    }
    return grid;
  }

  /** On the globe it is true from south to north, and along the middle parallel. */
  Markup scale() {
    double perPixel = (isOnGlobe ? METRES_PER_DEGREE : 1) / pixelsPerY;
    BigDecimal length = roundBelow(100 * perPixel);
    String words;
    if (isOnGlobe && length.doubleValue() >= 1000) {
      words = plain(length.movePointLeft(3)) + " km";
    } else {
      words = plain(length) + (isOnGlobe ? " m" : length.doubleValue() == 1 ? " unit" : " units");
    }
    String bar = number(-length.doubleValue() / perPixel);
    return tag("g", "scale")
        .add(
            tag("path")
                .with(
                    "d", "M" + number(WIDTH - 9) + " " + number(HEIGHT - 12) + "v5h" + bar + "v-5"),
            tag("text").at(WIDTH - 13, HEIGHT - 12).text(words));
  }

  /** The greatest of 1, 2 and 5 times a power of ten that does not exceed a limit. */
  private static BigDecimal roundBelow(double limit) {
    BigDecimal rough = BigDecimal.valueOf(limit).round(new MathContext(1, RoundingMode.DOWN));
    int digit = rough.unscaledValue().intValue();
    return BigDecimal.valueOf(digit >= 5 ? 5 : Math.min(digit, 2), rough.scale());
  }

  private static BigDecimal first(double least, BigDecimal spacing) {
    return BigDecimal.valueOf(least).divide(spacing, 0, RoundingMode.CEILING).multiply(spacing);
  }

  private BigDecimal wrapped(BigDecimal x) {
    return isOnGlobe ? x.subtract(BigDecimal.valueOf(360 * Math.rint(x.doubleValue() / 360))) : x;
  }

  private String ordinate(BigDecimal value, String positive, String negative) {
    if (!isOnGlobe) {
      return plain(value);
    }
    boolean hasSide = value.doubleValue() % 180 != 0;
    return plain(value.abs()) + "°" + (!hasSide ? "" : value.signum() > 0 ? positive : negative);
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
