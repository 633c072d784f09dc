package dev.mereo.entailment.internal.version;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.entailment.internal.data.ProvenanceDataset;
import dev.mereo.fuzzer.CaseCount;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.system.Txn;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The same random transactions go to an overlay and to Jena's own transactional dataset. */
class OverlayDatasetPropertyTest {
  private static final ExecutorService READER = Executors.newSingleThreadExecutor();

  /** The two numbers have one value, and are two terms. */
  private static final List<Node> OBJECTS =
      List.of(
          iri("s0"),
          iri("s1"),
          NodeFactory.createBlankNode("b"),
          NodeFactory.createLiteralDT("1", XSDDatatype.XSDinteger),
          NodeFactory.createLiteralDT("01", XSDDatatype.XSDinteger));

  private Random random;
  private int graphs;

  static IntStream seeds() {
    return new Random(1).ints(CaseCount.scaled(40));
  }

  @AfterAll
  static void stopReader() {
    READER.shutdown();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void writersAndEarlierReadersSeeWhatTheyWouldInJena(int seed) {
    random = new Random(seed);
    graphs = random.nextBoolean() ? 2 : 30;
    List<Quad> loaded = Stream.generate(this::quad).limit(random.nextInt(120)).toList();
    DatasetGraph ours = load(loaded);
    DatasetGraph jena = DatasetGraphFactory.createTxnMem();
    Txn.executeWrite(jena, () -> loaded.forEach(jena::add));
    List<DatasetGraph> both = List.of(ours, jena);

    for (int round = 0; round < 8; round++) {
      List<Quad> patterns = Stream.generate(this::pattern).limit(12).toList();
      Runnable compare = () -> assertThat(seen(ours, patterns)).isEqualTo(seen(jena, patterns));
      asReader(() -> both.forEach(store -> store.begin(TxnType.READ)));
      TxnType type = random.nextBoolean() ? TxnType.WRITE : TxnType.READ_PROMOTE;
      both.forEach(store -> store.begin(type));
      for (int step = random.nextInt(12); step > 0; step--) {
        both.forEach(write(loaded));
      }
      compare.run();
      both.forEach(random.nextInt(4) == 0 ? DatasetGraph::abort : DatasetGraph::commit);
      both.forEach(DatasetGraph::end);
      asReader(compare);
      asReader(() -> both.forEach(DatasetGraph::end));
      compare.run();
    }
  }

  private static DatasetGraph load(List<Quad> quads) {
    return new OverlayDataset(
        new ProvenanceDataset(
                sink -> {
                  sink.begin("quads");
                  quads.forEach(quad -> sink.triple(quad.getGraph(), quad.asTriple(), 1));
                })
            .dataset());
  }

  private static void asReader(Runnable work) {
    CompletableFuture.runAsync(work, READER).join();
  }

  private Consumer<DatasetGraph> write(List<Quad> loaded) {
    Quad quad =
        loaded.isEmpty() || random.nextBoolean()
            ? quad()
            : loaded.get(random.nextInt(loaded.size()));
    int sort = random.nextInt(40);
    if (sort == 0) {
      return DatasetGraph::clear;
    }
    if (sort == 1) {
      return store -> store.removeGraph(quad.getGraph());
    }
    if (sort < 5) {
      return store -> store.deleteAny(quad.getGraph(), quad.getSubject(), Node.ANY, Node.ANY);
    }
    return sort < 20 ? store -> store.delete(quad) : store -> store.add(quad);
  }

  private static List<Object> seen(DatasetGraph store, List<Quad> patterns) {
    List<Object> seen = new ArrayList<>();
    seen.add(tally(store.stream()));
    seen.add(tally(store.getUnionGraph().stream()));
    seen.add(store.getDefaultGraph().size());
    // Jena goes on listing a graph whose last triple was deleted.
    List<Node> names = Iter.toList(store.listGraphNodes());
    seen.add(
        tally(
            names.stream()
                .filter(name -> store instanceof OverlayDataset || store.containsGraph(name))));
    for (Quad pattern : patterns) {
      seen.add(tally(Iter.asStream(store.find(pattern))));
      seen.add(store.contains(pattern));
    }
    return seen;
  }

  private static <T> Map<T, Long> tally(Stream<T> items) {
    return items.collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
  }

  private Quad quad() {
    return Quad.create(
        random.nextInt(3) == 0 ? Quad.defaultGraphIRI : iri("g" + random.nextInt(graphs)),
        iri("s" + random.nextInt(4)),
        iri("p" + random.nextInt(2)),
        OBJECTS.get(random.nextInt(OBJECTS.size())));
  }

  private Quad pattern() {
    Quad quad = quad();
    return Quad.create(
        random.nextInt(5) == 0 ? Quad.unionGraph : orAny(quad.getGraph()),
        orAny(quad.getSubject()),
        orAny(quad.getPredicate()),
        orAny(quad.getObject()));
  }

  private Node orAny(Node node) {
    return random.nextBoolean() ? node : Node.ANY;
  }

  private static Node iri(String name) {
    return NodeFactory.createURI("http://example.org/" + name);
  }
}
