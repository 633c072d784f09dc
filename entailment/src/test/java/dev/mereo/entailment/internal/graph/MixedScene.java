package dev.mereo.entailment.internal.graph;

import static dev.mereo.Examples.box;
import static dev.mereo.Examples.statement;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;

/** Boxes and points on a small grid, and the triples that may be said of them. */
final class MixedScene extends EditedScene {
  private static final int PLACES = 7;

  private final List<String> literals = new ArrayList<>();

  MixedScene(Random random) {
    super(random);
    int style = random.nextInt(4);
    for (int i = 0; i < PLACES; i++) {
      literals.add(literal(style >= 2));
    }
    GeometryLiteralCache functions = new GeometryLiteralCache();
    for (int i = 0; i < 22; i++) {
      int a = random.nextInt(PLACES);
      int b = random.nextInt(PLACES);
      int witness = random.nextInt(10) == 0 ? random.nextInt(PLACES) : b;
      List<TopologicalProperty> truths =
          Arrays.stream(TopologicalProperty.values())
              .filter(p -> functions.holds(p, node(literals.get(a)), node(literals.get(witness))))
              .toList();
      String name = truths.get(random.nextInt(truths.size())).localName();
      offer(spell(name).formatted(a, b));
    }
    if (random.nextInt(3) == 0) {
      offer(":p%d owl:sameAs :alias".formatted(random.nextInt(PLACES)));
      offer(":p%d owl:sameAs :alias".formatted(random.nextInt(PLACES)));
    }
    if (random.nextInt(8) == 0) {
      offer(":Tile a <urn:mereo:Partition>");
      IntStream.range(0, 3).forEach(place -> offer(":p%d a :Tile".formatted(place)));
    }
    for (int i = 0; i < PLACES; i++) {
      describe(i, style);
    }
  }

  private String spell(String property) {
    return switch (property.equals("sfWithin") ? random.nextInt(5) : 0) {
      case 1 -> ":p%d :in :p%d";
      case 2 -> ":p%2$d :has :p%1$d";
      case 3 -> ":p%d <https://schema.org/geoCoveredBy> :p%d";
      default -> ":p%d geo:" + property + " :p%d";
    };
  }

  private void describe(int place, int style) {
    offer(":p%d rdfs:label 'x'".formatted(place));
    if (style > 0 && random.nextInt(4) > 0) {
      offer(":p%d geo:asWKT %s".formatted(place, literals.get(place)));
    } else if (style >= 2 && literals.get(place).contains("POINT")) {
      offer(":p%d a sf:Point".formatted(place));
    }
    if (style == 3 && random.nextBoolean()) {
      offer(
          ":p%d geo:%s :g%d"
              .formatted(
                  place,
                  random.nextBoolean() ? "hasGeometry" : "hasDefaultGeometry",
                  random.nextInt(3)));
      offer(
          ":g%d geo:asWKT %s"
              .formatted(
                  random.nextInt(3),
                  random.nextInt(6) == 0 ? "''^^geo:wktLiteral" : literal(true)));
      offer(
          random.nextBoolean()
              ? ":p%d geo:dimension %d".formatted(place, random.nextInt(3))
              : ":in rdfs:subPropertyOf geo:sfWithin");
    }
  }

  private String literal(boolean mayBeThin) {
    int x = random.nextInt(4);
    int y = random.nextInt(3);
    return switch (random.nextInt(mayBeThin ? 8 : 5)) {
      case 5, 6 -> "'POINT(%d %d)'^^geo:wktLiteral".formatted(x, y);
      case 7 -> "'LINESTRING(%d %d,5 %2$d)'^^geo:wktLiteral".formatted(x, y);
      default -> box(x, y, x + 1 + random.nextInt(4), y + 1 + random.nextInt(4));
    };
  }

  private static Node node(String literal) {
    return statement(":a :b " + literal).asTriple().getObject();
  }

  @Override
  List<String> schema() {
    return List.of(":in rdfs:subPropertyOf geo:sfWithin", ":has owl:inverseOf :in");
  }
}
