package dev.mereo.broker.internal.containment;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.broker.internal.ql.Role;
import dev.mereo.broker.internal.query.Condition;
import dev.mereo.broker.internal.query.UnsupportedConstruct;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;

/**
 * Searches by backtracking for values of one branch's variables under which its conditions follow
 * in a {@link CanonicalModel}.
 */
public final class HomomorphismSearch {
  private static final int MOST_STEPS = 2_000_000;

  /** Which conditions a search accepts as met. */
  public enum Standard {
    /** Proven conditions, on terms that data could name. */
    NAMED,
    /** Proven conditions, also on what the axioms say exists. */
    PROVEN,
    /** Also those that are in doubt. */
    POSSIBLE
  }

  /** A condition of the branch that is not proven, and why it might follow all the same. */
  record Gap(Condition condition, Optional<String> doubt) {}

  private final CanonicalModel model;
  private final Standard standard;
  private final Map<Node, Collection<Node>> choices;
  private final Map<Node, Node> values = new LinkedHashMap<>();
  private final Deque<Gap> doubts = new ArrayDeque<>();
  private Predicate<Map<Node, Node>> isAccepted = any -> true;
  private Optional<Gap> furthest = Optional.empty();
  private int fewestLeft = Integer.MAX_VALUE;
  private int steps;

  /** For some variables, the choices give the only values that they may have. */
  public HomomorphismSearch(
      CanonicalModel model, Standard standard, Map<Node, Collection<Node>> choices) {
    this.model = model;
    this.standard = standard;
    this.choices = choices;
  }

  /**
   * The first match that passes a test. It can be asked once.
   *
   * @throws UnsupportedConstruct if the search takes too many steps
   */
  public Optional<Map<Node, Node>> find(
      List<Condition> conditions, Predicate<Map<Node, Node>> test) {
    isAccepted = test;
    return extend(conditions) ? Optional.of(values) : Optional.empty();
  }

  /**
   * After a match, a condition that it leaves in doubt. Else the one at which the search got
   * furthest.
   */
  Optional<Gap> gap() {
    return Optional.ofNullable(doubts.peekLast()).or(() -> furthest);
  }

  private boolean isKnown(Node term) {
    return !term.isVariable() || values.containsKey(term);
  }

  private Node valueOf(Node term) {
    return values.getOrDefault(term, term);
  }

  private boolean extend(List<Condition> left) {
    Cancellation.check();
    if (steps++ == MOST_STEPS) {
      throw new UnsupportedConstruct("more ways to match than are tried");
    }
    Optional<Condition> ready =
        left.stream()
            .filter(condition -> condition.terms().stream().allMatch(this::isKnown))
            .findFirst();
    if (ready.isPresent()) {
      return test(ready.get(), left);
    }
    for (Condition condition : left) {
      if (condition instanceof Condition.Link link
          && (isKnown(link.subject()) || isKnown(link.object()))) {
        boolean isForward = isKnown(link.subject());
        Node open = isForward ? link.object() : link.subject();
        Collection<Node> targets =
            choices.containsKey(open)
                ? choices.get(open)
                : model
                    .targets(
                        valueOf(isForward ? link.subject() : link.object()),
                        new Role(link.property(), !isForward))
                    .toList();
        note(new Gap(link, Optional.empty()), left.size());
        return tryEach(open, targets, left);
      }
    }
    Optional<Node> chosen =
        choices.keySet().stream().filter(variable -> !isKnown(variable)).findFirst();
    if (chosen.isPresent()) {
      return tryEach(chosen.get(), choices.getOrDefault(chosen.get(), List.of()), left);
    }
    return left.isEmpty() ? isAccepted.test(values) : startAnew(left);
  }

  private boolean test(Condition condition, List<Condition> left) {
    TruthValue truth = model.holds(condition.map(this::valueOf));
    Gap gap = new Gap(condition, truth.doubt());
    boolean isAssumed =
        !truth.isProven() && standard == Standard.POSSIBLE && truth.doubt().isPresent();
    if (!truth.isProven() && !isAssumed) {
      note(gap, left.size());
      return false;
    }
    if (isAssumed) {
      doubts.push(gap);
    }
    if (extend(left.stream().filter(other -> !other.equals(condition)).toList())) {
      return true;
    }
    if (isAssumed) {
      doubts.pop();
    }
    return false;
  }

  private void note(Gap gap, int left) {
    if (left < fewestLeft) {
      fewestLeft = left;
      furthest = Optional.of(gap);
    }
  }

  /**
   * For patterns that nothing known leads to. A match that lies wholly among implied individuals
   * can be moved so that its topmost is the sample of its axiom, but any variable may be that one.
   */
  private boolean startAnew(List<Condition> left) {
    List<Node> open =
        left.stream()
            .sorted(Comparator.comparing(condition -> !condition.isPattern()))
            .flatMap(Condition::variables)
            .filter(term -> !isKnown(term))
            .distinct()
            .toList();
    List<Node> named = model.named();
    note(new Gap(left.get(0), Optional.empty()), left.size());
    if (tryEach(open.get(0), named, left)) {
      return true;
    }
    List<Node> samples = standard == Standard.NAMED ? List.of() : model.samplesBelow(named);
    return open.stream().anyMatch(variable -> tryEach(variable, samples, left));
  }

  private boolean tryEach(Node variable, Collection<Node> candidates, List<Condition> left) {
    for (Node candidate : candidates) {
      if (standard != Standard.NAMED || !model.isImplied(candidate)) {
        values.put(variable, candidate);
        if (extend(left)) {
          return true;
        }
      }
    }
    values.remove(variable);
    return false;
  }
}
