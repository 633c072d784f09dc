package dev.mereo.owl;

import static dev.mereo.owl.Axioms.FACTORY;
import static dev.mereo.owl.Axioms.axiom;
import static dev.mereo.owl.Axioms.axioms;
import static dev.mereo.owl.Axioms.individual;
import static dev.mereo.owl.Axioms.names;
import static dev.mereo.owl.Axioms.ontology;
import static dev.mereo.owl.Axioms.property;
import static dev.mereo.owl.Axioms.reasoner;
import static dev.mereo.owl.Axioms.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.AxiomNotInProfileException;
import org.semanticweb.owlapi.reasoner.FreshEntitiesException;
import org.semanticweb.owlapi.reasoner.FreshEntityPolicy;
import org.semanticweb.owlapi.reasoner.InconsistentOntologyException;
import org.semanticweb.owlapi.reasoner.IndividualNodeSetPolicy;
import org.semanticweb.owlapi.reasoner.NullReasonerProgressMonitor;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.ReasonerInterruptedException;
import org.semanticweb.owlapi.reasoner.ReasonerProgressMonitor;
import org.semanticweb.owlapi.reasoner.SimpleConfiguration;
import org.semanticweb.owlapi.reasoner.TimeOutException;
import org.semanticweb.owlapi.reasoner.UnsupportedEntailmentTypeException;

class ReasonerTest {
  private static final String BERN =
      """
      SubObjectPropertyOf(:liesIn geo:sfWithin)
      ObjectPropertyAssertion(:liesIn :Bern :Switzerland)
      ObjectPropertyAssertion(geo:rcc8ntpp :Switzerland :Europe)
      ObjectPropertyAssertion(geo:sfTouches :Switzerland :France)
      """;

  @Test
  void valuesFollowTopologyAndTheHierarchyOfProperties() {
    MereoReasoner reasoner =
        reasoner(
            BERN
                + """
                InverseObjectProperties(:holds :liesIn)
                EquivalentObjectProperties(:inside geo:rcc8ntpp)
                SubObjectPropertyOf(geo:rcc8dc :apartFrom)
                SubObjectPropertyOf(geo:rcc8ec :apartFrom)
                ObjectPropertyAssertion(:knows :Ada :Bob)
                """);
    assertThat(values(reasoner, "Bern", "sfWithin"))
        .containsExactly("Bern", "Europe", "Switzerland");
    assertThat(values(reasoner, "Bern", "liesIn")).containsExactly("Switzerland");
    assertThat(values(reasoner, "Switzerland", "holds")).containsExactly("Bern");
    assertThat(values(reasoner, "Bern", "inside")).containsExactly("Europe");
    assertThat(values(reasoner, "Bern", "apartFrom")).containsExactly("France");
    assertThat(values(reasoner, "Bern", "rcc8dc")).isEmpty();
    assertThat(values(reasoner, "Ada", "knows")).containsExactly("Bob");
    assertThat(values(reasoner, "Ada", "sfWithin")).isEmpty();
    assertThat(
            names(
                reasoner.objectPropertyValues(
                    individual("Europe"), property("inside").getInverseProperty())))
        .containsExactly("Bern", "Switzerland");
  }

  @ParameterizedTest
  @CsvSource({
    "geo:sfWithin :Bern :France, true",
    ":liesIn :Bern :France, true",
    "ObjectInverseOf(:liesIn) :France :Bern, true",
    "geo:sfTouches :Bern :France, false",
    ":liesIn :Bern :Europe, false",
    "geo:sfTouches :Bern :Bern, true"
  })
  void aNegativeAssertionHoldsIfTheRelationRulesItOut(String assertion, boolean holds) {
    assertThat(
            reasoner(BERN).isEntailed(axiom("NegativeObjectPropertyAssertion(" + assertion + ")")))
        .isEqualTo(holds);
  }

  @Test
  void namesAreTheSameBySameAsAndDifferByTopology() {
    OWLOntology ontology =
        ontology(BERN + "SameIndividual(:Switzerland :Suisse) DifferentIndividuals(:Ada :Bob)");
    MereoReasoner reasoner =
        new MereoReasonerFactory()
            .createReasoner(
                ontology,
                new SimpleConfiguration(
                    new NullReasonerProgressMonitor(),
                    FreshEntityPolicy.ALLOW,
                    Long.MAX_VALUE,
                    IndividualNodeSetPolicy.BY_SAME_AS));
    assertThat(names(reasoner.sameIndividuals(individual("Suisse"))))
        .containsExactly("Suisse", "Switzerland");
    assertThat(names(reasoner.differentIndividuals(individual("Suisse"))))
        .containsExactly("Europe", "France");
    assertThat(names(reasoner.differentIndividuals(individual("Bob")))).containsExactly("Ada");
    assertThat(reasoner.getObjectPropertyValues(individual("Bern"), property("liesIn")).nodes())
        .singleElement()
        .satisfies(node -> assertThat(node.getSize()).isEqualTo(2));
    assertThat(reasoner.isEntailed(axiom("DifferentIndividuals(:Bern :France :Europe)"))).isTrue();
    assertThat(reasoner.isEntailed(axiom("SameIndividual(:Bern :Suisse)"))).isFalse();
  }

  private static String geometry(String name, String wkt) {
    return """
        ObjectPropertyAssertion(geo:hasGeometry :%1$s _:%1$s)
        DataPropertyAssertion(geo:asWKT _:%1$s "%2$s"^^geo:wktLiteral)
        """
        .formatted(name, wkt);
  }

  @Test
  void geometriesCount() {
    MereoReasoner reasoner =
        reasoner(
            geometry("Park", "POLYGON((0 0,4 0,4 4,0 4,0 0))")
                + geometry("Pond", "POLYGON((1 1,2 1,2 2,1 2,1 1))")
                + geometry("Oak", "POINT(3 3)"));
    assertThat(values(reasoner, "Park", "sfContains")).containsExactly("Oak", "Park", "Pond");
    assertThat(
            reasoner.isEntailed(axiom("NegativeObjectPropertyAssertion(geo:sfWithin :Oak :Pond)")))
        .isTrue();
  }

  @Test
  void whatMayFollowForALineIsNotDenied() {
    MereoReasoner reasoner =
        reasoner(
            BERN
                + "ClassAssertion(sf:LineString :Aare) ObjectPropertyAssertion(geo:sfWithin :Aare :Bern)");
    assertThat(reasoner.isEntailed(axiom("ObjectPropertyAssertion(geo:sfWithin :Aare :Europe)")))
        .isTrue();
    assertThatThrownBy(
            () ->
                reasoner.isEntailed(axiom("ObjectPropertyAssertion(geo:sfTouches :Aare :France)")))
        .isInstanceOf(UnsupportedEntailmentTypeException.class);
  }

  @Test
  void aConflictIsTheAxiomsThatItNeeds() {
    String needed =
        """
        EquivalentClasses(:FrenchTown ObjectIntersectionOf(:Town ObjectHasValue(geo:sfWithin :France)))
        SubClassOf(:AlsatianTown :FrenchTown)
        ClassAssertion(Annotation(rdfs:comment "doubtful") :AlsatianTown :Basel)
        SameIndividual(:Basel :Bale :Basilea)
        ObjectPropertyAssertion(geo:sfWithin :Basilea :Switzerland)
        ObjectPropertyAssertion(geo:sfTouches :Switzerland :France)
        """;
    MereoReasoner reasoner = reasoner(needed + BERN);
    assertThat(reasoner.isConsistent()).isFalse();
    assertThat(reasoner.getConflicts()).containsExactly(axioms(needed));
    assertThatThrownBy(() -> values(reasoner, "Bern", "sfWithin"))
        .isInstanceOf(InconsistentOntologyException.class);
    assertThatThrownBy(() -> reasoner.isEntailed(axiom("SameIndividual(:Basel :Bale)")))
        .isInstanceOf(InconsistentOntologyException.class);
  }

  @Test
  void aConflictOfNamesIncludesWhatMakesThemPlaces() {
    String names = "SameIndividual(:France :Gaul) DifferentIndividuals(:France :Gaul)";
    assertThat(reasoner(BERN + names).getConflicts())
        .containsExactly(
            axioms(names + "ObjectPropertyAssertion(geo:sfTouches :Switzerland :France)"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DisjointClasses(:Town :Land) ClassAssertion(:Town :Bern) ClassAssertion(:Land :Bern)",
        "ClassAssertion(owl:Nothing :Bern)",
        "DataPropertyAssertion(geo:asWKT :Bern \"POLYGON((0 0\"^^geo:wktLiteral)",
        "FunctionalObjectProperty(geo:sfWithin)",
        "TransitiveObjectProperty(:liesIn)",
        "SubClassOf(owl:Thing ObjectHasValue(geo:sfWithin :France))",
        "ObjectPropertyDomain(:liesIn ObjectHasValue(geo:sfWithin :France))",
        "ObjectPropertyAssertion(:likes :Ada :Bern) NegativeObjectPropertyAssertion(:likes :Ada :Bern)",
        "SameIndividual(:Ada :Bob) DifferentIndividuals(:Ada :Bob)",
        "ObjectPropertyAssertion(owl:bottomObjectProperty :Ada :Bob)",
        "EquivalentClasses(:European ObjectHasValue(geo:sfWithin :Europe))"
            + " SubClassOf(:European ObjectHasValue(geo:sfWithin :France))"
      })
  void anIgnoredAxiomThatCouldMatterLeavesOnlyWhatFollows(String more) {
    MereoReasoner reasoner = reasoner(BERN + more);
    assertThat(reasoner.getIgnoredAxioms()).hasSize(1).isSubsetOf(axioms(more));
    assertThat(reasoner.isEntailed(axiom("ObjectPropertyAssertion(geo:sfWithin :Bern :Europe)")))
        .isTrue();
    assertThatThrownBy(reasoner::isConsistent).isInstanceOf(AxiomNotInProfileException.class);
    assertThatThrownBy(() -> values(reasoner, "Bern", "sfWithin"))
        .isInstanceOf(AxiomNotInProfileException.class);
    assertThat(Axioms.isConsistent(axioms(BERN + more))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DisjointClasses(:Town :Lake) ClassAssertion(:Town :Bern)",
        "SubClassOf(:Lake ObjectSomeValuesFrom(geo:sfWithin :Land))",
        "FunctionalObjectProperty(:capital)",
        "EquivalentClasses(:Swiss ObjectHasValue(geo:sfWithin :Switzerland))"
            + " SubClassOf(:Swiss :Place) ClassAssertion(:Swiss :Bern)"
      })
  void anIgnoredAxiomThatCannotMatterIsOnlyReported(String more) {
    MereoReasoner reasoner = reasoner(BERN + more);
    assertThat(reasoner.getIgnoredAxioms()).hasSize(1);
    assertThat(reasoner.isConsistent()).isTrue();
  }

  @Test
  void questionsAboutClassesAreRefused() {
    MereoReasoner reasoner = reasoner(BERN);
    assertThat(reasoner.isEntailmentCheckingSupported(AxiomType.SUBCLASS_OF)).isFalse();
    for (Runnable question :
        List.<Runnable>of(
            () -> reasoner.isEntailed(axiom("SubClassOf(:Town :Place)")),
            () -> reasoner.isEntailed(axiom("ObjectPropertyAssertion(geo:sfWithin :Bern _:x)")),
            () -> reasoner.getTypes(individual("Bern")),
            () -> reasoner.getInstances(FACTORY.getOWLThing()),
            () -> reasoner.getSubObjectProperties(property("sfWithin")),
            reasoner::getUnsatisfiableClasses)) {
      assertThatThrownBy(question::run).isInstanceOf(UnsupportedEntailmentTypeException.class);
    }
  }

  @Test
  void changesCountAtOnceOrAfterAFlush() {
    OWLOntology ontology = ontology(BERN);
    MereoReasoner buffering = new MereoReasonerFactory().createReasoner(ontology);
    MereoReasoner eager = new MereoReasonerFactory().createNonBufferingReasoner(ontology);
    assertThat(eager.isConsistent()).isTrue();
    OWLAxiom wrong = axiom("ObjectPropertyAssertion(:liesIn :Bern :France)");
    ontology.addAxiom(wrong);
    assertThat(eager.isConsistent()).isFalse();
    assertThat(eager.getPendingChanges()).isEmpty();
    assertThat(buffering.isConsistent()).isTrue();
    assertThat(buffering.getPendingAxiomAdditions()).containsExactly(wrong);
    buffering.flush();
    assertThat(buffering.isConsistent()).isFalse();
    ontology.removeAxiom(wrong);
    assertThat(eager.isConsistent()).isTrue();
    assertThat(buffering.getPendingAxiomRemovals()).containsExactly(wrong);
    buffering.flush();
    buffering.dispose();
    ontology.addAxiom(wrong);
    assertThat(buffering.getPendingChanges()).isEmpty();
  }

  @Test
  void freshEntitiesAreRefusedOnRequest() {
    MereoReasoner reasoner =
        new MereoReasonerFactory()
            .createReasoner(
                ontology(BERN),
                new SimpleConfiguration(FreshEntityPolicy.DISALLOW, Long.MAX_VALUE));
    assertThat(values(reasoner, "Bern", "ehInside")).containsExactly("Europe");
    assertThatThrownBy(() -> values(reasoner, "Atlantis", "sfWithin"))
        .isInstanceOf(FreshEntitiesException.class);
    assertThat(values(reasoner(BERN), "Atlantis", "sfWithin")).isEmpty();
  }

  @Test
  void aQuestionEndsWithTheTimeOrAnInterrupt() {
    OWLOntology ontology = ontology(BERN);
    MereoReasoner hurried =
        new MereoReasonerFactory().createReasoner(ontology, new SimpleConfiguration(0));
    assertThatThrownBy(hurried::isConsistent).isInstanceOf(TimeOutException.class);

    Deque<OWLReasoner> toStop = new ArrayDeque<>();
    ReasonerProgressMonitor monitor =
        new ReasonerProgressMonitor() {
          @Override
          public void reasonerTaskStarted(String task) {
            Optional.ofNullable(toStop.poll()).ifPresent(OWLReasoner::interrupt);
          }
        };
    MereoReasoner reasoner =
        new MereoReasonerFactory().createReasoner(ontology, new SimpleConfiguration(monitor));
    toStop.add(reasoner);
    assertThatThrownBy(reasoner::isConsistent).isInstanceOf(ReasonerInterruptedException.class);
    assertThat(reasoner.isConsistent()).isTrue();
  }
}
