package dev.mereo.broker;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;

/**
 * Says whether every answer of one query, A, is an answer of another, B.
 *
 * @param columns after a yes, the column of A for each of B. It is empty if A has no answer.
 * @param mappings after a yes, one for each alternative of A that can have answers: the term for
 *     each variable of B. A blank node is something that the ontology says exists.
 * @param explanation one sentence, which after any other outcome names what is in the way
 */
public record Verdict(
    Outcome outcome, Map<Var, Var> columns, List<Map<Var, Node>> mappings, String explanation) {
  /** Undecided means that there is no proof, and that something was met which might give one. */
  public enum Outcome {
    YES,
    NO,
    UNDECIDED
  }

  public Verdict {
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    mappings =
        mappings.stream()
            .<Map<Var, Node>>map(
                mapping -> Collections.unmodifiableMap(new LinkedHashMap<>(mapping)))
            .toList();
  }

  @Override
  public String toString() {
    return outcome.name().toLowerCase(Locale.ROOT) + ": " + explanation;
  }
}
