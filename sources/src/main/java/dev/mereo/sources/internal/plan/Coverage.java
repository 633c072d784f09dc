package dev.mereo.sources.internal.plan;

import dev.mereo.sources.internal.Bounds;
import dev.mereo.sources.internal.Domain;
import dev.mereo.sources.internal.Selection;
import java.util.HashMap;
import java.util.Map;
import org.apache.jena.graph.Node;

/** What has been fetched of one source in full, so that it is not asked for again. */
final class Coverage {
  private final Map<Node, Domain> subjects = new HashMap<>();
  private final Map<Node, Domain> objects = new HashMap<>();
  private boolean hasEverything;

  /** The part of a selection that may still be missing. */
  Selection rest(Selection selection) {
    if (hasEverything || selection.predicates().isAny()) {
      return hasEverything ? selection.withPredicates(Domain.NONE) : selection;
    }
    Domain open =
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

  private static Domain done(Map<Node, Domain> ends, Node predicate) {
    return ends.getOrDefault(predicate, Domain.NONE);
  }

  private static Domain missing(Domain wanted, Map<Node, Domain> ends, Domain predicates) {
    return wanted.isByValue()
        ? wanted
        : wanted.filter(
            term -> predicates.nodes().stream().anyMatch(p -> !done(ends, p).contains(term)));
  }

  /** Takes note of a selection of which every match has come. */
  void add(Selection selection) {
    if (!selection.bounds().equals(Bounds.NONE) || selection.objects().isByValue()) {
      return;
    }
    if (selection.predicates().isAny()) {
      hasEverything |= selection.subjects().isAny() && selection.objects().isAny();
      return;
    }
    for (Node predicate : selection.predicates().nodes()) {
      if (selection.objects().isAny()) {
        subjects.merge(predicate, selection.subjects(), Domain::union);
      } else if (selection.subjects().isAny()) {
        objects.merge(predicate, selection.objects(), Domain::union);
      }
    }
  }
}
