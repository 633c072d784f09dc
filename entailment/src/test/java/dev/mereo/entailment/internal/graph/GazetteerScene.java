package dev.mereo.entailment.internal.graph;

import static dev.mereo.Examples.box;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Towns as points, under provinces that have no geometry or only a label point, in a row of
 * countries with outlines. Towns miss their outlines by little or by much, have wrong parents or
 * the same position, and some borders and literals are false.
 */
final class GazetteerScene extends EditedScene {
  private static final String GN = "http://www.geonames.org/ontology#";
  private static final String W3C = "http://www.w3.org/2003/01/geo/wgs84_pos#";
  private static final int COUNTRIES = 3;
  private static final int PROVINCES = 2 * COUNTRIES;
  private static final int TOWNS = 12;

  private final List<String> schema = new ArrayList<>();

  GazetteerScene(Random random) {
    super(random);
    for (String type : List.of("Country", "Province")) {
      if (random.nextInt(4) == 0) {
        schema.add(":%s a <urn:mereo:Partition>".formatted(type));
      }
    }
    if (random.nextInt(4) == 0) {
      schema.add(":capitalOf rdfs:range :Country");
    }
    if (random.nextInt(4) == 0) {
      deny();
    }
    IntStream.range(0, COUNTRIES).forEach(this::country);
    IntStream.range(0, PROVINCES).forEach(this::province);
    IntStream.range(0, TOWNS).forEach(this::town);
  }

  @Override
  List<String> schema() {
    return schema;
  }

  private void deny() {
    schema.add(":no a owl:NegativePropertyAssertion");
    schema.add(
        ":no owl:sourceIndividual :%s%d"
            .formatted(random.nextBoolean() ? "t" : "p", random.nextInt(PROVINCES)));
    schema.add(
        ":no owl:assertionProperty "
            + (random.nextBoolean() ? "geo:sfWithin" : "<" + GN + "parentCountry>"));
    schema.add(":no owl:targetIndividual :c" + random.nextInt(COUNTRIES));
    schema.add(
        ":t%d owl:differentFrom :t%d".formatted(random.nextInt(TOWNS), random.nextInt(TOWNS)));
    schema.add(":p0 owl:differentFrom :p1");
  }

  private void country(int c) {
    offer(0.9, ":c%d a :Country".formatted(c));
    offer(0.9, ":c%d geo:hasGeometry :gc%1$d".formatted(c));
    offer(0.9, ":gc%d geo:asWKT %s".formatted(c, box(20 * c, 0, 20 * c + 20, 20)));
    offer(
        0,
        ":gc%d geo:asWKT %s".formatted(c, box(20 * c, 0, 20 * c + 19 + 2 * random.nextInt(3), 20)));
    offer(":c%d rdfs:label 'Land %d'".formatted(c, random.nextInt(2)));
    offer(":c%d <%sneighbour> :c%d".formatted(c, GN, (c + 1) % COUNTRIES));
  }

  private void province(int p) {
    offer(0.9, ":p%d a :Province".formatted(p));
    offer(0.9, parent("p" + p, "c" + p / 2));
    offer(0.05, parent("p" + p, "c" + random.nextInt(COUNTRIES)));
    offer(0.2, ":p%d geo:asWKT %s".formatted(p, point(p)));
    offer(0.1, ":p%d <%sneighbour> :p%d".formatted(p, GN, random.nextInt(PROVINCES)));
    if (random.nextInt(4) == 0) {
      offer(":p%d geo:asWKT %s".formatted(p, box(10 * p, 0, 10 * p + 10, 20 + random.nextInt(2))));
    }
  }

  private void town(int t) {
    int p = t % PROVINCES;
    offer(0.9, parent("t" + t, "p" + p));
    offer(0.7, ":t%d <%sparentCountry> :c%d".formatted(t, GN, p / 2));
    offer(
        0.05,
        parent(
            "t" + t,
            random.nextBoolean() ? "p" + random.nextInt(PROVINCES) : "t" + random.nextInt(TOWNS)));
    if (random.nextInt(4) == 0) {
      offer(
          0.9,
          ":t%d <%slat> '%d'".formatted(t, W3C, random.nextInt(23)),
          ":t%d <%slong> '%d'".formatted(t, W3C, 10 * p + 5));
      offer(0, ":t%d <%slat> '%d'".formatted(t, W3C, 21 + 80 * random.nextInt(2)));
    } else {
      offer(
          0.9,
          ":gt%d geo:asWKT %s".formatted(t, point(p)),
          ":t%d geo:hasGeometry :gt%1$d".formatted(t));
      offer(0, ":gt%d geo:asWKT %s".formatted(t, point(random.nextInt(PROVINCES))));
    }
    offer(0.2, oddity(t, p));
  }

  private String oddity(int t, int p) {
    return switch (random.nextInt(12)) {
      case 0 -> ":gt%d geo:asWKT 'POINT(%d 3)'".formatted(t, 10 * p + 1);
      case 1 -> ":gt%d geo:asWKT 'nan'^^geo:wktLiteral".formatted(t);
      case 2 -> ":gt%d geo:asWKT 'POINT(500000 4000000)'^^geo:wktLiteral".formatted(t);
      case 3 -> ":t%d owl:sameAs :t%d".formatted(t, random.nextInt(TOWNS));
      case 4 -> ":alias%d owl:sameAs :t%1$d".formatted(t);
      case 5 -> ":t%d <%sparentFeature> 'Somewhere'".formatted(t, GN);
      case 6 -> ":t%d :capitalOf :p%d".formatted(t, p);
      case 7 -> ":t%d geo:sfwithin :p%d".formatted(t, p);
      case 8 -> ":gt%d a sf:Polygon".formatted(t);
      case 9 -> ":t%d geo:sfTouches :t%d".formatted(t, random.nextInt(TOWNS));
      case 10 -> ":t%d geo:sfCrosses :p%d".formatted(t, p);
      default -> ":t%d rdfs:label 'Town'@en".formatted(t);
    };
  }

  private static String parent(String part, String whole) {
    return ":%s <%sparentFeature> :%s".formatted(part, GN, whole);
  }

  /** Mostly in a province, and else on its edge, just off the coast or far out. */
  private String point(int province) {
    int y = List.of(5, 5, 5, 10, 10, 15, 15, 15, 20, 21, 21, 40).get(random.nextInt(12));
    return "'POINT(%d %d)'^^geo:wktLiteral".formatted(10 * province + 3 + 4 * random.nextInt(2), y);
  }
}
