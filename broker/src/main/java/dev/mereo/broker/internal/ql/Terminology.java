package dev.mereo.broker.internal.ql;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.graph.Traverser;
import dev.mereo.entailment.internal.schema.KnownVocabularies;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/**
 * Holds the inclusions of an ontology, and derives what follows from them. Safe for concurrent
 * reading.
 */
public final class Terminology {
  /**
   * An axiom that goes beyond OWL 2 QL, and the classes and properties that it mentions. With none,
   * it may bear on anything.
   */
  public record UnsupportedAxiom(String construct, Set<Node> symbols) {}

  private final SetMultimap<Concept, Concept> superclasses = LinkedHashMultimap.create();
  private final SetMultimap<Role, Role> superRoles = LinkedHashMultimap.create();
  private final SetMultimap<Concept, Concept> disjointClasses = LinkedHashMultimap.create();
  private final SetMultimap<Role, Role> disjointRoles = LinkedHashMultimap.create();
  private final Set<Role> reflexive = new LinkedHashSet<>();
  private final Set<Role> irreflexive = new HashSet<>();
  private final List<UnsupportedAxiom> unsupportedAxioms = new ArrayList<>();
  private final Map<Concept, Set<Concept>> classClosures = new ConcurrentHashMap<>();
  private final Map<Role, Set<Role>> roleClosures = new ConcurrentHashMap<>();

  Terminology() {}

  void include(Concept narrower, Concept wider) {
    superclasses.put(narrower, wider);
  }

  void include(Role narrower, Role wider) {
    superRoles.put(narrower, wider);
    superRoles.put(narrower.inverse(), wider.inverse());
  }

  void separate(Concept one, Concept other) {
    disjointClasses.put(one, other);
  }

  void separate(Role one, Role other) {
    disjointRoles.put(one, other);
    disjointRoles.put(one.inverse(), other.inverse());
  }

  void makeReflexive(Role role, boolean isAlways) {
    (isAlways ? reflexive : irreflexive).addAll(List.of(role, role.inverse()));
    if (isAlways) {
      include(Concept.THING, new Concept.Some(role));
      include(Concept.THING, new Concept.Some(role.inverse()));
    }
  }

  void add(UnsupportedAxiom axiom) {
    unsupportedAxioms.add(axiom);
  }

  public List<UnsupportedAxiom> unsupportedAxioms() {
    return unsupportedAxioms;
  }

  /** The role itself, and all that it implies. */
  public Set<Role> above(Role role) {
    return roleClosures.computeIfAbsent(role, start -> walk(start, this::directlyAbove));
  }

  /** The vocabularies that Mereo knows count here as they do in a query. */
  private Stream<Role> directlyAbove(Role role) {
    Stream<Role> known =
        KnownVocabularies.find(role.property().toString()).stream()
            .flatMap(mapping -> mapping.constraint().implied().stream())
            .map(property -> new Role(NodeFactory.createURI(property.iri()), role.isInverse()));
    return Stream.concat(superRoles.get(role).stream(), known);
  }

  /** The concept itself, and all that it implies. */
  public Set<Concept> above(Concept concept) {
    return classClosures.computeIfAbsent(concept, start -> walk(start, this::directlyAbove));
  }

  private Stream<Concept> directlyAbove(Concept concept) {
    Stream<Concept> stated = superclasses.get(concept).stream();
    if (concept instanceof Concept.Successor successor) {
      return Stream.of(new Concept.Some(successor.role()));
    }
    return concept instanceof Concept.Some some
        ? Stream.concat(stated, above(some.role()).stream().map(Concept.Some::new))
        : stated;
  }

  private static <T> Set<T> walk(T start, Function<T, Stream<T>> next) {
    return ImmutableSet.copyOf(
        Traverser.<T>forGraph(one -> next.apply(one).toList()).breadthFirst(start));
  }

  /** The other roles that an axiom makes imply one. */
  public List<Role> below(Role role) {
    return superRoles.keySet().stream()
        .filter(other -> !other.equals(role) && above(other).contains(role))
        .toList();
  }

  /** The other concepts that an axiom about them makes imply one. */
  public List<Concept> below(Concept concept) {
    return Stream.concat(
            superclasses.keySet().stream(), superRoles.keySet().stream().map(Concept.Some::new))
        .filter(other -> !other.equals(concept) && above(other).contains(concept))
        .distinct()
        .toList();
  }

  /** The roles that everything has to itself. */
  public Set<Role> reflexive() {
    return reflexive;
  }

  /** Whether nothing can be of all of some concepts, which must hold all that they imply. */
  public boolean clash(Set<Concept> concepts) {
    return concepts.contains(Concept.NOTHING) || clash(concepts, disjointClasses);
  }

  /** The same for the roles from one thing to another, or to itself. */
  public boolean clash(Set<Role> roles, boolean isLoop) {
    return clash(roles, disjointRoles) || (isLoop && !Collections.disjoint(roles, irreflexive));
  }

  private static <T> boolean clash(Set<T> all, SetMultimap<T, T> disjoint) {
    return all.stream().anyMatch(one -> !Collections.disjoint(disjoint.get(one), all));
  }
}
