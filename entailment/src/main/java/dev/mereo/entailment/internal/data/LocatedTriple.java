package dev.mereo.entailment.internal.data;

import java.util.List;
import org.apache.jena.graph.Triple;

/**
 * Holds a triple as its file states it, with terms as full IRIs and a literal as its text.
 *
 * @param number its position among the triples of the encoded graph
 * @param line where the object ends, or {@link TripleTable#NO_LINE}
 * @param shortForm the three terms with the file's own prefixes
 * @param isNegated whether the data says that the triple does not hold
 * @param stated the triple, or else those that say it in another form
 */
public record LocatedTriple(
    int number,
    Triple triple,
    String subject,
    String predicate,
    String object,
    String file,
    int line,
    String shortForm,
    boolean isNegated,
    List<Triple> stated) {
  /** The file and, where it is known, the line. */
  public String location() {
    return location(file, line);
  }

  public static String location(String file, long line) {
    return line < 1 ? file : file + ":" + line;
  }
}
