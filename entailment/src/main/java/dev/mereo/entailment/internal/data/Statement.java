package dev.mereo.entailment.internal.data;

/**
 * A triple as its file states it, with terms as full IRIs.
 *
 * @param line where the object ends, or {@link Triples#NO_LINE}
 * @param shortForm the three terms with the file's own prefixes
 */
public record Statement(
    String subject, String predicate, String object, String file, int line, String shortForm) {
  /** The file and, where it is known, the line. */
  public String location() {
    return line == Triples.NO_LINE ? file : file + ":" + line;
  }
}
