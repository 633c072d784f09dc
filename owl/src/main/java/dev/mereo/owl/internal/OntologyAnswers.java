package dev.mereo.owl.internal;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.TopologicalProperty;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDataPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLDifferentIndividualsAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLNaryIndividualAxiom;
import org.semanticweb.owlapi.model.OWLNegativeObjectPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLSameIndividualAxiom;
import org.semanticweb.owlapi.reasoner.AxiomNotInProfileException;
import org.semanticweb.owlapi.reasoner.InconsistentOntologyException;
import org.semanticweb.owlapi.reasoner.UnsupportedEntailmentTypeException;

/**
 * Answers questions about one state of an ontology. An entailment that it finds is sure. Any other
 * answer needs a check that no ignored axiom could change it.
 */
final class OntologyAnswers {
  /** Stands for the axioms that are honoured, where OWLAPI asks for a profile. */
  private static final IRI PROFILE = IRI.create("urn:mereo:profile");

  private final DecidedAxioms decided;
  private final boolean isLenient;
  private final Set<OWLEntity> signature;
  private final List<OWLNamedIndividual> individuals;
  private @Nullable IndividualPairs pairs;
  private @Nullable List<Set<OWLAxiom>> conflicts;

  OntologyAnswers(Set<OWLAxiom> axioms, boolean isLenient) {
    this.isLenient = isLenient;
    decided = new DecidedAxioms(axioms.stream().sorted().toList());
    signature = axioms.stream().flatMap(OWLAxiom::signature).collect(Collectors.toSet());
    axioms.stream().flatMap(this::usedInAnnotation).forEach(signature::add);
    individuals =
        signature.stream()
            .filter(OWLEntity::isOWLNamedIndividual)
            .map(OWLEntity::asOWLNamedIndividual)
            .sorted()
            .toList();
  }

  /** OWLAPI reads a triple whose property is not declared as an annotation. */
  private Stream<OWLEntity> usedInAnnotation(OWLAxiom axiom) {
    if (axiom instanceof OWLAnnotationAssertionAxiom note
        && note.getSubject() instanceof IRI subject
        && note.getValue() instanceof IRI object
        && !note.getProperty().isBuiltIn()) {
      return Stream.of(
          OfflineOntologies.FACTORY.getOWLNamedIndividual(subject),
          OfflineOntologies.FACTORY.getOWLObjectProperty(note.getProperty().getIRI()),
          OfflineOntologies.FACTORY.getOWLNamedIndividual(object));
    }
    return Stream.empty();
  }

  /** GeoSPARQL's topological properties are built in, as OWL's own are. */
  boolean isFresh(OWLEntity entity) {
    return !signature.contains(entity)
        && !entity.isBuiltIn()
        && Arrays.stream(TopologicalProperty.values())
            .noneMatch(property -> property.iri().equals(entity.toStringID()));
  }

  boolean isConsistent() {
    if (decided.hasConflict()) {
      return false;
    }
    requireComplete(decided);
    return true;
  }

  void requireNoConflict() {
    if (decided.hasConflict()) {
      throw new InconsistentOntologyException(decided.reasoning().conflict(0).explanation());
    }
  }

  /** That nothing was found proves nothing while an ignored axiom could matter. */
  private void requireComplete(DecidedAxioms some) {
    if (!isLenient && !some.doubts().isEmpty()) {
      throw new AxiomNotInProfileException(some.doubts().get(0), PROFILE);
    }
  }

  List<Set<OWLAxiom>> conflicts() {
    conflicts = conflicts == null ? AxiomConflicts.of(decided) : conflicts;
    return conflicts;
  }

  Set<OWLAxiom> ignored() {
    return Collections.unmodifiableSet(decided.ignored().keySet());
  }

  IndividualPairs pairs() {
    pairs = pairs == null ? new IndividualPairs(decided) : pairs;
    return pairs;
  }

  /** The axiom must be about individuals and object properties. */
  boolean entails(OWLAxiom axiom) {
    // In a question, an anonymous individual stands for "something".
    if (axiom.anonymousIndividuals().findAny().isPresent()) {
      throw new UnsupportedEntailmentTypeException(axiom);
    }
    if (axiom instanceof OWLNaryIndividualAxiom group && group.getIndividualsAsList().size() != 2) {
      if (axiom instanceof OWLDifferentIndividualsAxiom && group.individuals().count() < 2) {
        throw new UnsupportedEntailmentTypeException(axiom);
      }
      return group.asPairwiseAxioms().stream().allMatch(this::entails);
    }
    EntailmentVerdict verdict = judge(axiom);
    if (verdict == EntailmentVerdict.OPEN && !isLenient) {
      throw new UnsupportedEntailmentTypeException(axiom);
    }
    if (verdict != EntailmentVerdict.FOLLOWS) {
      requireComplete(decided);
    }
    return verdict == EntailmentVerdict.FOLLOWS;
  }

  private EntailmentVerdict judge(OWLAxiom axiom) {
    if (axiom instanceof OWLObjectPropertyAssertionAxiom assertion) {
      Triple triple = triple(assertion);
      return pairs().holds(triple.getSubject(), triple.getPredicate(), triple.getObject());
    }
    if (axiom instanceof OWLNegativeObjectPropertyAssertionAxiom denial) {
      return judgeDenial(denial);
    }
    List<OWLIndividual> both = ((OWLNaryIndividualAxiom) axiom).getIndividualsAsList();
    Node first = node(both.get(0));
    Node second = node(both.get(1));
    return axiom instanceof OWLSameIndividualAxiom
        ? EntailmentVerdict.of(pairs().areSame(first, second))
        : pairs().differ(first, second);
  }

  /** A property that is more than a relation is tried: it cannot hold if it makes a conflict. */
  private EntailmentVerdict judgeDenial(OWLNegativeObjectPropertyAssertionAxiom denial) {
    OWLObjectPropertyAssertionAxiom opposite =
        OfflineOntologies.FACTORY.getOWLObjectPropertyAssertionAxiom(
            denial.getProperty(), denial.getSubject(), denial.getObject());
    Triple triple = triple(opposite);
    Optional<EntailmentVerdict> direct =
        pairs().fails(triple.getSubject(), triple.getPredicate(), triple.getObject());
    if (direct.isPresent()) {
      return direct.get();
    }
    if (decided.axioms().stream().anyMatch(denial::equalsIgnoreAnnotations)) {
      return EntailmentVerdict.FOLLOWS;
    }
    DecidedAxioms trial = decided.with(opposite);
    if (trial.hasConflict()) {
      return EntailmentVerdict.FOLLOWS;
    }
    requireComplete(trial);
    return pairs().areRegions(triple.getSubject(), triple.getObject())
        ? EntailmentVerdict.DOES_NOT_FOLLOW
        : EntailmentVerdict.OPEN;
  }

  private static Triple triple(OWLObjectPropertyAssertionAxiom assertion) {
    OWLObjectPropertyAssertionAxiom plain = assertion.getSimplified();
    return Triple.create(
        node(plain.getSubject()),
        RdfMapping.node(plain.getProperty().getNamedProperty()),
        node(plain.getObject()));
  }

  private static Node node(OWLIndividual individual) {
    return NodeFactory.createURI(individual.toStringID());
  }

  /** The named individuals of which a question, in the form of an axiom, is entailed. */
  List<OWLNamedIndividual> select(
      Predicate<OWLNamedIndividual> candidates, Function<OWLNamedIndividual, OWLAxiom> question) {
    requireComplete(decided);
    return individuals.stream()
        .filter(candidates)
        .filter(
            individual -> {
              Cancellation.check();
              return entails(question.apply(individual));
            })
        .toList();
  }

  /** An individual and its other names. */
  List<OWLNamedIndividual> names(OWLNamedIndividual individual) {
    requireComplete(decided);
    return Stream.concat(Stream.of(individual), individuals.stream())
        .filter(other -> identity(other).equals(identity(individual)))
        .distinct()
        .toList();
  }

  Object identity(OWLNamedIndividual individual) {
    return decided.view().identity(node(individual));
  }

  /** The stated values of a data property under any name of an individual. */
  Set<OWLLiteral> literals(OWLNamedIndividual individual, OWLDataProperty property) {
    Set<OWLLiteral> found = new LinkedHashSet<>();
    for (OWLAxiom axiom : decided.axioms()) {
      if (axiom instanceof OWLDataPropertyAssertionAxiom assertion
          && assertion.getProperty().equals(property)
          && assertion.getSubject() instanceof OWLNamedIndividual subject
          && identity(subject).equals(identity(individual))) {
        found.add(assertion.getObject());
      }
    }
    return found;
  }
}
