package dev.mereo.benchmarks;

import dev.mereo.Entailment;
import dev.mereo.benchmarks.data.GeneratedStatement;
import dev.mereo.benchmarks.data.LandHierarchy;
import dev.mereo.entailment.internal.data.ProvenanceDataset;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.files.FileSet;
import dev.mereo.entailment.internal.files.ReadOptions;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.entailment.internal.server.RefusedUpdate;
import dev.mereo.entailment.internal.server.ServedDataset;
import dev.mereo.entailment.internal.version.OverlayDataset;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.io.file.PathUtils;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.UpdateExec;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.loader.DataLoader;
import org.apache.jena.tdb2.loader.LoaderFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times one update and the next query beside the start-up build, and verifies each answer. */
@Command(
    name = "updates",
    description = "Makes small updates, beside the build at start-up. Runs only by name.")
final class UpdateBenchmark extends Benchmark {
  private static final double TARGET = 0.01;

  @Option(names = "--depth", description = "Levels of cells: 3 or more.")
  private int depth = 5;

  @Option(names = "--rounds", description = "Updates of each sort.")
  private int rounds = 50;

  @Option(names = "--memory", description = "Use the store in memory, and not TDB2.")
  private boolean isInMemory;

  @Option(names = "--guard", description = "Turn the guard on, which refuses the false statements.")
  private boolean isGuarded;

  private final Map<String, List<Double>> seconds = new LinkedHashMap<>();

  @Override
  void measure(Bench bench, Scoreboard board) throws IOException {
    Bench.require(
        depth >= 3 && rounds >= 1 && rounds <= Math.pow(16, depth - 1.0),
        "give a depth of 3 or more, and 1 to 16^(depth-1) rounds");
    board.heading("one update and the next queries");
    LandHierarchy land = new LandHierarchy(depth);
    ReasonerSetup setup =
        new ReasonerSetup(
            new ReasonerConfiguration(
                List.of(), ReasonerConfiguration.DEFAULT_TOLERANCE, new GeometryLiteralCache()),
            Entailment.ALL,
            List.of(),
            false);
    ServedDataset served = new ServedDataset(load(land, bench), setup, isGuarded);
    long start = System.nanoTime();
    served.prepare();
    double build = (System.nanoTime() - start) / 1e9;

    Random random = new Random(1);
    for (GeneratedStatement falsehood : land.falsehoods(rounds, 1)) {
      GeneratedStatement part = land.partOf(1 + random.nextInt(depth), random);
      GeneratedStatement town =
          new GeneratedStatement("town" + random.nextLong(), "sfWithin", part.subject());
      GeneratedStatement inWhole =
          new GeneratedStatement(town.subject(), "sfWithin", LandHierarchy.WHOLE);
      time("insert a new place", served, "INSERT", town, inWhole, true);
      time("delete a containment", served, "DELETE", part, inWhole, false);
      time("insert it again", served, "INSERT", part, inWhole, true);
      time("insert a false statement", served, "INSERT", falsehood, falsehood, !isGuarded);
      time("delete it again", served, "DELETE", falsehood, inWhole, true);
    }
    served.close();
    report(build, board);
  }

  private DatasetGraph load(LandHierarchy land, Bench bench) throws IOException {
    Path file = land.write(bench.file("clean.ttl"));
    if (isInMemory) {
      return new OverlayDataset(
          new ProvenanceDataset(
                  new FileSet(List.of(file.toString()), new ReadOptions(null, null, false)))
              .dataset());
    }
    Path database = bench.file("tdb2");
    if (Files.exists(database)) {
      PathUtils.deleteDirectory(database);
    }
    DatasetGraph store = DatabaseMgr.connectDatasetGraph(database.toString());
    DataLoader loader = LoaderFactory.phasedLoader(store, (format, values) -> {});
    loader.startBulk();
    loader.load(file.toString());
    loader.finishBulk();
    return store;
  }

  private void time(
      String sort,
      ServedDataset served,
      String verb,
      GeneratedStatement change,
      GeneratedStatement asked,
      boolean expected) {
    long start = System.nanoTime();
    try {
      Txn.executeWrite(
          served,
          () ->
              UpdateExec.dataset(served)
                  .update(
                      GeneratedStatement.PREFIXES + verb + " DATA { " + change.asTurtle() + " }")
                  .execute());
    } catch (RefusedUpdate refusal) {
      if (!change.equals(asked)) {
        throw refusal;
      }
    }
    boolean answer =
        Txn.calculateRead(
            served,
            () ->
                QueryExec.dataset(served)
                    .query(GeneratedStatement.PREFIXES + "ASK { " + asked.asTurtle() + " }")
                    .ask());
    // The stated triple alone would answer some of those, so one that is inferred is asked too.
    String inferred = "ASK { :%s geo:sfContains :%1$s }".formatted(LandHierarchy.WHOLE);
    boolean isReasoned =
        Txn.calculateRead(
            served,
            () -> QueryExec.dataset(served).query(GeneratedStatement.PREFIXES + inferred).ask());
    seconds
        .computeIfAbsent(sort, unused -> new ArrayList<>())
        .add((System.nanoTime() - start) / 1e9);
    if (answer != expected || !isReasoned) {
      throw new IllegalStateException(
          "after %s %s, %s is %s".formatted(verb, change, asked, answer));
    }
  }

  private void report(double build, Scoreboard board) {
    board.note("%-26s %7.2f s", "start-up build", build);
    seconds.forEach(
        (sort, all) -> {
          DoubleSummaryStatistics times =
              all.stream().mapToDouble(Double::doubleValue).summaryStatistics();
          board.note(
              "%-26s slowest %6.1f ms, %5.2f%%   mean %6.1f ms, %5.2f%%%s",
              sort,
              times.getMax() * 1e3,
              100 * times.getMax() / build,
              times.getAverage() * 1e3,
              100 * times.getAverage() / build,
              board.verdict(sort, "under 1%", times.getAverage() < TARGET * build));
        });
  }
}
