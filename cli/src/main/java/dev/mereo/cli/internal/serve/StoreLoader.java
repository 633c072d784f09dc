package dev.mereo.cli.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mereo.Warning;
import dev.mereo.base.internal.Progress;
import dev.mereo.cli.internal.options.InputOptions;
import dev.mereo.entailment.internal.data.ForwardingSink;
import dev.mereo.entailment.internal.data.ProvenanceDataset;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.entailment.internal.files.FileSet;
import dev.mereo.entailment.internal.version.OverlayDataset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;

/**
 * Loads files into a store. A blank node is named after the content of its file, so loading a file
 * again adds nothing, and different files never share one.
 */
public final class StoreLoader {
  private final FileSet files;
  private final List<Map.Entry<String, String>> prefixes = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();

  /** Checks the names at once. */
  public StoreLoader(List<String> names, InputOptions input) {
    files = input.feed(names);
  }

  /** Reads the files into a new store in memory. */
  DatasetGraph intoMemory() {
    ProvenanceDataset read = new ProvenanceDataset(this::send);
    DatasetGraph store = new OverlayDataset(read.dataset());
    prefixes.forEach(entry -> store.prefixes().add(entry.getKey(), entry.getValue()));
    return store;
  }

  /** Adds the files in the store's write transaction. */
  public void addTo(DatasetGraph store) {
    prefixes.addAll(store.prefixes().getMappingCopy().entrySet());
    send(new Copy(store));
  }

  private void send(TripleFeed.Sink target) {
    Relabelling sink = new Relabelling(target);
    files.sendUnscopedTo(sink, sink::beginContent);
  }

  /** All prefixes of the store and of the files, with no triples. */
  ProvenanceDataset prefixes() {
    return new ProvenanceDataset(
        sink -> {
          sink.begin("prefixes");
          prefixes.forEach(entry -> sink.prefix(entry.getKey(), entry.getValue()));
        });
  }

  public List<Warning> warnings() {
    return warnings;
  }

  private static final class Copy implements TripleFeed.Sink {
    private final DatasetGraph store;
    private String source = "";
    private Progress loading = Progress.stage("loading", "triples");

    Copy(DatasetGraph store) {
      this.store = store;
    }

    @Override
    public void begin(String name) {
      source = name;
      loading = Progress.stage("loading " + name, "triples");
    }

    @Override
    public void prefix(String prefix, String namespace) {
      store.prefixes().add(prefix, namespace);
    }

    @Override
    public void triple(Node graph, Triple triple, long line) {
      loading.advance();
      store.add(Quad.create(ProvenanceDataset.storable(graph, source, line), triple));
    }

    /** The warnings are kept before they come here. */
    @Override
    public void warning(Warning warning) {}
  }

  /** Renames blank nodes, and keeps the prefixes and the warnings. */
  private final class Relabelling extends ForwardingSink {
    private String fingerprint = "";

    /** The triples of a blank node mostly follow one another. */
    private Node lastBlank = Node.ANY;

    private Node lastRenamed = Node.ANY;

    Relabelling(TripleFeed.Sink target) {
      super(target);
    }

    void beginContent(String hash) {
      fingerprint = hash;
      lastBlank = Node.ANY;
    }

    @Override
    public void prefix(String prefix, String namespace) {
      prefixes.add(Map.entry(prefix, namespace));
      super.prefix(prefix, namespace);
    }

    @Override
    public void triple(Node graph, Triple triple, long line) {
      super.triple(relabelled(graph), relabelled(triple), line);
    }

    private Triple relabelled(Triple triple) {
      return Triple.create(
          relabelled(triple.getSubject()), triple.getPredicate(), relabelled(triple.getObject()));
    }

    private Node relabelled(Node node) {
      if (node.isBlank()) {
        if (!node.equals(lastBlank)) {
          byte[] name = (fingerprint + node.getBlankNodeLabel()).getBytes(UTF_8);
          lastBlank = node;
          lastRenamed = NodeFactory.createBlankNode(UUID.nameUUIDFromBytes(name).toString());
        }
        return lastRenamed;
      }
      return node.isTripleTerm()
          ? NodeFactory.createTripleTerm(relabelled(node.getTriple()))
          : node;
    }

    @Override
    public void warning(Warning warning) {
      warnings.add(warning);
    }
  }
}
