package dev.mereo.sources.internal.views;

import dev.mereo.sources.internal.TripleSelection;
import java.util.List;
import java.util.Optional;

/**
 * Makes one triple for each row of a table.
 *
 * @param parent if there is one, the object comes from each of its rows that joins
 * @param location the file and line, for messages
 */
public record TripleRule(
    LogicalTable table,
    TermMap subject,
    TermMap predicate,
    TermMap object,
    Optional<Parent> parent,
    String location) {
  /** Another table, and the columns of the two that must be equal, in pairs. */
  public record Parent(LogicalTable table, List<Column> childColumns, List<Column> columns) {}

  /** Of the subject, the predicate and the object. */
  List<TermMap> maps() {
    return List.of(subject, predicate, object);
  }

  boolean mayMatch(TripleSelection selection) {
    return predicate.mayGiveAnyOf(selection.predicates())
        && subject.mayGiveAnyOf(selection.subjects())
        && object.mayGiveAnyOf(selection.objects());
  }

  /** Whether its triples can be had in a join that its store makes. */
  boolean canJoin() {
    return table.store().canJoin()
        && parent.stream().allMatch(other -> other.table().store().equals(table.store()));
  }
}
