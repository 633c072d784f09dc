package dev.mereo.owl;

import java.util.List;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.UnsupportedEntailmentTypeException;

/**
 * Answers OWLAPI's questions about consistency and the properties of individuals, with GeoSPARQL's
 * topological properties meaning what RCC8 says. It answers no question about classes or
 * hierarchies: those throw {@link UnsupportedEntailmentTypeException}.
 *
 * <ul>
 *   <li>{@code isEntailed} takes positive and negative object property assertions, and same and
 *       different individuals, all named. For a property that says more than topology, a negative
 *       assertion costs a full recomputation, as does the first question after a change.
 *   <li>{@code getObjectPropertyValues} takes any property or inverse, and asks one question for
 *       each individual. A place is within itself.
 *   <li>{@code getSameIndividuals} gives the names that {@code SameIndividual} joins. Equal regions
 *       may be two individuals.
 *   <li>{@code getDifferentIndividuals} gives those said to be, and the places that cannot be
 *       equal.
 *   <li>{@code getDataPropertyValues} gives the stated values.
 * </ul>
 *
 * <p>Unless it is {@linkplain MereoReasonerFactory#lenient lenient}, it also throws where more may
 * follow for a point or a line, or where an ignored axiom could change the answer. An axiom cannot
 * if it is about classes and properties that have no members, or defines a class from which nothing
 * else follows. Once there is a conflict, questions about individuals throw {@code
 * InconsistentOntologyException}.
 *
 * <p>Buffering, the time-out, {@code interrupt()} and both policies work as OWLAPI specifies.
 * GeoSPARQL's 24 properties are never fresh.
 */
public interface MereoReasoner extends OWLReasoner {
  /**
   * Minimal sets of the ontology's axioms that cannot all be true. There is one at least if Mereo
   * finds the ontology inconsistent, but they need not be all such sets.
   */
  List<Set<OWLAxiom>> getConflicts();

  /** The logical axioms that are not honoured, or only in part. */
  Set<OWLAxiom> getIgnoredAxioms();
}
