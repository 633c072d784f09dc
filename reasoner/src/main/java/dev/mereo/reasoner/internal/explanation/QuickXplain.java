package dev.mereo.reasoner.internal.explanation;

import dev.mereo.reasoner.internal.network.Chain.Link;
import dev.mereo.reasoner.internal.search.ConstraintProblem;
import dev.mereo.reasoner.internal.search.Solver;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds a minimal subset of some links that cannot all hold, by halving (Junker, "QuickXplain",
 * 2004). For k of n links that takes about 2k log(n/k) searches.
 */
public final class QuickXplain {
  private final List<Link> given;

  private QuickXplain(List<Link> assumptions) {
    this.given = new ArrayList<>(assumptions);
  }

  /** The assumptions are not part of the result. Earlier links are preferred. */
  public static List<Link> of(List<Link> links, List<Link> assumptions) {
    return new QuickXplain(assumptions).within(links, /* hasGrown= */ true);
  }

  private List<Link> within(List<Link> links, boolean hasGrown) {
    if (links.isEmpty() || (hasGrown && !canHold(given))) {
      return List.of();
    }
    if (links.size() == 1) {
      return links;
    }
    List<Link> first = links.subList(0, links.size() / 2);
    List<Link> ofSecond = assuming(first, links.subList(first.size(), links.size()));
    return Stream.concat(assuming(ofSecond, first).stream(), ofSecond.stream()).toList();
  }

  private List<Link> assuming(List<Link> more, List<Link> links) {
    given.addAll(more);
    List<Link> result = within(links, !more.isEmpty());
    given.subList(given.size() - more.size(), given.size()).clear();
    return result;
  }

  private static boolean canHold(List<Link> links) {
    Int2IntMap numbers = new Int2IntOpenHashMap();
    for (Link link : links) {
      numbers.putIfAbsent(link.from(), numbers.size());
      numbers.putIfAbsent(link.to(), numbers.size());
    }
    ConstraintProblem problem = new ConstraintProblem(numbers.size());
    links.forEach(
        link -> problem.narrow(numbers.get(link.from()), link.relation(), numbers.get(link.to())));
    return Solver.solve(problem).isPresent();
  }
}
