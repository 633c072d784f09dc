package dev.mereo.benchmarks;

import dev.mereo.Mereo;
import dev.mereo.SpatialModel;
import dev.mereo.benchmarks.data.GeneratedStatement;
import dev.mereo.benchmarks.data.LandHierarchy;
import dev.mereo.benchmarks.sides.FirstAnswer;
import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.sparql.exec.QueryExec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Both sizes are asked about the same number of random places, at the same heights above the
 * smallest cells.
 */
@Command(
    name = "lookups",
    description = "Asks small questions of a million regions, beside 10,000.")
final class LookupBenchmark extends Benchmark {
  private static final int PLACES = 500;
  private static final int ROWS = 100;

  /** A pattern with a hole for a place of some height, and the fewest rows that it must have. */
  private record Question(String pattern, int height, int leastRows) {}

  private static final int TOP = -1;
  private static final List<Question> QUESTIONS =
      List.of(
          new Question("?x geo:sfWithin %s", TOP, ROWS),
          new Question("%s geo:sfIntersects ?x", TOP, ROWS),
          new Question("%s geo:sfContains ?x", 2, ROWS),
          new Question("%s geo:sfWithin ?x", 0, 4),
          new Question("%s geo:sfTouches ?x", 1, 10),
          new Question("%s geo:sfDisjoint ?x", 0, ROWS));

  /** No part is known to keep clear of the border, so each is a candidate and none a row. */
  private static final Question NEEDLE = new Question("%s geo:rcc8ntppi ?x", TOP, 0);

  private record Size(LandHierarchy land, SpatialModel places) {
    static Size of(LandHierarchy land) {
      Model model = ModelFactory.createDefaultModel();
      land.and(land.separations())
          .forEachFact(
              fact ->
                  model.add(
                      model.createResource(GeneratedStatement.NAMESPACE + fact.subject()),
                      model.createProperty(TopologicalProperty.NAMESPACE + fact.property()),
                      model.createResource(GeneratedStatement.NAMESPACE + fact.object())));
      SpatialModel places = Mereo.over(model);
      places.prepare();
      return new Size(land, places);
    }

    Resource place(String name) {
      return places.createResource(GeneratedStatement.NAMESPACE + name);
    }

    Runnable pairs() {
      Random random = new Random(1);
      List<Resource> cells =
          Stream.generate(() -> place(land.partOf(land.depth(), random).subject()))
              .limit(2 * PLACES)
              .toList();
      return () -> {
        int apart = 0;
        for (int i = 0; i < PLACES; i++) {
          apart +=
              places.possibleRelations(cells.get(i), cells.get(PLACES + i)).orElseThrow()
                      == Relation.of(Rcc8.DC)
                  ? 1
                  : 0;
        }
        Bench.require(apart > PLACES / 3, "too few random cells are known to be apart");
      };
    }

    /** Whether each row of one answer also holds as a pair, which another algorithm decides. */
    boolean isRight(Question question) {
      String pattern = question.pattern().formatted(":" + subject(question, new Random(1)));
      List<List<Node>> rows =
          FirstAnswer.select(
              DatasetFactory.wrap(places),
              "%s SELECT * { %s } LIMIT %s".formatted(GeneratedStatement.PREFIXES, pattern, ROWS));
      return rows.isEmpty() == (question.leastRows() == 0)
          && Set.copyOf(rows).size() == rows.size()
          && rows.stream()
              .map(
                  row ->
                      GeneratedStatement.PREFIXES
                          + "ASK { "
                          + pattern.replace("?x", "<" + row.get(0) + ">")
                          + " }")
              .allMatch(query -> QueryExec.graph(places.getGraph()).query(query).ask());
    }

    private String subject(Question question, Random random) {
      return question.height() == TOP
          ? LandHierarchy.WHOLE
          : land.partOf(land.depth() - question.height(), random).subject();
    }

    /** For a question that is too slow for many rounds. */
    double seconds(Question question) {
      Runnable work = rows(question);
      return Timing.median(Stream.generate(() -> Timing.once(work)).limit(5).toList());
    }

    Runnable rows(Question question) {
      Random random = new Random(1);
      List<Query> queries =
          Stream.generate(() -> subject(question, random))
              .limit(PLACES)
              .map(
                  name ->
                      "%s SELECT * { %s } LIMIT %s"
                          .formatted(
                              GeneratedStatement.PREFIXES,
                              question.pattern().formatted(":" + name),
                              ROWS))
              .map(QueryFactory::create)
              .toList();
      Iterator<Query> turns =
          IntStream.iterate(0, i -> (i + 1) % PLACES).mapToObj(queries::get).iterator();
      return () -> {
        try (QueryExec execution = QueryExec.graph(places.getGraph()).query(turns.next()).build()) {
          Bench.require(
              Iter.count(execution.select()) >= question.leastRows(),
              question.pattern() + " has too few rows");
        }
      };
    }
  }

  @Option(names = "--depth", description = "Levels of cells in the large network: 3 or more.")
  private int depth = 5;

  @Override
  void measure(Bench bench, Scoreboard board) {
    Bench.require(depth >= 3, "give a depth of 3 or more");
    board.heading("one pair, and the first %d rows, after the first reasoning", ROWS);
    Size large = Size.of(new LandHierarchy(depth));
    Size small = Size.of(new LandHierarchy(2, 4, 3));
    double[] pair = Timing.inTurns(large.pairs(), small.pairs());
    board.atMost(
        3, "the relation of two cells", pair[0] / PLACES, "8,900 regions", pair[1] / PLACES);
    for (Question question : QUESTIONS) {
      double[] seconds = Timing.inTurns(large.rows(question), small.rows(question));
      String place = question.height() == TOP ? ":whole" : ":cell" + question.height();
      board.atMost(3, question.pattern().formatted(place), seconds[0], "8,900 regions", seconds[1]);
    }
    board.atMost(
        3,
        NEEDLE.pattern().formatted(":whole") + ", which has no row",
        large.seconds(NEEDLE),
        "8,900 regions",
        small.seconds(NEEDLE));
    board.verify(
        Stream.concat(QUESTIONS.stream(), Stream.of(NEEDLE))
            .allMatch(question -> large.isRight(question) && small.isRight(question)),
        "in a sample of the answers, each row holds as a pair");
  }
}
