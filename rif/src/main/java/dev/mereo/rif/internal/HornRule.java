package dev.mereo.rif.internal;

import dev.mereo.rif.internal.syntax.RifException;
import dev.mereo.rif.internal.syntax.SourcePosition;
import java.util.List;
import java.util.Optional;

/**
 * Represents a safe rule whose body is a conjunction. A fact has no conditions.
 *
 * @param id the IRI that annotates the rule, or else its nearest group that has one
 * @param head frames and positional atoms, all of which follow from the body
 */
public record HornRule(
    Optional<String> id, String source, int line, int column, List<Atom> head, List<Atom> body) {
  public HornRule {
    head = List.copyOf(head);
    body = List.copyOf(body);
  }

  RifException error(String cause) {
    return new SourcePosition(source, line, column)
        .error("the rule " + id.map(iri -> "<" + iri + "> ").orElse("") + cause);
  }

  /** The file and line where the rule starts. */
  public String location() {
    return source + ":" + line;
  }

  /** What a derivation calls the rule. */
  public String name() {
    return id.orElseGet(this::location);
  }
}
