package dev.mereo.sources.internal.views;

import dev.mereo.sources.internal.BlankNodes;
import dev.mereo.sources.internal.Matches;
import dev.mereo.sources.internal.Selection;
import dev.mereo.sources.internal.Source;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** The triples that a mapping makes of the tables of one store. */
public final class View extends Source {
  private final Store store;
  private final List<Rule> rules;
  private final BlankNodes blankNodes;

  public View(Store store, List<Rule> rules, BlankNodes blankNodes) {
    super(store.name());
    this.store = store;
    this.rules = rules;
    this.blankNodes = blankNodes;
  }

  List<Rule> rulesFor(Selection selection) {
    return rules.stream().filter(rule -> rule.mayMatch(selection)).toList();
  }

  private Stream<Assembly> scansFor(Selection selection) {
    return rulesFor(selection).stream()
        .map(rule -> new Assembly(List.of(new Assembly.Part(rule, Triple.ANY, selection))));
  }

  @Override
  public Set<Node> evidentPredicates() {
    Set<Node> predicates = new LinkedHashSet<>();
    for (Rule rule : rules) {
      if (rule.predicate() instanceof TermMap.Constant constant) {
        predicates.add(constant.term());
      }
    }
    return predicates;
  }

  @Override
  protected boolean mayHave(Node term) {
    return blankNodes.admit(term);
  }

  @Override
  protected Set<Node> probe(List<Node> predicates) {
    return predicates.stream()
        .filter(predicate -> rules.stream().anyMatch(rule -> rule.predicate().mayGive(predicate)))
        .collect(Collectors.toSet());
  }

  @Override
  protected long count(Selection selection) {
    return scansFor(selection).mapToLong(Assembly::count).sum();
  }

  @Override
  protected void fetch(Selection selection, Matches matches) {
    scansFor(selection)
        .takeWhile(unused -> !matches.areEnough())
        .forEach(scan -> scan.run(matches::offer, matches::areEnough));
  }

  @Override
  public void close() {
    store.close();
    super.close();
  }
}
