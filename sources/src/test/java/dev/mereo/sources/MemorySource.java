package dev.mereo.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.entailment.internal.data.ProvenanceDataset;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.entailment.internal.graph.SpatialReasoner;
import dev.mereo.geometry.internal.io.WktConversion;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import dev.mereo.sources.internal.MatchCollector;
import dev.mereo.sources.internal.TripleSelection;
import dev.mereo.sources.internal.ValueBounds;
import dev.mereo.sources.internal.plan.FederatedFetcher;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.GraphUtil;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.expr.NodeValue;
import org.locationtech.jts.geom.Envelope;

/** A source that takes every liberty that one may: it leaves out all that bounds allow it to. */
final class MemorySource extends GraphSource {
  private static final AtomicInteger ASKED = new AtomicInteger();
  private static final AtomicInteger UNANSWERED = new AtomicInteger();

  private final GeometryLiteralCache literals = new GeometryLiteralCache();

  private MemorySource(String name) {
    super(name, GraphMemFactory.createDefaultGraphSameTerm());
  }

  static void assertSameAnswer(
      Graph excerpt, Graph data, Query query, ReasonerSetup setup, String story) {
    int asked = ASKED.incrementAndGet();
    try {
      assertThat(answer(excerpt, query, setup))
          .as(story.replace("%", "%%"))
          .isEqualTo(answer(data, query, setup));
    } catch (NullPointerException e) {
      // ARQ 5.6 fails when it closes a hash join that it has not begun, whatever the data.
      assertThat(e.getStackTrace()[0].getClassName()).endsWith("AbstractIterHashJoin");
      assertThat(UNANSWERED.incrementAndGet())
          .as("queries of %d that ARQ could not answer, so that nothing was compared", asked)
          .isLessThanOrEqualTo(1 + asked / 50);
    }
  }

  private static List<String> answer(Graph data, Query query, ReasonerSetup setup) {
    return QueryExec.graph(new SpatialReasoner(setup).bind(data)).query(query).select().stream()
        .map(
            row ->
                query.getProjectVars().stream()
                    .map(v -> v + "=" + row.get(v))
                    .collect(Collectors.joining(" ")))
        .sorted()
        .toList();
  }

  /** Deals the triples to two sources and the local data, and gives what a question fetches. */
  static Graph gather(
      Graph data, ReasonerSetup setup, Random random, Consumer<FederatedFetcher> question) {
    List<MemorySource> sources = List.of(new MemorySource("one"), new MemorySource("other"));
    Graph local = GraphMemFactory.createDefaultGraphSameTerm();
    int shares = 2 + random.nextInt(2);
    data.stream()
        .sorted(Comparator.comparing(Triple::toString))
        .forEach(
            triple ->
                List.of(sources.get(0).graph, sources.get(1).graph, local)
                    .get(random.nextInt(shares))
                    .add(triple));
    FederatedFetcher fetcher = new FederatedFetcher(List.copyOf(sources), local, setup, false);
    question.accept(fetcher);
    Graph excerpt = new ProvenanceDataset(fetcher.feed()).dataset().getDefaultGraph();
    GraphUtil.addInto(excerpt, local);
    return excerpt;
  }

  @Override
  public Set<Node> evidentPredicates() {
    return Set.of();
  }

  @Override
  protected void fetch(TripleSelection selection, MatchCollector matches) {
    ValueBounds bounds = selection.bounds();
    List<Envelope> boxes = bounds.boxesIn(WktConversion.crsOf(0));
    for (Triple triple : selection.in(graph).toList()) {
      NodeValue value = NodeValue.makeNode(triple.getObject());
      boolean isNear =
          boxes.isEmpty()
              || literals
                  .geometry(triple.getObject())
                  .filter(
                      geometry ->
                          boxes.stream().anyMatch(geometry.jts().getEnvelopeInternal()::intersects))
                  .isPresent();
      boolean isInRange =
          !bounds.isNumeric()
              || (value.isNumber()
                  && bounds.least() <= value.getDouble()
                  && value.getDouble() <= bounds.most());
      if (isNear && isInRange && !matches.areEnough()) {
        matches.offer(triple);
      }
    }
  }
}
