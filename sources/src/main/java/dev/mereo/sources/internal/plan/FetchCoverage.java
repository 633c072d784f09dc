package dev.mereo.sources.internal.plan;

import dev.mereo.sources.internal.TermDomain;
import dev.mereo.sources.internal.TripleSelection;
import dev.mereo.sources.internal.ValueBounds;
import java.util.HashMap;
import java.util.Map;
import org.apache.jena.graph.Node;

/** Tracks what has been fetched of one source in full, so that it is not asked for again. */
final class FetchCoverage {
  private final Map<Node, TermDomain> subjects = new HashMap<>();
  private final Map<Node, TermDomain> objects = new HashMap<>();
  private boolean hasEverything;

  /** The part of a selection that may still be missing. */
  TripleSelection rest(TripleSelection selection) {
    if (hasEverything || selection.predicates().isAny()) {
      return hasEverything ? selection.withPredicates(TermDomain.NONE) : selection;
    }
    TermDomain open =
        selection
            .predicates()
            .filter(
                p ->
                    !done(subjects, p).includes(selection.subjects())
                        && !done(objects, p).includes(selection.objects()));
    return selection
        .withPredicates(open)
        .withSubjects(missing(selection.subjects(), subjects, open))
        .withObjects(missing(selection.objects(), objects, open));
  }

  private static TermDomain done(Map<Node, TermDomain> ends, Node predicate) {
    return ends.getOrDefault(predicate, TermDomain.NONE);
  }

  private static TermDomain missing(
      TermDomain wanted, Map<Node, TermDomain> ends, TermDomain predicates) {
    return wanted.isByValue()
        ? wanted
        : wanted.filter(
            term -> predicates.nodes().stream().anyMatch(p -> !done(ends, p).contains(term)));
  }

  /** Takes note of a selection of which every match has come. */
  void add(TripleSelection selection) {
    if (!selection.bounds().equals(ValueBounds.NONE) || selection.objects().isByValue()) {
      return;
    }
    if (selection.predicates().isAny()) {
      hasEverything |= selection.subjects().isAny() && selection.objects().isAny();
      return;
    }
    for (Node predicate : selection.predicates().nodes()) {
      if (selection.objects().isAny()) {
        subjects.merge(predicate, selection.subjects(), TermDomain::union);
      } else if (selection.subjects().isAny()) {
        objects.merge(predicate, selection.objects(), TermDomain::union);
      }
    }
  }
}
