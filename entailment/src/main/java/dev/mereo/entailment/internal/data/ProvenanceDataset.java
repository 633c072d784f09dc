package dev.mereo.entailment.internal.data;

import dev.mereo.Warning;
import dev.mereo.base.internal.Progress;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.jena.atlas.lib.Cache;
import org.apache.jena.atlas.lib.CacheFactory;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Quad;

/** Loads some files into a Jena dataset, and records the file and line of every triple. */
public final class ProvenanceDataset {
  private record Section(
      String source, int firstTriple, List<Map.Entry<String, String>> prefixes) {}

  private static final int RECENT_NODES = 1 << 16;

  private final DatasetGraph dataset =
      DatasetGraphFactory.createWithGraphMaker(
          unused -> GraphMemFactory.createDefaultGraphSameTerm());
  private final Prefixes prefixes = new Prefixes();
  private final List<Warning> warnings = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();
  private final List<Node> graphs = new ArrayList<>();
  private final List<Triple> triples = new ArrayList<>();
  private final LongList lines = new LongArrayList();

  /**
   * Reads the feed once.
   *
   * @throws InputException if a source is malformed
   */
  public ProvenanceDataset(TripleFeed feed) {
    Cache<Node, Node> recent = CacheFactory.createSimpleCache(RECENT_NODES);
    try (BatchHandoff<Map.Entry<Node, Triple>> handoff =
        new BatchHandoff<>(
            (each, line) -> add(each.getKey(), shared(each.getValue(), recent), line))) {
      feed.sendTo(
          new TripleFeed.Sink() {
            private Progress loading = Progress.stage("loading", "triples");
            private int count;

            @Override
            public void begin(String source) {
              loading = Progress.stage("loading " + source, "triples");
              sections.add(new Section(source, count, new ArrayList<>()));
            }

            @Override
            public void prefix(String prefix, String namespace) {
              sections.get(sections.size() - 1).prefixes().add(Map.entry(prefix, namespace));
              prefixes.add(prefix, namespace);
            }

            @Override
            public void triple(Node graph, Triple triple, long line) {
              Node name = storable(graph, sections.get(sections.size() - 1).source(), line);
              handoff.send(Map.entry(name, triple), line);
              count++;
              loading.advance();
            }

            @Override
            public void warning(Warning warning) {
              warnings.add(warning);
            }
          });
      handoff.flush();
    }
  }

  private void add(Node graph, Triple triple, long line) {
    dataset.getGraph(graph).add(triple);
    graphs.add(graph);
    triples.add(triple);
    lines.add(line);
  }

  /** A parser makes a new node for each mention of an IRI, and those would be half the memory. */
  private static Triple shared(Triple triple, Cache<Node, Node> recent) {
    Node object = triple.getObject();
    return Triple.create(
        recent.get(triple.getSubject(), node -> node),
        recent.get(triple.getPredicate(), node -> node),
        object.isURI() ? recent.get(object, node -> node) : object);
  }

  /**
   * The name under which a dataset keeps a graph of some source.
   *
   * @throws InputException if no dataset can
   */
  public static Node storable(Node graph, String source, long line) {
    if (Quad.isUnionGraph(graph)) {
      throw InputException.at(
          source,
          line,
          -1,
          "<" + graph + "> names the union of all graphs, and cannot hold triples");
    }
    return Quad.isDefaultGraph(graph) ? Quad.defaultGraphIRI : graph;
  }

  /** It must not be changed. */
  public DatasetGraph dataset() {
    return dataset;
  }

  /** All its graphs as one. */
  public Graph merged() {
    return dataset.listGraphNodes().hasNext()
        ? new GraphMerge(List.of(dataset.getDefaultGraph(), dataset.getUnionGraph()))
        : dataset.getDefaultGraph();
  }

  public Prefixes prefixes() {
    return prefixes;
  }

  /** What the readers accepted with misgivings. */
  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  /** The triples of some graphs as they were read. */
  public TripleFeed of(Predicate<Node> names) {
    return sink -> {
      for (int s = 0; s < sections.size(); s++) {
        Section section = sections.get(s);
        sink.begin(section.source());
        section.prefixes().forEach(entry -> sink.prefix(entry.getKey(), entry.getValue()));
        int end = s + 1 < sections.size() ? sections.get(s + 1).firstTriple() : triples.size();
        for (int t = section.firstTriple(); t < end; t++) {
          if (names.test(graphs.get(t))) {
            sink.triple(graphs.get(t), triples.get(t), lines.getLong(t));
          }
        }
      }
      warnings.forEach(sink::warning);
    };
  }
}
