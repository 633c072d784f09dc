package dev.mereo.geometry.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.fuzzer.Fuzzer;
import dev.mereo.geometry.internal.crs.EastNorthCrs;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** Any text is refused with a cause, or else gives a valid shape that can be written and read. */
class LiteralFuzzTest {
  @ParameterizedTest
  @EnumSource
  void aLiteralIsRefusedOrSurvivesWriting(Serialisation format) throws InterruptedException {
    double accepted =
        Fuzzer.of(getClass(), "literals.grammar", format.name().toLowerCase(Locale.ROOT))
            .run(500, text -> isAccepted(text, format));

    assertThat(accepted).isBetween(0.25, 0.75);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POINT(9e99 0)",
        "<a\nb> POINT(1 2)",
        "<a\0b> POINT(1 2)",
        "<a\ud83db> POINT(1 2)"
      })
  void whatOnceBrokeAWriterSurvives(String text) {
    assertThat(isAccepted(text, Serialisation.WKT)).isTrue();
  }

  private static boolean isAccepted(String text, Serialisation format) {
    GeometryLiteral literal;
    try {
      Serialisation.guess(text);
      literal = GeometryLiteral.read(text, format);
    } catch (BadGeometryException e) {
      assertThat(e.getMessage()).hasSizeBetween(10, 1000).doesNotContain("Exception", ": null");
      return false;
    }
    assertThat(literal.geometry().isValid()).isTrue();
    for (Serialisation other : Serialisation.values()) {
      if (other.namesCrs() || literal.parsed().eastNorth().equals(EastNorthCrs.WGS84)) {
        assertSurvives(literal, other);
      }
    }
    return true;
  }

  private static void assertSurvives(GeometryLiteral literal, Serialisation format) {
    String text;
    try {
      text = literal.parsed().as(format).text();
    } catch (BadGeometryException e) {
      // A height may be too large to write, and a system's name may not fit in angle brackets.
      assertThat(e).hasMessageMatching("the result has the ordinate .*|.* is not an IRI");
      return;
    }
    GeometryLiteral again;
    try {
      again = GeometryLiteral.read(text, format);
    } catch (BadGeometryException e) {
      // Repair needs digits to spare, and has none where a shape is this much larger than its
      // edges.
      assertThat(e).as(text).hasMessageStartingWith("it is invalid");
      assertThat(literal.geometry().getEnvelopeInternal().getDiameter())
          .as(text)
          .isGreaterThan(1e15);
      return;
    }

    assertThat(again.parsed().eastNorth()).as(text).isEqualTo(literal.parsed().eastNorth());
    assertThat(again.geometry().getDimension())
        .as(text)
        .isEqualTo(literal.geometry().getDimension());
    // Where edges cross, the new vertex depends in its last digits on the order of the parts.
    if (literal.isRepaired() || again.isRepaired() || literal.parsed().size() > 1) {
      double scale = literal.geometry().getEnvelopeInternal().getDiameter();
      assertThat(Math.abs(again.geometry().getArea() - literal.geometry().getArea()))
          .as(text)
          .isLessThanOrEqualTo(1e-9 * scale * scale);
    } else {
      assertThat(vertices(again)).as(text).isEqualTo(vertices(literal));
    }
  }

  private static Set<Coordinate> vertices(GeometryLiteral literal) {
    return new TreeSet<>(Arrays.asList(literal.geometry().getCoordinates()));
  }
}
