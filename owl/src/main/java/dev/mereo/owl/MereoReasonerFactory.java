package dev.mereo.owl;

import dev.mereo.owl.internal.AssertionReasoner;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.AxiomNotInProfileException;
import org.semanticweb.owlapi.reasoner.BufferingMode;
import org.semanticweb.owlapi.reasoner.OWLReasonerConfiguration;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;
import org.semanticweb.owlapi.reasoner.SimpleConfiguration;

/**
 * Makes {@link MereoReasoner}s. A conflict or an entailment that one finds always holds. Where an
 * ignored axiom could change any other answer, it throws {@link AxiomNotInProfileException}, unless
 * the factory is {@link #lenient}.
 */
public final class MereoReasonerFactory implements OWLReasonerFactory {
  private final boolean isLenient;

  public MereoReasonerFactory() {
    this(false);
  }

  private MereoReasonerFactory(boolean isLenient) {
    this.isLenient = isLenient;
  }

  /**
   * A factory whose reasoners answer with what they find, as the commands do. "Consistent" and "not
   * entailed" then mean only that nothing else follows from the honoured axioms, and values may be
   * missing.
   */
  public static MereoReasonerFactory lenient() {
    return new MereoReasonerFactory(true);
  }

  @Override
  public String getReasonerName() {
    return AssertionReasoner.NAME;
  }

  @Override
  public MereoReasoner createReasoner(OWLOntology ontology) {
    return createReasoner(ontology, new SimpleConfiguration());
  }

  @Override
  public MereoReasoner createReasoner(OWLOntology ontology, OWLReasonerConfiguration config) {
    return new AssertionReasoner(ontology, config, BufferingMode.BUFFERING, isLenient);
  }

  @Override
  public MereoReasoner createNonBufferingReasoner(OWLOntology ontology) {
    return createNonBufferingReasoner(ontology, new SimpleConfiguration());
  }

  @Override
  public MereoReasoner createNonBufferingReasoner(
      OWLOntology ontology, OWLReasonerConfiguration config) {
    return new AssertionReasoner(ontology, config, BufferingMode.NON_BUFFERING, isLenient);
  }
}
