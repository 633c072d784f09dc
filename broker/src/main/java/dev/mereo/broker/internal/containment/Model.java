package dev.mereo.broker.internal.containment;

import dev.mereo.broker.internal.containment.Scene.Fact;
import dev.mereo.broker.internal.ql.Concept;
import dev.mereo.broker.internal.ql.Role;
import dev.mereo.broker.internal.query.Branch;
import dev.mereo.broker.internal.query.Condition;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.entailment.internal.data.Corpus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.function.FunctionEnvBase;

/** A branch as data, with all that follows from it. It is for one thread at a time. */
public final class Model {
  /** How many implied places take part in topology. */
  private static final int MOST_IMPLIED_PLACES = 24;

  private static final Role SERIALISATION = geo("hasSerialization");
  private static final Role DEFAULT_GEOMETRY = geo("hasDefaultGeometry");

  private static final Map<String, Kind> KINDS =
      Map.of(
          "Point",
          Kind.POINT,
          "MultiPoint",
          Kind.POINTS,
          "Curve",
          Kind.LINE,
          "MultiCurve",
          Kind.LINE,
          "Surface",
          Kind.REGION,
          "MultiSurface",
          Kind.REGION);

  private final Branch branch;
  private final Background background;
  private final Individuals individuals;

  private final Space space;
  private final boolean isImpossible;
  private boolean hasMorePlaces;

  public Model(Branch branch, Background background) {
    this.branch = branch;
    this.background = background;
    this.individuals = new Individuals(branch, background);

    this.space = readSpace();
    boolean isSpaceless = space.isImpossible();
    if (!isSpaceless) {
      addInferredRoles();
    }
    isImpossible =
        isSpaceless
            || Stream.concat(
                    branch.terms().stream(), individuals.samplesBelow(branch.terms()).stream())
                .anyMatch(individuals::isImpossible)
            || branch.conditions().stream().anyMatch(this::isRefuted);
  }

  private static Role geo(String name) {
    return Role.of(NodeFactory.createURI(TopologicalProperty.NAMESPACE + name));
  }

  private Space readSpace() {
    List<Fact> facts = new ArrayList<>();
    Set<Node> literals = new HashSet<>();
    List<Fact> presumed = new ArrayList<>();
    for (Condition.Relates call : branch.only(Condition.Relates.class)) {
      facts.add(new Fact(call.first(), call.property(), call.second()));
    }
    branch.conditions().stream()
        .filter(
            condition ->
                condition instanceof Condition.Relates || condition instanceof Condition.Distance)
        .flatMap(Condition::variables)
        .forEach(literals::add);
    List<Node> queue = new ArrayList<>(branch.terms());
    int most = queue.size() + MOST_IMPLIED_PLACES;
    for (int i = 0; i < queue.size(); i++) {
      Node term = queue.get(i);
      for (Background.Arc arc : individuals.around(term)) {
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
    return new Space(
        background,
        facts.stream().distinct().toList(),
        presumed.stream().distinct().toList(),
        branch.only(Condition.Distance.class),
        literals,
        this::declaredKind);
  }

  /** Whether it leads to a geometry or a literal that may not be the whole of its owner. */
  private boolean isOnlyPresumed(Background.Arc arc) {
    Set<Role> roles = background.terminology().above(arc.role());
    return (roles.contains(SERIALISATION) || roles.contains(DEFAULT_GEOMETRY))
        && Stream.concat(Stream.of(arc.target()), individuals.targets(arc.target(), SERIALISATION))
            .flatMap(term -> background.shapeOf(term).stream())
            .noneMatch(shape -> shape.dimension() > 0);
  }

  private List<Fact> factsOf(Node term, Background.Arc arc, Set<Node> literals) {
    Set<Role> roles = background.terminology().above(arc.role());
    Node other = arc.target();
    if (roles.contains(SERIALISATION)
        && (other.isVariable() || background.shapeOf(other).isPresent())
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

  private Optional<Kind> declaredKind(Node term) {
    return individuals.conceptsOf(term).stream()
        .flatMap(
            concept ->
                concept instanceof Concept.Named named
                    ? Stream.of(named.name().toString())
                    : Stream.empty())
        .filter(iri -> Corpus.GEOMETRY_TYPES.stream().anyMatch(iri::startsWith))
        .flatMap(iri -> Stream.ofNullable(KINDS.get(iri.substring(iri.indexOf('#') + 1))))
        .min(Comparator.naturalOrder());
  }

  /** So that the domains, ranges and super-properties of the 24 apply to what is inferred. */
  private void addInferredRoles() {
    List<Node> places = space.nodes().stream().filter(space::isPlace).toList();
    for (Node first : places) {
      for (Node second : places) {
        space
            .between(first, second)
            .forEach(property -> individuals.connect(first, geo(property.localName()), second));
      }
    }
  }

  private boolean isRefuted(Condition condition) {
    if (condition instanceof Condition.Compares test) {
      return test.term().isConcrete()
          ? evaluate(test.threshold().on(test.term())).equals(Optional.of(false))
          : holds(new Condition.Compares(test.term(), test.threshold().opposite())).isProven();
    }
    return condition instanceof Condition.Other other
        && evaluate(other.expression()).equals(Optional.of(false));
  }

  /** The value of a filter that has no variable left, and calls nothing that is unknown. */
  private Optional<Boolean> evaluate(Expr filter) {
    return filter.getVarsMentioned().isEmpty()
            && !filter.toString().contains("_:")
            && !callsExtension(filter)
        ? Optional.of(filter.isSatisfied(BindingFactory.empty(), new FunctionEnvBase()))
        : Optional.empty();
  }

  private static boolean callsExtension(Expr expression) {
    return expression instanceof E_Function
        || (expression instanceof ExprFunction call
            && call.getArgs().stream().anyMatch(Model::callsExtension));
  }

  public Branch branch() {
    return branch;
  }

  /** Whether no consistent data gives the branch an answer. */
  public boolean isImpossible() {
    return isImpossible;
  }

  /** Whether one of its patterns says how two places lie. */
  public boolean statesTopology(Condition.Link link) {
    return background.terminology().above(Role.of(link.property())).stream()
        .anyMatch(role -> role.topological().isPresent());
  }

  public boolean hasGeometries() {
    return branch.only(Condition.Link.class).stream()
        .anyMatch(
            link ->
                !Collections.disjoint(
                    background.terminology().above(Role.of(link.property())),
                    List.of(SERIALISATION, geo("hasGeometry"))));
  }

  boolean isImplied(Node term) {
    return individuals.isImplied(term);
  }

  /** Whether a condition on its own terms follows. */
  Truth holds(Condition condition) {
    if (condition instanceof Condition.Member member) {
      return Truth.of(
          individuals.conceptsOf(member.term()).contains(new Concept.Named(member.type())));
    }
    if (condition instanceof Condition.Link link) {
      return holds(link.subject(), Role.of(link.property()), link.object());
    }
    if (branch.conditions().contains(condition)) {
      return Truth.PROVEN;
    }
    if (condition.terms().stream().anyMatch(Node::isBlank)) {
      return Truth.OPEN;
    }
    if (condition instanceof Condition.Compares test) {
      return test.term().isConcrete()
          ? Truth.of(evaluate(test.threshold().on(test.term())).orElse(false))
          : Truth.of(
              branch.only(Condition.Compares.class).stream()
                  .anyMatch(
                      own ->
                          own.term().equals(test.term())
                              && own.threshold().implies(test.threshold())));
    }
    if (condition instanceof Condition.Other other) {
      boolean isTurned =
          other.expression() instanceof E_NotEquals pair
              && branch
                  .conditions()
                  .contains(new Condition.Other(new E_NotEquals(pair.getArg2(), pair.getArg1())));
      return isTurned
          ? Truth.PROVEN
          : evaluate(other.expression())
              .map(Truth::of)
              .orElse(Truth.doubtful("such a FILTER is only compared by its form"));
    }
    if (lacksAShape(condition)) {
      return Truth.doubtful("it has a constant that is empty or no geometry");
    }
    if (!condition.terms().stream().allMatch(space::isGeometry)) {
      return Truth.OPEN;
    }
    return condition instanceof Condition.Relates call
        ? space.holds(call.first(), call.property(), call.second())
        : space.holds((Condition.Distance) condition);
  }

  private boolean lacksAShape(Condition call) {
    return (call instanceof Condition.Relates || call instanceof Condition.Distance)
        && call.terms().stream()
            .anyMatch(term -> term.isLiteral() && background.shapeOf(term).isEmpty());
  }

  private Truth holds(Node subject, Role role, Node object) {
    Truth truth = Truth.of(individuals.targets(subject, role).anyMatch(object::equals));
    for (TopologicalProperty property : background.implying(role)) {
      truth =
          truth.or(
              () ->
                  space.isPlace(subject) && space.isPlace(object)
                      ? space.holds(subject, property, object)
                      : Truth.OPEN);
    }
    return truth;
  }

  /** At least every term that one has a role to. */
  Stream<Node> targets(Node term, Role role) {
    Stream<Node> stated = individuals.targets(term, role);
    return background.implying(role).isEmpty() || !space.isPlace(term)
        ? stated
        : Stream.of(stated, space.nodes().stream(), background.allPlaces().stream())
            .flatMap(Function.identity())
            .distinct();
  }

  /** Every term that has a name, or stands for something that may. */
  List<Node> named() {
    return Stream.concat(branch.terms().stream(), background.individuals()).distinct().toList();
  }

  List<Node> samplesBelow(List<Node> terms) {
    return individuals.samplesBelow(terms);
  }

  /** The classes and properties that hold of its own terms, or of what they imply. */
  public Set<Node> symbols() {
    Set<Node> symbols = new HashSet<>();
    for (Node term :
        Stream.concat(branch.terms().stream(), individuals.samplesBelow(branch.terms()).stream())
            .toList()) {
      for (Concept concept : individuals.conceptsOf(term)) {
        if (concept instanceof Concept.Named named) {
          symbols.add(named.name());
        } else if (concept instanceof Concept.Some some) {
          symbols.add(some.role().property());
        }
      }
    }
    return symbols;
  }

  /** Why more may follow than is known here, whatever is asked. */
  Optional<String> doubt(Set<Node> asked, PrefixMapping prefixes) {
    Set<Node> symbols = symbols();
    symbols.addAll(asked);
    symbols.addAll(branch.terms());
    return branch.only(Condition.Other.class).stream()
        .map(other -> "the FILTER " + other.show(prefixes) + " is only compared by its form")
        .findFirst()
        .or(
            () ->
                branch.conditions().stream()
                    .filter(this::lacksAShape)
                    .findFirst()
                    .map(
                        call ->
                            call.show(prefixes) + " has a constant that is empty or no geometry"))
        .or(
            () ->
                Optional.of("an import of the ontology has not been read")
                    .filter(unused -> !background.isWhole()))
        .or(
            () ->
                background.terminology().excesses().stream()
                    .filter(excess -> excess.symbols().isEmpty())
                    .findFirst()
                    .map(
                        excess ->
                            "the ontology has "
                                + excess.construct()
                                + ", which is beyond OWL 2 QL"))
        .or(
            () ->
                background.terminology().excesses().stream()
                    .flatMap(
                        excess ->
                            excess.symbols().stream()
                                .filter(symbols::contains)
                                .map(
                                    symbol ->
                                        "the ontology has %s about %s, which is beyond OWL 2 QL"
                                            .formatted(
                                                excess.construct(),
                                                Condition.show(symbol, prefixes))))
                    .min(Comparator.naturalOrder()))
        .or(
            () ->
                Optional.of("the ontology implies more places than are reasoned over")
                    .filter(unused -> hasMorePlaces));
  }
}
