package dev.mereo.owl.internal;

import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.owl.AxiomSupport;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLDeclarationAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.modularity.locality.LocalityClass;
import org.semanticweb.owlapi.modularity.locality.SyntacticLocalityModuleExtractor;

/**
 * Filters out the ignored axioms that cannot matter, because any model of the others can be made to
 * satisfy them with no change to its properties.
 *
 * <p>One kind is outside the bottom-locality module of the assertions, and holds once the classes
 * and properties that nothing gives a member are empty. The other defines a class from which
 * nothing else follows, and holds once that class has all the members that it should.
 */
final class AxiomRelevance {
  private final DecidedAxioms decided;
  private final Map<OWLClass, List<OWLAxiom>> uses = new HashMap<>();
  private final Set<IRI> described = new HashSet<>();

  AxiomRelevance(DecidedAxioms decided) {
    this.decided = decided;
    for (OWLAxiom axiom : decided.axioms()) {
      if (axiom instanceof OWLSubClassOfAxiom || axiom instanceof OWLEquivalentClassesAxiom) {
        axiom
            .classesInSignature()
            .forEach(type -> uses.computeIfAbsent(type, unused -> new ArrayList<>()).add(axiom));
      } else if (axiom instanceof OWLClassAssertionAxiom assertion
          && assertion.getIndividual().isNamed()) {
        described.add(assertion.getIndividual().asOWLNamedIndividual().getIRI());
      }
    }
  }

  List<OWLAxiom> doubts() {
    List<OWLAxiom> schema = decided.axioms().stream().filter(axiom -> isSchema(axiom)).toList();
    // The extractor fails on a seed that none of its axioms has.
    Set<OWLEntity> known = schema.stream().flatMap(OWLAxiom::signature).collect(Collectors.toSet());
    Set<OWLAxiom> module =
        new SyntacticLocalityModuleExtractor(LocalityClass.BOTTOM, schema.stream())
            .extract(
                decided.axioms().stream().flatMap(this::seeds).filter(known::contains).distinct())
            .collect(Collectors.toSet());
    return decided.ignored().keySet().stream()
        .filter(axiom -> !isSchema(axiom) || module.contains(axiom))
        .filter(axiom -> !isIdleDefinition(axiom))
        .toList();
  }

  private static boolean isSchema(OWLAxiom axiom) {
    return axiom.isLogicalAxiom()
        && !axiom.isOfType(AxiomType.ABoxAxiomTypes)
        && !axiom.isOfType(AxiomType.SWRL_RULE, AxiomType.HAS_KEY, AxiomType.DATATYPE_DEFINITION);
  }

  /** What has members for all that the schema says: by assertion, or by topology. */
  private Stream<OWLEntity> seeds(OWLAxiom axiom) {
    if (axiom instanceof OWLDeclarationAxiom) {
      return Stream.empty();
    }
    if (isSchema(axiom)) {
      return axiom.signature().filter(this::isTopological);
    }
    // An undeclared property is parsed as an annotation, and still counts.
    return axiom
        .signature()
        .flatMap(
            entity ->
                entity.isOWLAnnotationProperty()
                    ? Stream.of(
                        OfflineOntologies.FACTORY.getOWLObjectProperty(entity.getIRI()),
                        OfflineOntologies.FACTORY.getOWLDataProperty(entity.getIRI()))
                    : Stream.of(entity));
  }

  private boolean isTopological(OWLEntity entity) {
    return entity.isOWLObjectProperty()
        && !decided.view().roles().sufficient(RdfMapping.node(entity)).isEmpty();
  }

  private boolean isIdleDefinition(OWLAxiom axiom) {
    return decided.ignored().get(axiom) == AxiomSupport.CONVERSE
        && axiom instanceof OWLEquivalentClassesAxiom definition
        && definition.classExpressions().count() == 2
        && definition.namedClasses().allMatch(type -> isIdle(type, axiom));
  }

  /** Whether more members would only be members of the named classes above it. */
  private boolean isIdle(OWLClass defined, OWLAxiom definition) {
    List<OWLClass> queue = new ArrayList<>(List.of(defined));
    Set<OWLClass> seen = new HashSet<>(queue);
    for (int i = 0; i < queue.size(); i++) {
      OWLClass type = queue.get(i);
      if (isSpecial(type)) {
        return false;
      }
      for (OWLAxiom use : uses.getOrDefault(type, List.of())) {
        if (use instanceof OWLSubClassOfAxiom inclusion && inclusion.getSubClass().equals(type)) {
          if (inclusion.getSuperClass().isAnonymous()) {
            return false;
          }
          Stream.of(inclusion.getSuperClass().asOWLClass()).filter(seen::add).forEach(queue::add);
        } else if (use instanceof OWLEquivalentClassesAxiom equivalence
            && equivalence.contains(type)
            && !use.equals(definition)) {
          return false;
        }
      }
    }
    return true;
  }

  /** A geometry type, the empty class, or one with a class of its own, as a partition has. */
  private boolean isSpecial(OWLClass type) {
    return type.isOWLNothing()
        || described.contains(type.getIRI())
        || EncodedGraph.GEOMETRY_TYPES.stream().anyMatch(type.toStringID()::startsWith);
  }
}
