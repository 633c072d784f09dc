package dev.mereo.owl;

import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.owl.internal.OntologyLoader;
import java.nio.file.Path;
import java.util.List;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;

/**
 * Loads ontologies as the commands read them: from local files alone, with no connection.
 *
 * <p>It declares the properties that RDF leaves undeclared. Prefer it for Turtle: OWLAPI's own
 * parser reads an escaped line break in a literal as "n", which spoils a geometry. OWLAPI's Rio and
 * OBO parsers are not included.
 */
public final class Ontologies {
  private Ontologies() {}

  /**
   * One anonymous ontology with the axioms of some files and of all that they import. An import is
   * met by a given file with that ontology IRI, or by the {@code catalog-v001.xml} beside the file
   * that has it. GeoSPARQL needs no file.
   *
   * @throws OWLOntologyCreationException if a file is malformed, or an import has no file
   */
  public static OWLOntology load(Path... files) throws OWLOntologyCreationException {
    return load(List.of(files), List.of());
  }

  /**
   * As {@link #load(Path...)}, with XML catalogues that are asked first.
   *
   * @throws OWLOntologyCreationException if a file is malformed, or an import has no file
   */
  public static OWLOntology load(List<Path> files, List<Path> catalogues)
      throws OWLOntologyCreationException {
    try {
      List<OWLAxiom> axioms = OntologyLoader.load(files, catalogues);
      OWLOntology ontology = OWLManager.createOWLOntologyManager().createOntology();
      ontology.addAxioms(axioms);
      return ontology;
    } catch (InputException e) {
      throw new OWLOntologyCreationException(String.valueOf(e.getMessage()), e);
    }
  }
}
