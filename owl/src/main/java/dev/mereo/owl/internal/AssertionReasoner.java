package dev.mereo.owl.internal;

import static dev.mereo.owl.internal.OfflineOntologies.FACTORY;

import dev.mereo.MereoException;
import dev.mereo.base.internal.Cancellation;
import dev.mereo.owl.MereoReasoner;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.reasoner.BufferingMode;
import org.semanticweb.owlapi.reasoner.FreshEntitiesException;
import org.semanticweb.owlapi.reasoner.FreshEntityPolicy;
import org.semanticweb.owlapi.reasoner.IndividualNodeSetPolicy;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.Node;
import org.semanticweb.owlapi.reasoner.NodeSet;
import org.semanticweb.owlapi.reasoner.OWLReasonerConfiguration;
import org.semanticweb.owlapi.reasoner.ReasonerInternalException;
import org.semanticweb.owlapi.reasoner.ReasonerInterruptedException;
import org.semanticweb.owlapi.reasoner.ReasonerProgressMonitor;
import org.semanticweb.owlapi.reasoner.TimeOutException;
import org.semanticweb.owlapi.reasoner.UnsupportedEntailmentTypeException;
import org.semanticweb.owlapi.reasoner.impl.OWLNamedIndividualNode;
import org.semanticweb.owlapi.reasoner.impl.OWLNamedIndividualNodeSet;
import org.semanticweb.owlapi.util.Version;

/**
 * Implements OWLAPI's protocol around {@link OntologyAnswers}: changes, time-outs, interrupts and
 * policies.
 */
public final class AssertionReasoner extends UnsupportedQuestions implements MereoReasoner {
  public static final String NAME = "Mereo";

  private static final Set<AxiomType<?>> ENTAILMENTS =
      Set.of(
          AxiomType.OBJECT_PROPERTY_ASSERTION,
          AxiomType.NEGATIVE_OBJECT_PROPERTY_ASSERTION,
          AxiomType.SAME_INDIVIDUAL,
          AxiomType.DIFFERENT_INDIVIDUALS);

  private record State(Set<OWLAxiom> axioms, OntologyAnswers answers) {}

  private final OWLOntology root;
  private final OWLOntologyManager manager;
  private final OWLReasonerConfiguration config;
  private final BufferingMode mode;
  private final boolean isLenient;
  private final AxiomBuffer buffer;
  private final AtomicLong interrupts = new AtomicLong();
  private @Nullable State state;

  public AssertionReasoner(
      OWLOntology root, OWLReasonerConfiguration config, BufferingMode mode, boolean isLenient) {
    this.root = root;
    this.manager = root.getOWLOntologyManager();
    this.config = config;
    this.mode = mode;
    this.isLenient = isLenient;
    buffer = new AxiomBuffer(root, mode);
    manager.addOntologyChangeListener(buffer);
  }

  /** Puts a question within the time allowed. An interrupt ends only those that are under way. */
  private <T> T ask(Function<OntologyAnswers, T> question) {
    long start = System.nanoTime();
    long allowed = TimeUnit.MILLISECONDS.toNanos(getTimeOut());
    long earlier = interrupts.get();
    Set<OWLAxiom> axioms = buffer.axioms();
    try {
      return Cancellation.during(
          () -> interrupts.get() != earlier || System.nanoTime() - start > allowed,
          () -> answer(axioms, question));
    } catch (CancellationException e) {
      throw interrupts.get() == earlier
          ? new TimeOutException("no answer within " + getTimeOut() + " ms", e)
          : new ReasonerInterruptedException(e);
    } catch (MereoException e) {
      throw new ReasonerInternalException(String.valueOf(e.getMessage()), e);
    }
  }

  private synchronized <T> T answer(Set<OWLAxiom> axioms, Function<OntologyAnswers, T> question) {
    // The buffer keeps its set while nothing changes, and a set equals itself at no cost.
    if (state == null || !state.axioms().equals(axioms)) {
      ReasonerProgressMonitor monitor = config.getProgressMonitor();
      monitor.reasonerTaskStarted(ReasonerProgressMonitor.LOADING);
      try {
        state = new State(axioms, new OntologyAnswers(axioms, isLenient));
      } finally {
        monitor.reasonerTaskStopped();
      }
    }
    return question.apply(Objects.requireNonNull(state).answers());
  }

  /** Puts a question that needs consistent axioms, and that names some entities. */
  private <T> T ask(Collection<? extends OWLObject> named, Function<OntologyAnswers, T> question) {
    return ask(
        answers -> {
          answers.requireNoConflict();
          if (getFreshEntityPolicy() == FreshEntityPolicy.DISALLOW) {
            List<OWLEntity> fresh =
                named.stream().flatMap(OWLObject::signature).filter(answers::isFresh).toList();
            if (!fresh.isEmpty()) {
              throw new FreshEntitiesException(fresh);
            }
          }
          return question.apply(answers);
        });
  }

  @Override
  public boolean isConsistent() {
    return ask(OntologyAnswers::isConsistent);
  }

  @Override
  public List<Set<OWLAxiom>> getConflicts() {
    return ask(OntologyAnswers::conflicts);
  }

  @Override
  public Set<OWLAxiom> getIgnoredAxioms() {
    return ask(OntologyAnswers::ignored);
  }

  @Override
  public boolean isEntailmentCheckingSupported(AxiomType<?> type) {
    return ENTAILMENTS.contains(type);
  }

  @Override
  public boolean isEntailed(OWLAxiom axiom) {
    return isEntailed(Set.of(axiom));
  }

  @Override
  public boolean isEntailed(Set<? extends OWLAxiom> axioms) {
    for (OWLAxiom axiom : axioms) {
      if (!isEntailmentCheckingSupported(axiom.getAxiomType())) {
        throw new UnsupportedEntailmentTypeException(axiom);
      }
    }
    List<OWLAxiom> plain =
        axioms.stream()
            .<OWLAxiom>map(axiom -> axiom.getAxiomWithoutAnnotations())
            .sorted()
            .toList();
    return ask(plain, answers -> plain.stream().allMatch(answers::entails));
  }

  @Override
  public NodeSet<OWLNamedIndividual> getObjectPropertyValues(
      OWLNamedIndividual subject, OWLObjectPropertyExpression property) {
    return ask(
        List.of(subject, property),
        answers ->
            nodes(
                answers,
                answers.select(
                    any -> true,
                    value ->
                        FACTORY.getOWLObjectPropertyAssertionAxiom(property, subject, value))));
  }

  @Override
  public Set<OWLLiteral> getDataPropertyValues(
      OWLNamedIndividual subject, OWLDataProperty property) {
    return ask(List.of(subject, property), answers -> answers.literals(subject, property));
  }

  @Override
  public Node<OWLNamedIndividual> getSameIndividuals(OWLNamedIndividual individual) {
    return ask(
        List.of(individual),
        answers -> new OWLNamedIndividualNode(answers.names(individual).stream()));
  }

  @Override
  public NodeSet<OWLNamedIndividual> getDifferentIndividuals(OWLNamedIndividual individual) {
    return ask(
        List.of(individual),
        answers ->
            nodes(
                answers,
                answers.select(
                    other -> !other.equals(individual),
                    other -> FACTORY.getOWLDifferentIndividualsAxiom(individual, other))));
  }

  private NodeSet<OWLNamedIndividual> nodes(
      OntologyAnswers answers, List<OWLNamedIndividual> individuals) {
    boolean byName = getIndividualNodeSetPolicy() == IndividualNodeSetPolicy.BY_NAME;
    OWLNamedIndividualNodeSet nodes = new OWLNamedIndividualNodeSet();
    individuals.stream()
        .collect(Collectors.groupingBy(one -> byName ? one : answers.identity(one)))
        .values()
        .forEach(names -> nodes.addNode(new OWLNamedIndividualNode(names.stream())));
    return nodes;
  }

  /** Values are worked out on demand, since they grow with the square of the individuals. */
  @Override
  public void precomputeInferences(InferenceType... types) {
    ask(List.of(), OntologyAnswers::pairs);
  }

  @Override
  public boolean isPrecomputed(InferenceType type) {
    return false;
  }

  @Override
  public Set<InferenceType> getPrecomputableInferenceTypes() {
    return Set.of();
  }

  @Override
  public void interrupt() {
    interrupts.incrementAndGet();
  }

  @Override
  public void flush() {
    buffer.flush();
  }

  @Override
  public List<OWLOntologyChange> getPendingChanges() {
    return buffer.pending();
  }

  @Override
  public Set<OWLAxiom> getPendingAxiomAdditions() {
    return buffer.pending().isEmpty() ? Set.of() : buffer.additions();
  }

  @Override
  public Set<OWLAxiom> getPendingAxiomRemovals() {
    return buffer.pending().isEmpty() ? Set.of() : buffer.removals();
  }

  @Override
  public void dispose() {
    manager.removeOntologyChangeListener(buffer);
  }

  @Override
  public String getReasonerName() {
    return NAME;
  }

  @Override
  public Version getReasonerVersion() {
    return new Version(0, 1, 0, 0);
  }

  @Override
  public BufferingMode getBufferingMode() {
    return mode;
  }

  @Override
  public OWLOntology getRootOntology() {
    return root;
  }

  @Override
  public long getTimeOut() {
    return config.getTimeOut();
  }

  @Override
  public FreshEntityPolicy getFreshEntityPolicy() {
    return config.getFreshEntityPolicy();
  }

  @Override
  public IndividualNodeSetPolicy getIndividualNodeSetPolicy() {
    return config.getIndividualNodeSetPolicy();
  }
}
