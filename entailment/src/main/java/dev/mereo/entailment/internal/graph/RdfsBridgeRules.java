package dev.mereo.entailment.internal.graph;

import dev.mereo.entailment.internal.rdfs.RdfsSchema;
import dev.mereo.entailment.internal.schema.PredicateSemantics;
import dev.mereo.rif.internal.Atom;
import dev.mereo.rif.internal.HornRule;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.vocabulary.RDF;

/**
 * Makes <em>bridge rules</em>: the RDFS steps that lead from the conclusion of one user's rule to
 * the condition of another. With them the rule engine follows such a recursion itself, and sees if
 * it has no end. They save turns, and add nothing that the turns would not.
 */
final class RdfsBridgeRules {
  private static final String SOURCE = "RDFS";
  private static final Var SUBJECT = Var.alloc("s");
  private static final Var OBJECT = Var.alloc("o");

  private RdfsBridgeRules() {}

  static List<HornRule> between(
      List<HornRule> rules, RdfsSchema schema, PredicateSemantics predicates) {
    Set<Triple> read = patterns(rules, HornRule::body).collect(Collectors.toSet());
    return patterns(rules, HornRule::head)
        .filter(
            head -> head.getPredicate().isURI() && !predicates.isTopological(head.getPredicate()))
        .flatMap(
            head ->
                schema.consequences(head).stream()
                    .filter(next -> !next.equals(head) && read.contains(general(next)))
                    .map(
                        next ->
                            new HornRule(
                                Optional.empty(),
                                SOURCE,
                                0,
                                0,
                                List.of(atom(next)),
                                List.of(atom(head)))))
        .toList();
  }

  static boolean isBridge(HornRule rule) {
    return rule.line() == 0 && rule.source().equals(SOURCE);
  }

  private static Stream<Triple> patterns(
      List<HornRule> rules, Function<HornRule, List<Atom>> part) {
    return rules.stream()
        .flatMap(rule -> part.apply(rule).stream())
        .filter(Atom.Frame.class::isInstance)
        .map(
            atom ->
                general(
                    Triple.create(atom.terms().get(0), atom.terms().get(1), atom.terms().get(2))))
        .distinct();
  }

  /** Keeps only the property, and the class of a membership. */
  private static Triple general(Triple pattern) {
    boolean isMembership =
        pattern.getPredicate().equals(RDF.Nodes.type) && pattern.getObject().isConcrete();
    return Triple.create(
        SUBJECT, pattern.getPredicate(), isMembership ? pattern.getObject() : OBJECT);
  }

  private static Atom atom(Triple pattern) {
    return new Atom.Frame(pattern.getSubject(), pattern.getPredicate(), pattern.getObject());
  }
}
