package dev.mereo.broker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.broker.internal.containment.BackgroundKnowledge;
import dev.mereo.broker.internal.containment.CanonicalModel;
import dev.mereo.broker.internal.plan.CatalogueSource;
import dev.mereo.broker.internal.plan.Lattice;
import dev.mereo.broker.internal.plan.Prototype;
import dev.mereo.broker.internal.query.ConjunctiveQuery;
import dev.mereo.broker.internal.query.QueryReader;
import dev.mereo.fuzzer.CaseCount;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The lattice against a scan of all prototypes, and against containment pair by pair. */
class LatticeTest {
  private final BackgroundKnowledge background =
      new BackgroundKnowledge(
          RDFParser.fromString(
                  ContainmentTest.PREFIXES
                      + ":A rdfs:subClassOf :B . :C owl:equivalentClass :B . :p rdfs:subPropertyOf :q . :r owl:inverseOf :q ; rdfs:domain :D .",
                  Lang.TURTLE)
              .toGraph(),
          false);

  private static ConjunctiveQuery branch(Random random) {
    Supplier<String> variable = () -> "?" + "xyz".charAt(random.nextInt(3));
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(3); i >= 0; i--) {
      String subject = i == 0 ? "?x" : variable.get();
      text.append(
          switch (random.nextInt(3)) {
            case 0 -> subject + " a :" + "ABCD".charAt(random.nextInt(4)) + " . ";
            case 1 ->
                subject + " :" + "pqr".charAt(random.nextInt(3)) + " " + variable.get() + " . ";
            default ->
                subject
                    + " geo:"
                    + List.of("rcc8ntpp", "sfWithin", "sfIntersects").get(random.nextInt(3))
                    + " "
                    + (random.nextBoolean() ? ":a" : "?w")
                    + " . ";
          });
    }
    return QueryReader.read(
            QueryFactory.create(
                ContainmentTest.PREFIXES
                    + "SELECT "
                    + (random.nextBoolean() ? "*" : "?x")
                    + " { "
                    + text
                    + "}"))
        .get(0);
  }

  private static boolean isWithin(Prototype prototype, ConjunctiveQuery query) {
    return prototype.within(query, any -> true).isPresent();
  }

  private static boolean isBelow(Lattice.Vertex lower, Lattice.Vertex upper) {
    return lower.above().stream()
        .anyMatch(parent -> parent.equals(upper) || isBelow(parent, upper));
  }

  static IntStream seeds() {
    return IntStream.rangeClosed(1, CaseCount.scaled(3));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void itHasTheOrderAndFindsWhatAScanFinds(int seed) {
    Random random = new Random(seed);
    List<Prototype> prototypes =
        IntStream.range(0, 160)
            .mapToObj(
                i ->
                    new Prototype(
                        new CatalogueSource("s" + i, ""),
                        new CanonicalModel(branch(random), background),
                        ""))
            .toList();
    Lattice lattice = new Lattice(prototypes, background);

    assertThat(lattice.nodes().size()).isBetween(60, 159);
    for (Lattice.Vertex lower : lattice.nodes()) {
      for (Lattice.Vertex upper : lattice.nodes()) {
        assertThat(lower.equals(upper) || isBelow(lower, upper))
            .isEqualTo(isWithin(lower.members().get(0), upper.members().get(0).branch()));
      }
      assertThat(lower.above())
          .noneMatch(parent -> lower.above().stream().anyMatch(other -> isBelow(other, parent)));
    }
    for (int i = 0; i < 80; i++) {
      ConjunctiveQuery query = branch(random);
      assertThat(lattice.within(query))
          .containsExactlyInAnyOrderElementsOf(
              prototypes.stream().filter(one -> isWithin(one, query)).toList());
    }
  }
}
