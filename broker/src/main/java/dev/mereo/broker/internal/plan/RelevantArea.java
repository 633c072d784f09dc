package dev.mereo.broker.internal.plan;

import dev.mereo.broker.internal.containment.BackgroundKnowledge;
import dev.mereo.broker.internal.containment.CanonicalModel;
import dev.mereo.broker.internal.ql.Role;
import dev.mereo.broker.internal.query.Condition;
import dev.mereo.broker.internal.query.ConjunctiveQuery;
import dev.mereo.calculus.TopologicalProperty;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;

/**
 * Bounds the area of the places that a justification of a topological pattern can pass through. One
 * of containment has only places that meet both of its ends. Any other may lead anywhere.
 */
final class RelevantArea {
  private static final Var PLACE = Var.alloc("place");
  private static final Node INTERSECTS =
      NodeFactory.createURI(TopologicalProperty.SF_INTERSECTS.iri());

  private final Condition.Link link;
  private final BackgroundKnowledge background;
  private final CanonicalModel way;

  RelevantArea(Condition.Link link, BackgroundKnowledge background) {
    this.link = link;
    this.background = background;
    boolean isNested =
        background.implying(Role.of(link.property())).stream()
            .allMatch(RelevantArea::needsOnlyContainment);
    List<Condition> meetings =
        link.terms().stream()
            .filter(end -> isNested && end.isURI())
            .<Condition>map(end -> new Condition.Link(PLACE, INTERSECTS, end))
            .toList();
    way = new CanonicalModel(new ConjunctiveQuery(List.of(), meetings), background);
  }

  /** That a part is tangential is shown by something outside the whole. */
  private static boolean needsOnlyContainment(TopologicalProperty property) {
    return switch (property) {
      case SF_WITHIN, SF_CONTAINS, EH_INSIDE, EH_CONTAINS, RCC8_NTPP, RCC8_NTPPI -> true;
      default -> false;
    };
  }

  /** How each source's statements stand to the pattern, which is one of a branch. */
  CandidateSources candidates(List<Prototype> prototypes, CanonicalModel whole) {
    CandidateSources candidates = new CandidateSources();
    for (Prototype prototype : prototypes) {
      for (Condition.Link own : prototype.branch().only(Condition.Link.class)) {
        if (prototype.model().statesTopology(own)) {
          candidates.consider(prototype, one -> match(one.branch(), own, whole));
        }
      }
    }
    return candidates;
  }

  private PrototypeMatch match(
      ConjunctiveQuery prototype, Condition.Link own, CanonicalModel whole) {
    List<Node> open = own.variables().toList();
    if (!open.isEmpty()
        && open.stream().noneMatch(end -> match(prototype, end, PLACE, way).helps())) {
      return PrototypeMatch.APART;
    }
    return open.stream()
            .anyMatch(
                end ->
                    link.terms().stream()
                        .anyMatch(term -> match(prototype, end, term, whole) == PrototypeMatch.ALL))
        ? PrototypeMatch.ALL
        : PrototypeMatch.SOME;
  }

  private PrototypeMatch match(
      ConjunctiveQuery prototype, Node own, Node term, CanonicalModel model) {
    return PrototypeMatch.of(prototype, List.of(List.of(own, term)), model, background);
  }
}
