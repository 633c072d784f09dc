package dev.mereo;

import dev.mereo.base.internal.UserAction;
import dev.mereo.entailment.internal.data.LocatedTriple;
import dev.mereo.entailment.internal.data.PredicateMapping;
import dev.mereo.entailment.internal.report.ExplainedConflict;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;

/**
 * A statement, and where it was made.
 *
 * @param triples the one triple, or the several that make it in another form, as in a reification
 * @param source the file, the rule file that derived it, or the option or known vocabulary behind a
 *     mapping or a partition
 * @param line that on which it ends, counted from 1. A model and the binary syntaxes have none.
 * @param text the statement with its file's own prefixes
 */
public record LocatedStatement(List<Triple> triples, String source, OptionalInt line, String text) {
  /** Copies the list. */
  public LocatedStatement {
    triples = List.copyOf(triples);
  }

  static LocatedStatement of(LocatedTriple statement) {
    return new LocatedStatement(
        statement.stated(),
        statement.file(),
        statement.line() < 1 ? OptionalInt.empty() : OptionalInt.of(statement.line()),
        statement.shortForm());
  }

  static List<LocatedStatement> of(
      List<LocatedTriple> statements, List<PredicateMapping> mappings, List<String> partitions) {
    return Stream.of(
            statements.stream().map(LocatedStatement::of),
            mappings.stream()
                .map(
                    m ->
                        option(
                            m.asAxiom(), m.originInWords(), m.predicate() + "=" + m.constraint())),
            partitions.stream()
                .map(
                    type ->
                        option(
                            ExplainedConflict.partitionAxiom(type),
                            UserAction.PARTITION.words(),
                            type)))
        .flatMap(some -> some)
        .toList();
  }

  private static LocatedStatement option(Triple axiom, String source, String text) {
    return new LocatedStatement(List.of(axiom), source, OptionalInt.empty(), text);
  }

  /** Such as {@code towns.ttl:14 :Basel geo:sfWithin :Switzerland}. */
  @Override
  public String toString() {
    return LocatedTriple.location(source, line.orElse(0)) + " " + text;
  }
}
