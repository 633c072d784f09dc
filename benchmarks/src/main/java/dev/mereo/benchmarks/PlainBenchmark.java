package dev.mereo.benchmarks;

import dev.mereo.Mereo;
import dev.mereo.benchmarks.data.GeneratedStatement;
import dev.mereo.benchmarks.data.Towns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.io.file.PathUtils;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.TDB2Factory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "plain",
    description = "Runs queries with nothing spatial in them, beside plain Jena.")
final class PlainBenchmark extends Benchmark {
  private static final List<Map.Entry<String, String>> QUERIES =
      List.of(
          Map.entry("one label", "SELECT * { :town7 rdfs:label ?name }"),
          Map.entry(
              "a join with a filter",
              "SELECT * { ?t a :Town ; :population ?n ; rdfs:label ?name FILTER(?n > 90000) }"),
          Map.entry("a grouped count", "SELECT ?u (COUNT(*) AS ?n) { ?t :twin ?u } GROUP BY ?u"),
          Map.entry(
              "a path with an option",
              "SELECT * { ?t :twin+ :town7 OPTIONAL { ?t rdfs:label ?name } }"),
          Map.entry(
              "a nested path, which is not handed over", "SELECT * { ?t (:twin/:twin)+ :town7 }"));

  @Option(names = "--towns", description = "Towns in the data.")
  private int towns = 20_000;

  @Override
  void measure(Bench bench, Scoreboard board) throws IOException {
    Path file = new Towns(towns).write(bench.file("plain.ttl"));
    Path database = bench.file("plain-tdb2");
    if (Files.exists(database)) {
      PathUtils.deleteDirectory(database);
    }
    compare(board, "a model", DatasetFactory.wrap(ModelFactory.createDefaultModel()), file);
    compare(board, "a transactional dataset in memory", DatasetFactory.createTxnMem(), file);
    compare(board, "TDB2", TDB2Factory.connectDataset(database.toString()), file);
  }

  private static void compare(Scoreboard board, String store, Dataset plain, Path file) {
    board.heading("queries with nothing spatial, parsed and run on %s", store);
    Txn.executeWrite(plain, () -> RDFParser.source(file).parse(plain));
    Dataset reasoned = Mereo.over(plain);
    boolean agree = true;
    for (Map.Entry<String, String> query : QUERIES) {
      String text = GeneratedStatement.PREFIXES + query.getValue();
      List<Binding> rows = rows(plain, text);
      agree &= !rows.isEmpty() && tally(rows).equals(tally(rows(reasoned, text)));
      double[] seconds =
          Timing.inTurns(
              () -> Bench.require(rows(reasoned, text).size() == rows.size(), "rows are lost"),
              () -> Bench.require(rows(plain, text).size() == rows.size(), "rows are lost"));
      board.atMost(1.2, query.getKey(), seconds[0], "plain Jena", seconds[1]);
    }
    board.verify(agree, "both give the same rows");
  }

  private static Map<Binding, Long> tally(List<Binding> rows) {
    return rows.stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
  }

  /** Every value is fetched, since TDB2 puts that off. */
  private static List<Binding> rows(Dataset dataset, String query) {
    return Txn.calculateRead(
        dataset,
        () -> {
          try (QueryExec execution =
              QueryExec.dataset(dataset.asDatasetGraph()).query(query).build()) {
            return execution.select().stream().map(BindingFactory::copy).toList();
          }
        });
  }
}
