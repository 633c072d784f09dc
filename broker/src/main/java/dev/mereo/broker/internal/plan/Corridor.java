package dev.mereo.broker.internal.plan;

import dev.mereo.broker.internal.containment.Background;
import dev.mereo.broker.internal.containment.Model;
import dev.mereo.broker.internal.ql.Role;
import dev.mereo.broker.internal.query.Branch;
import dev.mereo.broker.internal.query.Condition;
import dev.mereo.calculus.TopologicalProperty;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;

/**
 * Where the places lie that a proof of a topological pattern can pass through. One of containment
 * has only places that meet both of its ends. Any other may lead anywhere.
 */
final class Corridor {
  private static final Var PLACE = Var.alloc("place");
  private static final Node INTERSECTS =
      NodeFactory.createURI(TopologicalProperty.SF_INTERSECTS.iri());

  private final Condition.Link link;
  private final Background background;
  private final Model way;

  Corridor(Condition.Link link, Background background) {
    this.link = link;
    this.background = background;
    boolean isNested =
        background.implying(Role.of(link.property())).stream()
            .allMatch(Corridor::needsOnlyContainment);
    List<Condition> meetings =
        link.terms().stream()
            .filter(end -> isNested && end.isURI())
            .<Condition>map(end -> new Condition.Link(PLACE, INTERSECTS, end))
            .toList();
    way = new Model(new Branch(List.of(), meetings), background);
  }

  /** That a part is tangential is shown by something outside the whole. */
  private static boolean needsOnlyContainment(TopologicalProperty property) {
    return switch (property) {
      case SF_WITHIN, SF_CONTAINS, EH_INSIDE, EH_CONTAINS, RCC8_NTPP, RCC8_NTPPI -> true;
      default -> false;
    };
  }

  /** How each source's statements stand to the pattern, which is one of a branch. */
  Offers offers(List<Prototype> prototypes, Model whole) {
    Offers offers = new Offers();
    for (Prototype prototype : prototypes) {
      for (Condition.Link own : prototype.branch().only(Condition.Link.class)) {
        if (prototype.model().statesTopology(own)) {
          offers.consider(prototype, one -> fit(one.branch(), own, whole));
        }
      }
    }
    return offers;
  }

  private Fit fit(Branch prototype, Condition.Link own, Model whole) {
    List<Node> open = own.variables().toList();
    if (!open.isEmpty()
        && open.stream().noneMatch(end -> fit(prototype, end, PLACE, way).helps())) {
      return Fit.APART;
    }
    return open.stream()
            .anyMatch(
                end ->
                    link.terms().stream()
                        .anyMatch(term -> fit(prototype, end, term, whole) == Fit.ALL))
        ? Fit.ALL
        : Fit.SOME;
  }

  private Fit fit(Branch prototype, Node own, Node term, Model model) {
    return Fit.of(prototype, List.of(List.of(own, term)), model, background);
  }
}
