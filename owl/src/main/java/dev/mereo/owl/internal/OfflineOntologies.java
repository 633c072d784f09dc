package dev.mereo.owl.internal;

import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLImportsDeclaration;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import uk.ac.manchester.cs.owl.owlapi.OWLDataFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyManagerImpl;
import uk.ac.manchester.cs.owl.owlapi.concurrent.NoOpReadWriteLock;

/**
 * Manages ontologies with no parser of its own and without loading imports, so it cannot connect.
 */
final class OfflineOntologies extends OWLOntologyManagerImpl {
  static final OWLDataFactory FACTORY = new OWLDataFactoryImpl();

  private static final long serialVersionUID = 1L;

  private OfflineOntologies(OWLDataFactory factory) {
    super(factory, new NoOpReadWriteLock());
  }

  static OWLOntology ontology() {
    return ontology(FACTORY);
  }

  /** An empty ontology, whose parsers will use the given factory. */
  static OWLOntology ontology(OWLDataFactory factory) {
    OfflineOntologies manager = new OfflineOntologies(factory);
    manager.getOntologyFactories().add(new OWLOntologyFactoryImpl(OWLOntologyImpl::new));
    manager.getOntologyConfigurator().withRemapAllAnonymousIndividualsIds(false);
    try {
      return manager.createOntology();
    } catch (OWLOntologyCreationException e) {
      throw new IllegalStateException("an empty ontology cannot be made", e);
    }
  }

  @Override
  public void makeLoadImportRequest(
      OWLImportsDeclaration declaration, OWLOntologyLoaderConfiguration configuration) {
    // The declaration stays in the ontology, and is resolved with those of all other files.
  }
}
