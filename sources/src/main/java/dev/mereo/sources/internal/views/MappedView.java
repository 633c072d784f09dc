package dev.mereo.sources.internal.views;

import dev.mereo.sources.internal.BlankNodes;
import dev.mereo.sources.internal.MatchCollector;
import dev.mereo.sources.internal.RemoteSource;
import dev.mereo.sources.internal.TripleSelection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Presents the tables of one store as the triples that a mapping makes of them. */
public final class MappedView extends RemoteSource {
  private final TableStore store;
  private final List<TripleRule> rules;
  private final BlankNodes blankNodes;

  public MappedView(TableStore store, List<TripleRule> rules, BlankNodes blankNodes) {
    super(store.name());
    this.store = store;
    this.rules = rules;
    this.blankNodes = blankNodes;
  }

  List<TripleRule> rulesFor(TripleSelection selection) {
    return rules.stream().filter(rule -> rule.mayMatch(selection)).toList();
  }

  private Stream<ScanBuilder> scansFor(TripleSelection selection) {
    return rulesFor(selection).stream()
        .map(rule -> new ScanBuilder(List.of(new ScanBuilder.Part(rule, Triple.ANY, selection))));
  }

  @Override
  public Set<Node> evidentPredicates() {
    Set<Node> predicates = new LinkedHashSet<>();
    for (TripleRule rule : rules) {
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
  protected long count(TripleSelection selection) {
    return scansFor(selection).mapToLong(ScanBuilder::count).sum();
  }

  @Override
  protected void fetch(TripleSelection selection, MatchCollector matches) {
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
