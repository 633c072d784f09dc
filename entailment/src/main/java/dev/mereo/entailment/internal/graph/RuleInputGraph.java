package dev.mereo.entailment.internal.graph;

import dev.mereo.Entailment;
import dev.mereo.entailment.internal.idioms.TripleLookup;
import dev.mereo.entailment.internal.rdfs.ComputedTriples;
import dev.mereo.entailment.internal.rdfs.RdfsGraph;
import dev.mereo.entailment.internal.rdfs.RdfsSchema;
import dev.mereo.entailment.internal.schema.PredicateSemantics;
import dev.mereo.entailment.internal.version.StatedGraph;
import java.util.Collections;
import java.util.Iterator;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;

/**
 * Presents what the user's rules may build on in one turn: all that a query sees, less the
 * statements that are in a conflict. In a first turn they see no topology at all.
 */
final class RuleInputGraph {
  private final Snapshot snapshot;
  private final RdfsSchema schema;
  private final PredicateSemantics predicates;
  private final boolean showsTopology;
  private final Graph graph;
  private boolean wasAskedForTopology;

  RuleInputGraph(
      ReasonerSetup setup, StatedGraph stated, VersionState version, boolean showsTopology) {
    this.snapshot = Snapshot.of(setup, stated, version);
    this.showsTopology = showsTopology;
    Graph stored = setup.withAxioms(stated.graph());
    schema = setup.schemaOf(stored);
    predicates =
        new PredicateSemantics(TripleLookup.in(stated.graph()), schema, setup.configuration());
    graph =
        setup.entailment() == Entailment.ALL
            ? new RdfsGraph(new Sound(stored), schema, new Topology())
            : snapshot;
  }

  Graph graph() {
    return graph;
  }

  RdfsSchema schema() {
    return schema;
  }

  PredicateSemantics predicates() {
    return predicates;
  }

  /** Whether a lookup so far would have given more with topology. */
  boolean hasHidden() {
    return wasAskedForTopology && !showsTopology;
  }

  private boolean mayShow() {
    wasAskedForTopology = true;
    return showsTopology;
  }

  private final class Sound extends GraphBase {
    private final Graph stored;

    Sound(Graph stored) {
      this.stored = stored;
    }

    @Override
    protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
      return stored
          .find(pattern)
          .filterKeep(
              triple ->
                  !predicates.isTopological(triple.getPredicate())
                      || (mayShow() && !snapshot.reasoning().isExcluded(triple)));
    }
  }

  private final class Topology implements ComputedTriples {
    @Override
    public Set<Node> predicates() {
      return SpatialTriples.PROPERTIES.keySet();
    }

    @Override
    public Iterator<Node> nodes() {
      return mayShow() ? snapshot.spatial().nodes() : Collections.emptyIterator();
    }

    @Override
    public Iterator<Triple> find(Node subject, Node predicate, Node object) {
      return mayShow()
          ? snapshot.spatial().find(subject, predicate, object)
          : Collections.emptyIterator();
    }
  }
}
