package dev.mereo.owl.internal;

import static dev.mereo.owl.internal.OfflineOntologies.FACTORY;

import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDataPropertyExpression;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.reasoner.Node;
import org.semanticweb.owlapi.reasoner.NodeSet;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.UnsupportedEntailmentTypeException;

/**
 * Refuses the questions about classes and hierarchies, none of which Mereo decides. Each is refused
 * with an axiom of the type whose entailment it asks for.
 */
abstract class UnsupportedQuestions implements OWLReasoner {
  private static final IRI ANY = IRI.create("urn:mereo:any");
  private static final OWLClass SOME_CLASS = FACTORY.getOWLClass(ANY);

  private static UnsupportedEntailmentTypeException ofClass(OWLClassExpression type) {
    return new UnsupportedEntailmentTypeException(FACTORY.getOWLSubClassOfAxiom(type, SOME_CLASS));
  }

  private static UnsupportedEntailmentTypeException ofProperty(
      OWLObjectPropertyExpression property) {
    return new UnsupportedEntailmentTypeException(
        FACTORY.getOWLSubObjectPropertyOfAxiom(property, FACTORY.getOWLObjectProperty(ANY)));
  }

  private static UnsupportedEntailmentTypeException ofData(OWLDataPropertyExpression property) {
    return new UnsupportedEntailmentTypeException(
        FACTORY.getOWLSubDataPropertyOfAxiom(property, FACTORY.getOWLDataProperty(ANY)));
  }

  @Override
  public final boolean isSatisfiable(OWLClassExpression type) {
    throw ofClass(type);
  }

  @Override
  public final Node<OWLClass> getUnsatisfiableClasses() {
    throw ofClass(FACTORY.getOWLNothing());
  }

  @Override
  public final Node<OWLClass> getTopClassNode() {
    throw ofClass(FACTORY.getOWLThing());
  }

  @Override
  public final Node<OWLClass> getBottomClassNode() {
    throw ofClass(FACTORY.getOWLNothing());
  }

  @Override
  public final NodeSet<OWLClass> getSubClasses(OWLClassExpression type, boolean direct) {
    throw ofClass(type);
  }

  @Override
  public final NodeSet<OWLClass> getSuperClasses(OWLClassExpression type, boolean direct) {
    throw ofClass(type);
  }

  @Override
  public final Node<OWLClass> getEquivalentClasses(OWLClassExpression type) {
    throw ofClass(type);
  }

  @Override
  public final NodeSet<OWLClass> getDisjointClasses(OWLClassExpression type) {
    throw ofClass(type);
  }

  @Override
  public final Node<OWLObjectPropertyExpression> getTopObjectPropertyNode() {
    throw ofProperty(FACTORY.getOWLTopObjectProperty());
  }

  @Override
  public final Node<OWLObjectPropertyExpression> getBottomObjectPropertyNode() {
    throw ofProperty(FACTORY.getOWLBottomObjectProperty());
  }

  @Override
  public final NodeSet<OWLObjectPropertyExpression> getSubObjectProperties(
      OWLObjectPropertyExpression property, boolean direct) {
    throw ofProperty(property);
  }

  @Override
  public final NodeSet<OWLObjectPropertyExpression> getSuperObjectProperties(
      OWLObjectPropertyExpression property, boolean direct) {
    throw ofProperty(property);
  }

  @Override
  public final Node<OWLObjectPropertyExpression> getEquivalentObjectProperties(
      OWLObjectPropertyExpression property) {
    throw ofProperty(property);
  }

  @Override
  public final NodeSet<OWLObjectPropertyExpression> getDisjointObjectProperties(
      OWLObjectPropertyExpression property) {
    throw ofProperty(property);
  }

  @Override
  public final Node<OWLObjectPropertyExpression> getInverseObjectProperties(
      OWLObjectPropertyExpression property) {
    throw ofProperty(property);
  }

  @Override
  public final NodeSet<OWLClass> getObjectPropertyDomains(
      OWLObjectPropertyExpression property, boolean direct) {
    throw new UnsupportedEntailmentTypeException(
        FACTORY.getOWLObjectPropertyDomainAxiom(property, SOME_CLASS));
  }

  @Override
  public final NodeSet<OWLClass> getObjectPropertyRanges(
      OWLObjectPropertyExpression property, boolean direct) {
    throw new UnsupportedEntailmentTypeException(
        FACTORY.getOWLObjectPropertyRangeAxiom(property, SOME_CLASS));
  }

  @Override
  public final Node<OWLDataProperty> getTopDataPropertyNode() {
    throw ofData(FACTORY.getOWLTopDataProperty());
  }

  @Override
  public final Node<OWLDataProperty> getBottomDataPropertyNode() {
    throw ofData(FACTORY.getOWLBottomDataProperty());
  }

  @Override
  public final NodeSet<OWLDataProperty> getSubDataProperties(
      OWLDataProperty property, boolean direct) {
    throw ofData(property);
  }

  @Override
  public final NodeSet<OWLDataProperty> getSuperDataProperties(
      OWLDataProperty property, boolean direct) {
    throw ofData(property);
  }

  @Override
  public final Node<OWLDataProperty> getEquivalentDataProperties(OWLDataProperty property) {
    throw ofData(property);
  }

  @Override
  public final NodeSet<OWLDataProperty> getDisjointDataProperties(
      OWLDataPropertyExpression property) {
    throw ofData(property);
  }

  @Override
  public final NodeSet<OWLClass> getDataPropertyDomains(OWLDataProperty property, boolean direct) {
    throw new UnsupportedEntailmentTypeException(
        FACTORY.getOWLDataPropertyDomainAxiom(property, SOME_CLASS));
  }

  @Override
  public final NodeSet<OWLClass> getTypes(OWLNamedIndividual individual, boolean direct) {
    throw new UnsupportedEntailmentTypeException(
        FACTORY.getOWLClassAssertionAxiom(SOME_CLASS, individual));
  }

  @Override
  public final NodeSet<OWLNamedIndividual> getInstances(OWLClassExpression type, boolean direct) {
    throw new UnsupportedEntailmentTypeException(
        FACTORY.getOWLClassAssertionAxiom(type, FACTORY.getOWLNamedIndividual(ANY)));
  }
}
