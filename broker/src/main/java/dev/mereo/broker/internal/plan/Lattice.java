package dev.mereo.broker.internal.plan;

import dev.mereo.broker.internal.containment.BackgroundKnowledge;
import dev.mereo.broker.internal.containment.CanonicalModel;
import dev.mereo.broker.internal.ql.Role;
import dev.mereo.broker.internal.query.Condition;
import dev.mereo.broker.internal.query.ConjunctiveQuery;
import dev.mereo.broker.internal.query.UnsupportedConstruct;
import dev.mereo.entailment.internal.data.InputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/**
 * Orders prototypes by containment, in which one with more columns can be below one with fewer.
 * Equivalent ones share a node.
 *
 * <p>It is kept as in the classification of a terminology (Baader, Hollunder, Nebel, Profitlich and
 * Franconi, 1994). A search goes from the top down: all below a node that is contained are too,
 * with no test. It is entered only at nodes that have the classes and properties of the query, so a
 * catalogue of unrelated prototypes costs little as well. Where those are many, the query is placed
 * first, and only the nodes below all that are above it are searched.
 */
public final class Lattice {
  /** A node of the lattice: some equivalent prototypes. */
  public static final class Vertex {
    private final List<Prototype> members = new ArrayList<>();
    private final Set<Vertex> above = new LinkedHashSet<>();
    private final Set<Vertex> below = new LinkedHashSet<>();

    private Vertex() {}

    public List<Prototype> members() {
      return members;
    }

    /** The nodes just above it. */
    public Set<Vertex> above() {
      return above;
    }
  }

  /** So many candidates cost less to test than a query costs to place. */
  private static final int FEW = 50;

  private final BackgroundKnowledge background;
  private final List<Vertex> nodes = new ArrayList<>();
  private final Map<Node, Set<Vertex>> bySymbol = new HashMap<>();
  private long tests;

  public Lattice(List<Prototype> prototypes, BackgroundKnowledge background) {
    this.background = background;
    prototypes.forEach(this::add);
  }

  public List<Vertex> nodes() {
    return nodes;
  }

  /** How many containments have been tested so far. */
  public long tests() {
    return tests;
  }

  private boolean isWithin(Prototype prototype, ConjunctiveQuery query) {
    tests++;
    try {
      return prototype.within(query, any -> true).isPresent();
    } catch (UnsupportedConstruct e) {
      throw new InputException(prototype.location() + ": this query has " + e.getMessage());
    }
  }

  private void add(Prototype prototype) {
    Set<Vertex> wider = wider(prototype);
    Set<Vertex> narrower = search(prototype.branch(), () -> wider);
    Optional<Vertex> same = wider.stream().filter(narrower::contains).findFirst();
    Vertex node = same.orElseGet(Vertex::new);
    node.members.add(prototype);
    prototype
        .model()
        .symbols()
        .forEach(
            symbol -> bySymbol.computeIfAbsent(symbol, unused -> new LinkedHashSet<>()).add(node));
    if (same.isPresent()) {
      return;
    }
    nodes.add(node);
    wider.stream()
        .filter(other -> Collections.disjoint(other.below, wider))
        .forEach(node.above::add);
    narrower.stream()
        .filter(other -> Collections.disjoint(other.above, narrower))
        .forEach(node.below::add);
    for (Vertex child : node.below) {
      child.above.stream().filter(wider::contains).forEach(parent -> parent.below.remove(child));
      child.above.removeAll(wider);
      child.above.add(node);
    }
    node.above.forEach(parent -> parent.below.add(node));
  }

  /** The nodes that a branch is within. */
  private Set<Vertex> wider(Prototype prototype) {
    Set<Node> symbols = prototype.model().symbols();
    Map<Vertex, Boolean> verdicts = new HashMap<>();
    return nodes.stream()
        .filter(node -> isAbove(node, prototype, symbols, verdicts))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** A node can be above a prototype only if all above it are. */
  private boolean isAbove(
      Vertex node, Prototype prototype, Set<Node> symbols, Map<Vertex, Boolean> verdicts) {
    Boolean verdict = verdicts.get(node);
    if (verdict == null) {
      ConjunctiveQuery own = node.members.get(0).branch();
      verdict =
          node.above.stream().allMatch(parent -> isAbove(parent, prototype, symbols, verdicts))
              && needs(own).allMatch(symbols::contains)
              && isWithin(prototype, own);
      verdicts.put(node, verdict);
    }
    return verdict;
  }

  /** The classes and properties that only a prototype's own patterns can give. */
  private Stream<Node> needs(ConjunctiveQuery query) {
    return Stream.concat(
        query.only(Condition.Member.class).stream()
            .filter(member -> member.term().isVariable())
            .map(Condition.Member::type),
        query.only(Condition.Link.class).stream()
            .filter(
                link ->
                    link.variables().findAny().isPresent()
                        && background.implying(Role.of(link.property())).isEmpty())
            .map(Condition.Link::property));
  }

  /** The nodes that have all of a query's classes and properties. */
  public Set<Vertex> candidates(ConjunctiveQuery query) {
    List<Set<Vertex>> lists =
        needs(query)
            .map(symbol -> bySymbol.getOrDefault(symbol, Set.of()))
            .sorted(Comparator.comparingInt(Set::size))
            .toList();
    Set<Vertex> candidates = new LinkedHashSet<>(lists.isEmpty() ? nodes : lists.get(0));
    lists.forEach(candidates::retainAll);
    return candidates;
  }

  /** Every prototype that is {@linkplain Prototype#within within} a query. */
  public List<Prototype> within(ConjunctiveQuery query) {
    Supplier<Set<Vertex>> wider =
        () -> {
          CanonicalModel model = new CanonicalModel(query, background);
          return model.isImpossible()
              ? Set.of()
              : wider(new Prototype(new CatalogueSource("", ""), model, "--query"));
        };
    return search(query, wider).stream().flatMap(node -> node.members.stream()).toList();
  }

  private static Set<Vertex> atOrBelow(Vertex top) {
    Set<Vertex> seen = new HashSet<>(List.of(top));
    for (Deque<Vertex> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
      open.remove().below.stream().filter(seen::add).forEach(open::add);
    }
    return seen;
  }

  /** What is within a query is also within each node that the query is within. */
  private Set<Vertex> search(ConjunctiveQuery query, Supplier<Set<Vertex>> wider) {
    Set<Vertex> candidates = candidates(query);
    if (candidates.size() > FEW) {
      Set<Vertex> above = wider.get();
      above.stream()
          .filter(node -> Collections.disjoint(node.below, above))
          .forEach(node -> candidates.retainAll(atOrBelow(node)));
    }
    Map<Vertex, Boolean> verdicts = new HashMap<>();
    return candidates.stream()
        .filter(node -> isBelow(node, query, candidates, verdicts))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private boolean isBelow(
      Vertex node, ConjunctiveQuery query, Set<Vertex> candidates, Map<Vertex, Boolean> verdicts) {
    Boolean verdict = verdicts.get(node);
    if (verdict == null) {
      verdict =
          node.above.stream()
                  .anyMatch(
                      parent ->
                          candidates.contains(parent)
                              && isBelow(parent, query, candidates, verdicts))
              || isWithin(node.members.get(0), query);
      verdicts.put(node, verdict);
    }
    return verdict;
  }
}
