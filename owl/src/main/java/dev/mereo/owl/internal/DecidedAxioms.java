package dev.mereo.owl.internal;

import dev.mereo.Warning;
import dev.mereo.entailment.internal.data.LocatedTriple;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.entailment.internal.data.TripleTable;
import dev.mereo.entailment.internal.owl.AxiomSupport;
import dev.mereo.entailment.internal.owl.IgnoredAxioms;
import dev.mereo.entailment.internal.owl.OwlView;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;

/**
 * Runs the reasoner over some axioms. Each is fed as a line of its own, so that findings lead back
 * to it.
 */
final class DecidedAxioms {
  private static final String SOURCE = "ontology";
  private static final Pattern LOCATION = Pattern.compile(SOURCE + ":(\\d+):");

  private final List<OWLAxiom> axioms;
  private final RdfMapping mapping = new RdfMapping(0);
  private final Reasoning reasoning;
  private final OwlView view;
  private @Nullable Map<OWLAxiom, AxiomSupport> ignored;
  private @Nullable List<OWLAxiom> doubts;

  DecidedAxioms(List<OWLAxiom> axioms) {
    this.axioms = axioms;
    reasoning =
        Reasoning.of(
            this::send,
            new ReasonerConfiguration(
                List.of(), ReasonerConfiguration.DEFAULT_TOLERANCE, new GeometryLiteralCache()));
    view = reasoning.owl();
  }

  private void send(TripleFeed.Sink sink) {
    sink.begin(SOURCE);
    sink.triple(
        Quad.defaultGraphIRI,
        Triple.create(mapping.fresh(), RDF.Nodes.type, OWL2.Ontology.asNode()),
        TripleTable.NO_LINE);
    for (int i = 0; i < axioms.size(); i++) {
      for (Triple triple : mapping.triples(axioms.get(i))) {
        sink.triple(Quad.defaultGraphIRI, triple, i + 1L);
      }
    }
  }

  List<OWLAxiom> axioms() {
    return axioms;
  }

  Reasoning reasoning() {
    return reasoning;
  }

  OwlView view() {
    return view;
  }

  boolean hasConflict() {
    return reasoning.conflictCount() > 0;
  }

  DecidedAxioms with(OWLAxiom more) {
    return new DecidedAxioms(Stream.concat(axioms.stream(), Stream.of(more)).toList());
  }

  OWLAxiom axiom(LocatedTriple statement) {
    return axioms.get(statement.line() - 1);
  }

  Map<OWLAxiom, AxiomSupport> ignored() {
    if (ignored == null) {
      Map<OWLAxiom, AxiomSupport> all = new LinkedHashMap<>();
      for (IgnoredAxioms.Entry entry : view.ignored().entries()) {
        all.merge(axiom(entry.statement()), entry.support(), (one, other) -> AxiomSupport.PART);
      }
      all.keySet().removeIf(axiom -> !axiom.isLogicalAxiom());
      for (Warning warning : reasoning.warnings()) {
        Matcher location = LOCATION.matcher(warning.message());
        if (warning.code().equals("geometry-ignored") && location.lookingAt()) {
          all.put(axioms.get(Integer.parseInt(location.group(1)) - 1), AxiomSupport.ALL);
        }
      }
      ignored = all;
    }
    return ignored;
  }

  /** The ignored axioms that could make a conflict, or add to what holds between individuals. */
  List<OWLAxiom> doubts() {
    if (doubts == null) {
      doubts = ignored().isEmpty() ? List.of() : new AxiomRelevance(this).doubts();
    }
    return doubts;
  }
}
