package dev.mereo.benchmarks;

import dev.mereo.broker.internal.containment.BackgroundKnowledge;
import dev.mereo.broker.internal.containment.CanonicalModel;
import dev.mereo.broker.internal.plan.CatalogueSource;
import dev.mereo.broker.internal.plan.Lattice;
import dev.mereo.broker.internal.plan.Prototype;
import dev.mereo.broker.internal.query.ConjunctiveQuery;
import dev.mereo.broker.internal.query.QueryReader;
import dev.mereo.calculus.TopologicalProperty;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.vocabulary.RDFS;
import picocli.CommandLine.Command;

@Command(
    name = "lattice",
    description = "Searches 1,000 prototypical queries in the lattice, beside a scan of them all.")
final class LatticeBenchmark extends Benchmark {
  private static final int PROTOTYPES = 1_000;
  private static final int SEARCHES = 200;

  /** A tree in which each class or region has four below it, in four levels with the root. */
  private static final int TREE = 1 + 4 + 16 + 64;

  private static final int PROPERTIES = 12;

  private static final String PREFIXES =
      "PREFIX : <http://example.org/> PREFIX geo: <%s> PREFIX rdfs: <%s> "
          .formatted(TopologicalProperty.NAMESPACE, RDFS.uri);

  @Override
  void measure(Bench bench, Scoreboard board) {
    StringBuilder ontology = new StringBuilder(PREFIXES);
    for (int i = 1; i < TREE; i++) {
      ontology.append(
          ":C%1$d rdfs:subClassOf :C%2$d . :r%1$d geo:rcc8ntpp :r%2$d . "
              .formatted(i, (i - 1) / 4));
    }
    BackgroundKnowledge background =
        new BackgroundKnowledge(
            RDFParser.fromString(ontology.toString(), Lang.TURTLE).toGraph(), false);
    Function<Random, String> region = random -> "?x geo:sfWithin :r" + random.nextInt(TREE) + " . ";
    Function<Random, String> type = random -> "?x a :C" + random.nextInt(TREE) + " . ";
    Function<Random, String> property = random -> "?x :p" + random.nextInt(PROPERTIES) + " ?v . ";
    compare(
        "a class, perhaps a region and a property",
        random ->
            type.apply(random)
                + (random.nextBoolean() ? region.apply(random) : "")
                + (random.nextBoolean() ? property.apply(random) : ""),
        background,
        board);
    compare(
        "of one class, and with one region or two",
        random ->
            "?x a :C0 . "
                + region.apply(random)
                + (random.nextInt(8) == 0 ? "" : "?x geo:sfIntersects :r" + random.nextInt(TREE)),
        background,
        board);
  }

  private static void compare(
      String geometry,
      Function<Random, String> patterns,
      BackgroundKnowledge background,
      Scoreboard board) {
    board.heading(
        "%,d different prototypes and %d searches, each %s", PROTOTYPES, SEARCHES, geometry);
    Random random = new Random(1);
    Supplier<ConjunctiveQuery> next =
        () ->
            QueryReader.read(
                    QueryFactory.create(PREFIXES + "SELECT * { " + patterns.apply(random) + " }"))
                .get(0);
    List<Prototype> prototypes =
        Stream.generate(next)
            .distinct()
            .limit(PROTOTYPES)
            .map(
                branch ->
                    new Prototype(
                        new CatalogueSource("", ""), new CanonicalModel(branch, background), ""))
            .toList();
    List<ConjunctiveQuery> queries = Stream.generate(next).limit(SEARCHES).toList();
    long start = System.nanoTime();
    Lattice lattice = new Lattice(prototypes, background);
    long building = lattice.tests();
    board.note(
        "%,d nodes, built with %,d tests in %.1f s",
        lattice.nodes().size(), building, (System.nanoTime() - start) / 1e9);
    List<Set<Prototype>> found =
        queries.stream()
            .<Set<Prototype>>map(query -> new HashSet<>(lattice.within(query)))
            .toList();
    double tests = (lattice.tests() - building) / (double) SEARCHES;
    List<Set<Prototype>> scanned =
        queries.stream()
            .map(
                query ->
                    prototypes.stream()
                        .filter(one -> one.within(query, any -> true).isPresent())
                        .collect(Collectors.toSet()))
            .toList();
    board.note(
        "%.1f tests a search, %.1f%% of a scan's%s",
        tests,
        100 * tests / PROTOTYPES,
        board.verdict("tests", "under 10%", tests < PROTOTYPES / 10.0));
    board.note(
        "%.1f nodes have a search's classes and properties, and it finds %.1f prototypes",
        queries.stream()
            .mapToInt(query -> lattice.candidates(query).size())
            .average()
            .orElseThrow(),
        found.stream().mapToInt(Set::size).average().orElseThrow());
    board.verify(found.equals(scanned), "each search finds what the scan finds");
  }
}
