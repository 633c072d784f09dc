package dev.mereo.broker.internal.plan;

import dev.mereo.broker.internal.ql.Concept;
import dev.mereo.broker.internal.ql.Role;
import dev.mereo.broker.internal.ql.Terminology;
import dev.mereo.broker.internal.query.Condition;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;

/** Finds the other patterns under which a source may have the matches of one. */
final class AlternativePatterns {
  /** For an end that the pattern itself does not have. */
  static final Var OTHER = Var.alloc("?other");

  private AlternativePatterns() {}

  static boolean isOneOfThe24(Condition pattern) {
    return pattern instanceof Condition.Link link
        && Role.of(link.property()).topological().isPresent();
  }

  /**
   * Itself and all that it implies. A loop is opened, since a source of all pairs has those too.
   */
  static Stream<Condition> wider(Condition pattern, Terminology terminology) {
    if (pattern instanceof Condition.Link link) {
      Node object = link.object().equals(link.subject()) ? OTHER : link.object();
      return Stream.concat(
              Stream.of(pattern),
              terminology.above(Role.of(link.property())).stream()
                  .<Condition>map(
                      role ->
                          role.isInverse()
                              ? new Condition.Link(object, role.property(), link.subject())
                              : new Condition.Link(link.subject(), role.property(), object)))
          .distinct();
    }
    Condition.Member member = (Condition.Member) pattern;
    return terminology.above(new Concept.Named(member.type())).stream()
        .flatMap(
            concept ->
                concept instanceof Concept.Named named
                    ? Stream.of(new Condition.Member(member.term(), named.name()))
                    : Stream.empty());
  }

  /**
   * A topological property whose domain or range gives a class, and so gives it by inference too.
   */
  static Optional<Condition.Link> topologyBehind(Condition.Member member, Terminology terminology) {
    return terminology.below(new Concept.Named(member.type())).stream()
        .flatMap(
            concept ->
                concept instanceof Concept.Some some
                    ? some.role().topological().stream()
                    : Stream.empty())
        .findFirst()
        .map(
            property ->
                new Condition.Link(member.term(), NodeFactory.createURI(property.iri()), OTHER));
  }
}
