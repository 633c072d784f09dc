package dev.mereo.sources.internal;

import dev.mereo.geometry.internal.operation.SearchWindow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/**
 * Holds the bounds that a query's filters put on a value. The filters are applied again later, so a
 * source is free to ignore this.
 *
 * @param windows unless it is empty, the value is a geometry that meets one of these search windows
 * @param least if finite, the value is a number and no smaller
 * @param most the same from above
 * @param text the lexical form of the value, in whatever language
 */
public record ValueBounds(
    List<SearchWindow> windows, double least, double most, Optional<String> text) {
  public static final ValueBounds NONE = near(List.of());

  /** More boxes would make a request long, and a search no quicker. */
  private static final int MOST_BOXES = 16;

  public static ValueBounds near(List<SearchWindow> windows) {
    return new ValueBounds(
        windows, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Optional.empty());
  }

  public static ValueBounds spelt(String text) {
    return new ValueBounds(NONE.windows, NONE.least, NONE.most, Optional.of(text));
  }

  public ValueBounds between(double from, double to) {
    return new ValueBounds(windows, Math.max(least, from), Math.min(most, to), text);
  }

  public boolean isNumeric() {
    return Double.isFinite(least) || Double.isFinite(most);
  }

  /** A few boxes in a reference system, east first, one of which the value meets. Or none. */
  public List<Envelope> boxesIn(String crs) {
    List<Envelope> boxes = new ArrayList<>();
    for (SearchWindow window : windows) {
      Optional<List<Envelope>> own = window.boxesIn(crs);
      if (own.isEmpty()) {
        return List.of();
      }
      boxes.addAll(own.get());
    }
    if (boxes.size() <= MOST_BOXES) {
      return boxes;
    }
    Envelope all = new Envelope();
    boxes.forEach(all::expandToInclude);
    return List.of(all);
  }
}
