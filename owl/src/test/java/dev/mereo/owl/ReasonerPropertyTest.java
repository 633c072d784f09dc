package dev.mereo.owl;

import static dev.mereo.owl.Axioms.FACTORY;
import static dev.mereo.owl.Axioms.individual;
import static dev.mereo.owl.Axioms.property;
import static dev.mereo.owl.Axioms.reasoner;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.reasoner.internal.Constraint;
import dev.mereo.reasoner.internal.NaiveSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;

/** Random assertions, each in one of the ways that OWL has to make it, against the oracle. */
class ReasonerPropertyTest {
  private static final int PLACES = 4;

  /** Without {@code sfCrosses}, which would make a place a line. */
  private static final List<TopologicalProperty> PROPERTIES =
      Arrays.stream(TopologicalProperty.values()).filter(p -> !p.relation().isEmpty()).toList();

  @Property(tries = 60, seed = "7")
  void agreesWithNaiveSearch(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    List<Constraint> constraints = new ArrayList<>();
    for (int place = 0; place < PLACES; place++) {
      text.append("ObjectPropertyAssertion(geo:sfEquals :p%d :p%<d)".formatted(place));
    }
    for (int i = 2 + random.nextInt(5); i > 0; i--) {
      int from = random.nextInt(PLACES);
      int to = (from + 1 + random.nextInt(PLACES - 1)) % PLACES;
      Relation relation = state(random, ":n" + i, ":p" + from, ":p" + to, text);
      constraints.add(new Constraint(from, relation, to));
    }
    NaiveSearch oracle = new NaiveSearch(PLACES, constraints);
    MereoReasoner reasoner = reasoner(text.toString());
    assertThat(reasoner.getIgnoredAxioms()).isEmpty();
    assertThat(reasoner.isConsistent()).as("%s", text).isEqualTo(oracle.isConsistent());
    assertThat(reasoner.getConflicts().isEmpty()).isEqualTo(oracle.isConsistent());
    reasoner.getConflicts().forEach(ReasonerPropertyTest::assertMinimal);
    for (int to = 1; to < PLACES && oracle.isConsistent(); to++) {
      assertEntails(reasoner, individual("p" + to), oracle.relation(0, to));
    }
  }

  /** Writes some axioms, and gives what they say of the two places. */
  private static Relation state(
      Random random, String name, String from, String to, StringBuilder text) {
    TopologicalProperty property = PROPERTIES.get(random.nextInt(PROPERTIES.size()));
    Relation holds = property.relation();
    List<Map.Entry<String, Relation>> forms =
        List.of(
            Map.entry("ObjectPropertyAssertion(P A B)", holds),
            Map.entry("ObjectPropertyAssertion(ObjectInverseOf(P) B A)", holds),
            Map.entry("SubObjectPropertyOf(N P) ObjectPropertyAssertion(N A B)", holds),
            Map.entry("InverseObjectProperties(N P) ObjectPropertyAssertion(N B A)", holds),
            Map.entry("SubClassOf(N ObjectHasValue(P B)) ClassAssertion(N A)", holds),
            Map.entry("ClassAssertion(ObjectHasValue(ObjectInverseOf(P) A) B)", holds),
            Map.entry("NegativeObjectPropertyAssertion(P A B)", holds.complement()),
            Map.entry(
                "ClassAssertion(ObjectComplementOf(ObjectHasValue(P B)) A)", holds.complement()),
            Map.entry(
                "DisjointObjectProperties(N P) ObjectPropertyAssertion(N A B)", holds.complement()),
            Map.entry(
                "SubObjectPropertyOf(N P) SymmetricObjectProperty(N) ObjectPropertyAssertion(N A B)",
                holds.intersect(holds.converse())),
            Map.entry("SameIndividual(A B)", Relation.IDENTITY),
            Map.entry("DifferentIndividuals(A B)", Relation.IDENTITY.complement()));
    Map.Entry<String, Relation> form = forms.get(random.nextInt(forms.size()));
    Map<String, String> terms =
        Map.of("P", "geo:" + property.localName(), "N", name, "A", from, "B", to);
    text.append(
        Pattern.compile("\\b[PNAB]\\b")
            .matcher(form.getKey())
            .replaceAll(m -> terms.get(m.group())));
    return form.getValue();
  }

  private static void assertEntails(
      MereoReasoner reasoner, OWLNamedIndividual to, Relation minimal) {
    OWLNamedIndividual from = individual("p0");
    for (TopologicalProperty known : PROPERTIES) {
      OWLObjectProperty property = property(known.localName());
      assertThat(reasoner.getObjectPropertyValues(from, property).containsEntity(to))
          .isEqualTo(minimal.implies(known.relation()));
      assertThat(
              reasoner.isEntailed(
                  FACTORY.getOWLNegativeObjectPropertyAssertionAxiom(property, from, to)))
          .isEqualTo(minimal.contradicts(known.relation()));
    }
    assertThat(reasoner.getDifferentIndividuals(from).containsEntity(to))
        .isEqualTo(!minimal.allows(Rcc8.EQ));
  }

  private static void assertMinimal(Set<OWLAxiom> conflict) {
    assertThat(Axioms.isConsistent(conflict)).isFalse();
    for (OWLAxiom spare : conflict) {
      assertThat(Axioms.isConsistent(conflict.stream().filter(one -> !one.equals(spare)).toList()))
          .as("%s without %s", conflict, spare)
          .isTrue();
    }
  }
}
