package dev.mereo.entailment.internal.output.html;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.entailment.internal.data.LocatedTriple;
import dev.mereo.entailment.internal.output.html.ConflictEdge.Ground;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.entailment.internal.report.RelationPhrase;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.core.TopologicalRelation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/**
 * Recovers the places of a conflict, and the steps between them, from its statements. A conflict
 * lists the grounds of each step together, so memberships and geometries pair off as they come.
 */
final class ConflictGraph {
  private final Reasoning reasoning;
  private final List<LocatedTriple> statements;
  private final Map<Node, ConflictPlace> places = new LinkedHashMap<>();
  private final List<ConflictEdge> steps = new ArrayList<>();
  private final Map<ConflictPlace, List<ConflictEdge>> stepsByPlace = new HashMap<>();

  /** The positions of the statements that are no step by themselves. */
  private final List<Integer> grounds = new ArrayList<>();

  ConflictGraph(Reasoning reasoning, List<LocatedTriple> statements) {
    this.reasoning = reasoning;
    this.statements = statements;
    for (int row = 0; row < statements.size(); row++) {
      List<PropertyConstraint> constraints =
          reasoning.dataSummary().constraints(statements.get(row));
      if (constraints.isEmpty()) {
        grounds.add(row);
      } else {
        Relation relation =
            constraints.stream()
                .map(PropertyConstraint::relation)
                .reduce(Relation.UNIVERSAL, Relation::intersect);
        addStatement(row, RelationPhrase.allOf(constraints).affirmed(), relation);
      }
    }
    addMemberships();
    addGeometryLinks();
    if (places.isEmpty()) {
      subjectOf(0);
    }
    addGeometries();
  }

  List<ConflictPlace> places() {
    return List.copyOf(places.values());
  }

  List<ConflictEdge> steps() {
    return steps;
  }

  List<ConflictEdge> stepsAt(ConflictPlace place) {
    return stepsByPlace.getOrDefault(place, List.of());
  }

  /** What the other steps demand of the two places of a step, the long way round. */
  Relation demandedOf(ConflictEdge step) {
    // A search, because the statement that makes a point a label may branch off the cycle.
    Map<ConflictPlace, Relation> reached = new HashMap<>(Map.of(step.from(), Relation.IDENTITY));
    Queue<ConflictPlace> queue = new ArrayDeque<>(reached.keySet());
    while (!queue.isEmpty()) {
      ConflictPlace place = queue.remove();
      Relation soFar = Objects.requireNonNull(reached.get(place));
      for (ConflictEdge next : stepsAt(place)) {
        if (!next.equals(step) && !reached.containsKey(next.otherThan(place))) {
          reached.put(next.otherThan(place), soFar.compose(next.relationFrom(place)));
          queue.add(next.otherThan(place));
        }
      }
    }
    return reached.getOrDefault(step.to(), Relation.UNIVERSAL);
  }

  private void addStatement(int row, String words, Relation relation) {
    ConflictPlace from = subjectOf(row);
    ConflictPlace to = place(object(row), statements.get(row).object());
    add(new ConflictEdge(from, to, Ground.STATEMENT, words, relation, List.of(row)));
  }

  private void addMemberships() {
    Map<String, Node> unpaired = new HashMap<>();
    List<Node> candidates =
        Stream.concat(grounds.stream().map(this::subject), places.keySet().stream())
            .distinct()
            .toList();
    for (Node node : candidates) {
      for (String type : reasoning.dataSummary().memberships(node).keySet()) {
        Node other = membership(node, type).contains(-1) ? null : unpaired.putIfAbsent(type, node);
        if (other != null) {
          unpaired.remove(type);
          List<Integer> first = membership(other, type);
          List<Integer> second = membership(node, type);
          add(
              new ConflictEdge(
                  place(other, statements.get(first.get(0)).subject()),
                  place(node, statements.get(second.get(0)).subject()),
                  Ground.PARTITION,
                  reasoning.dataSummary().shorten(type),
                  Relation.of(Rcc8.DC, Rcc8.EC),
                  Stream.concat(first.stream(), second.stream()).toList()));
        }
      }
    }
  }

  /** The rows that make a node a member, with -1 for each that the conflict lacks. */
  private List<Integer> membership(Node node, String type) {
    return reasoning.dataSummary().memberships(node).getOrDefault(type, List.of()).stream()
        .map(statements::indexOf)
        .toList();
  }

  /** A geometry that does not stand for its feature, such as a label point, is a place too. */
  private void addGeometryLinks() {
    for (int row : grounds) {
      boolean isApart =
          reasoning.dataSummary().geometry(subject(row)).isEmpty()
              && (reasoning.dataSummary().geometry(object(row)).isPresent()
                  || places.containsKey(object(row)));
      if (isApart) {
        boolean isLabel =
            reasoning
                .dataSummary()
                .geometry(object(row))
                .filter(s -> s.dimension() == 0)
                .isPresent();
        addStatement(
            row,
            "has the geometry",
            isLabel ? TopologicalProperty.SF_CONTAINS.relation() : Relation.IDENTITY);
      }
    }
  }

  /**
   * Geometries close the gaps of a cycle. Any beyond those only give the dimensions of their
   * places.
   */
  private void addGeometries() {
    Map<ConflictPlace, List<Integer>> open = new LinkedHashMap<>();
    for (int row : grounds) {
      if (object(row).isLiteral()) {
        grounds.stream()
            .filter(other -> other == row || object(other).equals(subject(row)))
            .forEach(
                other ->
                    Optional.ofNullable(places.get(subject(other)))
                        .filter(place -> place.geometry().isPresent())
                        .ifPresent(place -> open.putIfAbsent(place, List.of(other, row))));
      }
    }
    if (open.size() > 2) {
      open.keySet().removeIf(place -> stepsAt(place).size() > 1);
    }
    List<Map.Entry<ConflictPlace, List<Integer>>> ends = List.copyOf(open.entrySet());
    for (int i = 1; i < ends.size(); i += 2) {
      ConflictPlace from = ends.get(i - 1).getKey();
      ConflictPlace to = ends.get(i).getKey();
      PlanarGeometry first = from.geometry().orElseThrow();
      PlanarGeometry second = to.geometry().orElseThrow();
      if (first.isComparableTo(second)) {
        TopologicalRelation topologicalRelation = first.relate(second);
        add(
            new ConflictEdge(
                from,
                to,
                Ground.SHAPES,
                RelationPhrase.strongest(topologicalRelation.properties())
                    .map(RelationPhrase::affirmed)
                    .orElse(""),
                Relation.of(topologicalRelation.base()),
                Stream.of(i - 1, i).flatMap(end -> ends.get(end).getValue().stream()).toList()));
      }
    }
  }

  private void add(ConflictEdge step) {
    steps.add(step);
    Stream.of(step.from(), step.to())
        .distinct()
        .forEach(end -> stepsByPlace.computeIfAbsent(end, unused -> new ArrayList<>()).add(step));
  }

  private ConflictPlace subjectOf(int row) {
    return place(subject(row), statements.get(row).subject());
  }

  private ConflictPlace place(Node node, String written) {
    String term = node.isURI() ? reasoning.dataSummary().shorten(node.getURI()) : written;
    String name = reasoning.dataSummary().label(node).orElse(term.replaceFirst("^:(?=.)", ""));
    ConflictPlace place =
        new ConflictPlace(name, term, reasoning.dataSummary().geometry(node), places.size());
    return places.computeIfAbsent(node, unused -> place);
  }

  private Node subject(int row) {
    return statements.get(row).triple().getSubject();
  }

  private Node object(int row) {
    return statements.get(row).triple().getObject();
  }
}
