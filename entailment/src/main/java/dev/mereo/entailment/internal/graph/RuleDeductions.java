package dev.mereo.entailment.internal.graph;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.mereo.Entailment;
import dev.mereo.entailment.internal.data.GraphOperations;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.rdfs.InferenceStep;
import dev.mereo.entailment.internal.version.StatedGraph;
import dev.mereo.rif.internal.Firing;
import dev.mereo.rif.internal.HornRule;
import dev.mereo.rif.internal.RuleSet;
import dev.mereo.rif.internal.syntax.RifException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;

/**
 * Derives what the user's rules add to a graph. The rules and the reasoner take turns, each reading
 * what the other found, until the rules find nothing that the reasoner can use.
 *
 * <p>More facts can make the reasoner say less: a place turns out to be a line, or a statement to
 * be in a conflict. So the rules first run without topology, and a conclusion is withdrawn when
 * what it rests on no longer holds.
 *
 * <p>One that defeats its own premise stays, so that a check reports it.
 */
final class RuleDeductions {
  private static final int MOST_TURNS = 1000;

  /**
   * A conclusion that keeps coming back defeats its own premise. It then stays, for a check to see.
   */
  private static final int MOST_WITHDRAWALS = 2;

  private final Map<Triple, Firing> firings = new LinkedHashMap<>();
  private final Map<Triple, Integer> withdrawals = new HashMap<>();
  private final Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
  private VersionState version = new VersionState();

  /**
   * Runs the rules.
   *
   * @throws InputException if they do not come to an end
   */
  RuleDeductions(ReasonerSetup setup, StatedGraph stated) {
    boolean showsTopology = false;
    for (int turn = 1; ; turn++) {
      RuleInputGraph view =
          new RuleInputGraph(setup, stated.with(asStated()), version, showsTopology);
      if (showsTopology && withdrawUnfounded(view.graph())) {
        version = new VersionState();
        continue;
      }
      Map<Triple, Firing> found = derive(setup, view);
      found
          .keySet()
          .removeIf(
              triple ->
                  firings.containsKey(triple) || GraphOperations.hasTerms(view.graph(), triple));
      firings.putAll(found);
      found.keySet().forEach(graph::add);
      if (!found.keySet().stream().map(Triple::getPredicate).allMatch(view.predicates()::isInert)) {
        version = new VersionState();
        if (turn >= MOST_TURNS) {
          throw new InputException(
              "%s: the rule still derives new triples after %,d turns with the reasoner"
                  .formatted(found.values().iterator().next().rule().location(), MOST_TURNS));
        }
      } else if (view.hasHidden()) {
        showsTopology = true;
      } else {
        return;
      }
    }
  }

  private static Map<Triple, Firing> derive(ReasonerSetup setup, RuleInputGraph view) {
    RuleSet rules = setup.rules();
    try {
      Map<Triple, Firing> found =
          new LinkedHashMap<>(
              rules
                  .with(
                      setup.entailment() == Entailment.NONE
                          ? List.of()
                          : RdfsBridgeRules.between(
                              rules.rules(), view.schema(), view.predicates()))
                  .derive(view.graph()));
      found.values().removeIf(firing -> RdfsBridgeRules.isBridge(firing.rule()));
      return found;
    } catch (RifException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  private boolean withdrawUnfounded(Graph known) {
    ListMultimap<Triple, Triple> dependants = ArrayListMultimap.create();
    firings.forEach(
        (triple, firing) -> firing.premises().forEach(premise -> dependants.put(premise, triple)));
    List<Triple> lost =
        new ArrayList<>(
            dependants.keySet().stream().filter(premise -> !known.contains(premise)).toList());
    int before = firings.size();
    for (int i = 0; i < lost.size(); i++) {
      for (Triple triple : dependants.get(lost.get(i))) {
        if (withdrawals.getOrDefault(triple, 0) < MOST_WITHDRAWALS
            && firings.remove(triple) != null) {
          withdrawals.merge(triple, 1, Integer::sum);
          graph.delete(triple);
          lost.add(triple);
        }
      }
    }
    return firings.size() < before;
  }

  /** Reports give a deduced triple at the file and line of its rule. */
  StatedGraph asStated() {
    return new StatedGraph(
        graph,
        sink -> {
          String source = null;
          for (Map.Entry<Triple, Firing> entry : firings.entrySet()) {
            HornRule rule = entry.getValue().rule();
            if (!rule.source().equals(source)) {
              source = rule.source();
              sink.beginDerived(source);
            }
            sink.triple(Quad.defaultGraphIRI, entry.getKey(), rule.line());
          }
        });
  }

  /** That of the graph with the deductions in it. */
  VersionState version() {
    return version;
  }

  Optional<InferenceStep> explain(Triple triple) {
    return Optional.ofNullable(firings.get(triple))
        .map(firing -> new InferenceStep(firing.rule().name(), firing.premises()));
  }
}
