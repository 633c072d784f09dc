package dev.mereo.broker.internal.containment;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import dev.mereo.broker.internal.containment.BackgroundKnowledge.Arc;
import dev.mereo.broker.internal.ql.Concept;
import dev.mereo.broker.internal.ql.Role;
import dev.mereo.broker.internal.ql.Terminology;
import dev.mereo.broker.internal.query.Condition;
import dev.mereo.broker.internal.query.ConjunctiveQuery;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/**
 * Holds the individuals of one branch and of the ontology, with their classes and roles. What an
 * axiom says must exist is a blank node below its owner, made when it is first looked at.
 */
final class Individuals {
  private record Origin(Node parent, Concept.Successor successor) {}

  private final BackgroundKnowledge background;
  private final Terminology terminology;
  private final Map<Node, Set<Concept>> stated = new HashMap<>();
  private final Map<Node, Set<Arc>> arcs = new HashMap<>();
  private final Map<Node, Set<Concept>> concepts = new HashMap<>();
  private final Map<Origin, Node> children = new HashMap<>();
  private final Map<Node, Origin> origins = new HashMap<>();

  Individuals(ConjunctiveQuery branch, BackgroundKnowledge background) {
    this.background = background;
    this.terminology = background.terminology();
    branch
        .only(Condition.Member.class)
        .forEach(member -> statedOf(member.term()).add(new Concept.Named(member.type())));
    branch
        .only(Condition.Link.class)
        .forEach(link -> connect(link.subject(), Role.of(link.property()), link.object()));
  }

  private Set<Concept> statedOf(Node term) {
    return stated.computeIfAbsent(
        term,
        unused ->
            isNamed(term)
                ? background
                    .typesOf(term)
                    .map(Concept.Named::new)
                    .collect(Collectors.toCollection(LinkedHashSet::new))
                : new LinkedHashSet<>());
  }

  private Set<Arc> arcsOf(Node term) {
    return arcs.computeIfAbsent(
        term, unused -> new LinkedHashSet<>(isNamed(term) ? background.arcsOf(term) : List.of()));
  }

  private boolean isNamed(Node term) {
    return term.isConcrete() && !isImplied(term);
  }

  void connect(Node subject, Role role, Node object) {
    arcsOf(subject).add(new Arc(role, object));
    arcsOf(object).add(new Arc(role.inverse(), subject));
    concepts.remove(subject);
    concepts.remove(object);
  }

  /** Whether it has no name, and is there only because an axiom says so. */
  boolean isImplied(Node term) {
    return origins.containsKey(term);
  }

  /** All that it is a member of. */
  Set<Concept> conceptsOf(Node term) {
    return concepts.computeIfAbsent(
        term,
        unused -> {
          Set<Concept> all = new LinkedHashSet<>();
          Stream.concat(
                  statedOf(term).stream(),
                  arcsOf(term).stream().map(arc -> new Concept.Some(arc.role())))
              .forEach(concept -> all.addAll(terminology.above(concept)));
          if (isSurelyThing(term)) {
            all.addAll(terminology.above(Concept.THING));
          }
          return all;
        });
  }

  /** What is only ever an object may be a literal. */
  private boolean isSurelyThing(Node term) {
    return term.isURI()
        || statedOf(term).stream()
            .anyMatch(concept -> !concept.equals(Concept.THING) || !isImplied(term))
        || arcsOf(term).stream()
            .flatMap(arc -> terminology.above(arc.role()).stream())
            .anyMatch(
                role ->
                    !role.isInverse()
                        || terminology.above(new Concept.Some(role)).contains(Concept.THING));
  }

  /** What the axioms say that a term has a role to. */
  List<Node> childrenOf(Node term) {
    return conceptsOf(term).stream()
        .filter(Concept.Successor.class::isInstance)
        .map(concept -> new Origin(term, (Concept.Successor) concept))
        .toList()
        .stream()
        .map(origin -> children.computeIfAbsent(origin, this::create))
        .toList();
  }

  private Node create(Origin origin) {
    Node child = NodeFactory.createBlankNode();
    origins.put(child, origin);
    statedOf(child).add(origin.successor().filler());
    arcsOf(child).add(new Arc(origin.successor().role().inverse(), origin.parent()));
    arcsOf(origin.parent()).add(new Arc(origin.successor().role(), child));
    return child;
  }

  /** The roles that it has by statements and axioms, without those that they imply. */
  List<Arc> around(Node term) {
    childrenOf(term);
    Stream<Arc> loops =
        terminology.reflexive().stream()
            .filter(unused -> isSurelyThing(term))
            .map(role -> new Arc(role, term));
    return Stream.concat(arcsOf(term).stream(), loops).toList();
  }

  Stream<Node> targets(Node term, Role role) {
    return around(term).stream()
        .filter(arc -> terminology.above(arc.role()).contains(role))
        .map(Arc::target);
  }

  /** One implied individual for each axiom that applies anywhere below some terms. */
  List<Node> samplesBelow(Collection<Node> terms) {
    Set<Concept> seen = new HashSet<>();
    List<Node> queue = new ArrayList<>(terms);
    for (int i = 0; i < queue.size(); i++) {
      childrenOf(queue.get(i)).stream()
          .filter(child -> seen.add(Objects.requireNonNull(origins.get(child)).successor()))
          .forEach(queue::add);
    }
    return queue.subList(terms.size(), queue.size());
  }

  /** Whether the axioms rule out what is said of a term. */
  boolean isImpossible(Node term) {
    SetMultimap<Node, Role> roles = HashMultimap.create();
    around(term).forEach(arc -> roles.putAll(arc.target(), terminology.above(arc.role())));
    return terminology.clash(conceptsOf(term))
        || roles.keySet().stream()
            .anyMatch(other -> terminology.clash(roles.get(other), other.equals(term)));
  }
}
