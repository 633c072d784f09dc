package dev.mereo.owl;

import java.util.List;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.UnsupportedEntailmentTypeException;

/**
 * An OWLAPI reasoner for consistency and for the properties of individuals, in which GeoSPARQL's
 * topological properties mean what RCC8 says. It answers no question about classes or hierarchies:
 * those throw {@link UnsupportedEntailmentTypeException}.
 */
public interface MereoReasoner extends OWLReasoner {
  /**
   * Sets of the ontology's axioms that cannot all be true, and of which none is to spare. There is
   * one at least if Mereo finds the ontology inconsistent, but they need not be all such sets.
   */
  List<Set<OWLAxiom>> getConflicts();

  /** The logical axioms that are not honoured, or only in part. */
  Set<OWLAxiom> getIgnoredAxioms();
}
