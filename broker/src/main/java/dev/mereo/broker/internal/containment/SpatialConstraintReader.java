package dev.mereo.broker.internal.containment;

import dev.mereo.broker.internal.containment.SmallNetwork.Fact;
import dev.mereo.broker.internal.ql.Concept;
import dev.mereo.broker.internal.ql.Role;
import dev.mereo.broker.internal.query.Condition;
import dev.mereo.broker.internal.query.ConjunctiveQuery;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.entailment.internal.data.EncodedGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Finds what the patterns and filters of a branch say of places and geometries. */
final class SpatialConstraintReader {
  /** How many implied places take part in topology. */
  private static final int MOST_IMPLIED_PLACES = 24;

  private static final Role SERIALISATION = geo("hasSerialization");
  private static final Role DEFAULT_GEOMETRY = geo("hasDefaultGeometry");

  private static final Map<String, DimensionType> DIMENSIONS =
      Map.of(
          "Point",
          DimensionType.POINT,
          "MultiPoint",
          DimensionType.POINTS,
          "Curve",
          DimensionType.LINE,
          "MultiCurve",
          DimensionType.LINE,
          "Surface",
          DimensionType.REGION,
          "MultiSurface",
          DimensionType.REGION);

  private final BackgroundKnowledge background;
  private final Individuals individuals;
  private boolean hasMorePlaces;

  SpatialConstraintReader(BackgroundKnowledge background, Individuals individuals) {
    this.background = background;
    this.individuals = individuals;
  }

  static boolean leadsToAGeometry(Set<Role> roles) {
    return roles.contains(SERIALISATION) || roles.contains(geo("hasGeometry"));
  }

  /** Whether the ontology implies more places than were read. */
  boolean hasMorePlaces() {
    return hasMorePlaces;
  }

  private static Role geo(String name) {
    return Role.of(NodeFactory.createURI(TopologicalProperty.NAMESPACE + name));
  }

  SpatialConstraints read(ConjunctiveQuery branch) {
    List<Fact> facts = new ArrayList<>();
    Set<Node> literals = new HashSet<>();
    List<Fact> presumed = new ArrayList<>();
    for (Condition.Relates call : branch.only(Condition.Relates.class)) {
      facts.add(new Fact(call.first(), call.property(), call.second()));
    }
    branch.conditions().stream()
        .filter(Condition::isSpatialFilter)
        .flatMap(Condition::variables)
        .forEach(literals::add);
    List<Node> queue = new ArrayList<>(branch.terms());
    int most = queue.size() + MOST_IMPLIED_PLACES;
    for (int i = 0; i < queue.size(); i++) {
      Node term = queue.get(i);
      for (BackgroundKnowledge.Arc arc : individuals.around(term)) {
        List<Fact> own = factsOf(term, arc, literals);
        if (!own.isEmpty()
            && individuals.isImplied(arc.target())
            && !queue.contains(arc.target())) {
          hasMorePlaces |= queue.size() == most;
          Optional.of(arc.target()).filter(unused -> queue.size() < most).ifPresent(queue::add);
        }
        (isOnlyPresumed(arc) ? presumed : facts)
            .addAll(queue.contains(arc.target()) ? own : List.of());
      }
    }
    return new SpatialConstraints(
        background,
        facts.stream().distinct().toList(),
        presumed.stream().distinct().toList(),
        branch.only(Condition.Distance.class),
        literals,
        this::declaredDimension);
  }

  /** Whether it leads to a geometry or a literal that may not be the whole of its owner. */
  private boolean isOnlyPresumed(BackgroundKnowledge.Arc arc) {
    Set<Role> roles = background.terminology().above(arc.role());
    return (roles.contains(SERIALISATION) || roles.contains(DEFAULT_GEOMETRY))
        && Stream.concat(Stream.of(arc.target()), individuals.targets(arc.target(), SERIALISATION))
            .flatMap(term -> background.geometryOf(term).stream())
            .noneMatch(geometry -> geometry.dimension() > 0);
  }

  private List<Fact> factsOf(Node term, BackgroundKnowledge.Arc arc, Set<Node> literals) {
    Set<Role> roles = background.terminology().above(arc.role());
    Node other = arc.target();
    if (roles.contains(SERIALISATION)
        && (other.isVariable() || background.geometryOf(other).isPresent())
        && !other.isURI()) {
      literals.add(other);
      return List.of(new Fact(term, TopologicalProperty.SF_EQUALS, other));
    }
    if (term.isLiteral() || other.isLiteral()) {
      return List.of();
    }
    return roles.stream()
        .flatMap(
            role ->
                role.equals(DEFAULT_GEOMETRY)
                    ? Stream.of(TopologicalProperty.SF_EQUALS)
                    : role.topological().stream())
        .map(property -> new Fact(term, property, other))
        .toList();
  }

  private Optional<DimensionType> declaredDimension(Node term) {
    return individuals.conceptsOf(term).stream()
        .flatMap(
            concept ->
                concept instanceof Concept.Named named
                    ? Stream.of(named.name().toString())
                    : Stream.empty())
        .filter(iri -> EncodedGraph.GEOMETRY_TYPES.stream().anyMatch(iri::startsWith))
        .flatMap(iri -> Stream.ofNullable(DIMENSIONS.get(iri.substring(iri.indexOf('#') + 1))))
        .min(Comparator.naturalOrder());
  }
}
