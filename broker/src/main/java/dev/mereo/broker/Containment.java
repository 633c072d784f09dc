package dev.mereo.broker;

import dev.mereo.MereoException;
import dev.mereo.broker.internal.containment.BackgroundKnowledge;
import dev.mereo.broker.internal.containment.ContainmentDecision;
import dev.mereo.broker.internal.fetch.LocalData;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.Query;
import org.apache.jena.rdf.model.InfModel;
import org.apache.jena.rdf.model.Model;

/**
 * Compares SELECT queries under an OWL 2 QL ontology, the 24 topological relations, geometry
 * constants and bounds on distances. Immutable, and safe for concurrent use.
 *
 * <pre>{@code
 * Verdict verdict = Containment.under(Path.of("places.owl")).test(narrow, wide);
 * }</pre>
 */
public final class Containment {
  private final BackgroundKnowledge background;

  private Containment(BackgroundKnowledge background) {
    this.background = background;
  }

  /**
   * Under the axioms and facts of some files, in any syntax of RDF or OWL, and of what they import.
   * With no file, only GeoSPARQL's own axioms count.
   *
   * @throws MereoException if a file cannot be read
   */
  public static Containment under(Path... ontologies) {
    return new Containment(new BackgroundKnowledge(LocalData.read(ontologies), false));
  }

  /** Under those of a model, which must not change afterwards. */
  public static Containment under(Model ontology) {
    Model stated = ontology instanceof InfModel inferring ? inferring.getRawModel() : ontology;
    return new Containment(new BackgroundKnowledge(stated.getGraph(), false));
  }

  /** Under those that the graphs of a dataset state now. */
  public static Containment under(Dataset ontology) {
    return new Containment(new BackgroundKnowledge(LocalData.of(ontology), false));
  }

  /**
   * The same for data in which a place is a region unless the query or the ontology says otherwise,
   * and has just the geometry of its literals.
   */
  public Containment presumingRegions() {
    return new Containment(background.presumingRegions());
  }

  /** Whether every answer of the first query is an answer of the second. */
  public Verdict test(Query first, Query second) {
    return test(first, second, "A", "B");
  }

  /** The same, with names by which the explanation calls the two queries. */
  public Verdict test(Query first, Query second, String firstName, String secondName) {
    return ContainmentDecision.of(first, second, background, List.of(firstName, secondName));
  }

  /**
   * How many conflicts the ontology's own topological statements have. Those in a conflict are not
   * used, so a verdict may then miss a containment.
   */
  public int conflictCount() {
    return background.conflictCount();
  }
}
