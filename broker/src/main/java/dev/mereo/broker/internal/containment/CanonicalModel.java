package dev.mereo.broker.internal.containment;

import dev.mereo.broker.internal.ql.Concept;
import dev.mereo.broker.internal.ql.Role;
import dev.mereo.broker.internal.query.Condition;
import dev.mereo.broker.internal.query.ConjunctiveQuery;
import dev.mereo.calculus.TopologicalProperty;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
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

/**
 * Treats one branch of a query as data, and derives all that follows from it. It is for one thread
 * at a time.
 */
public final class CanonicalModel {
  private final ConjunctiveQuery branch;
  private final BackgroundKnowledge background;
  private final Individuals individuals;
  private final SpatialConstraints spatial;
  private final boolean isImpossible;
  private final boolean hasMorePlaces;

  public CanonicalModel(ConjunctiveQuery branch, BackgroundKnowledge background) {
    this.branch = branch;
    this.background = background;
    this.individuals = new Individuals(branch, background);
    SpatialConstraintReader reader = new SpatialConstraintReader(background, individuals);
    this.spatial = reader.read(branch);
    this.hasMorePlaces = reader.hasMorePlaces();
    boolean hasSpatialClash = spatial.isImpossible();
    if (!hasSpatialClash) {
      addInferredRoles();
    }
    isImpossible =
        hasSpatialClash
            || termsAndSamples().anyMatch(individuals::isImpossible)
            || branch.conditions().stream().anyMatch(this::isRefuted);
  }

  private Stream<Node> termsAndSamples() {
    return Stream.concat(
        branch.terms().stream(), individuals.samplesBelow(branch.terms()).stream());
  }

  /**
   * So that the domains, ranges and super-properties of the topological properties apply to what is
   * inferred.
   */
  private void addInferredRoles() {
    List<Node> places = spatial.nodes().stream().filter(spatial::isPlace).toList();
    for (Node first : places) {
      for (Node second : places) {
        spatial
            .between(first, second)
            .forEach(
                property ->
                    individuals.connect(
                        first, Role.of(NodeFactory.createURI(property.iri())), second));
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
            && call.getArgs().stream().anyMatch(CanonicalModel::callsExtension));
  }

  public ConjunctiveQuery branch() {
    return branch;
  }

  /** Whether no consistent data gives the branch an answer. */
  public boolean isImpossible() {
    return isImpossible;
  }

  /** Whether one of its patterns states a topological relation. */
  public boolean statesTopology(Condition.Link link) {
    return background.terminology().above(Role.of(link.property())).stream()
        .anyMatch(role -> role.topological().isPresent());
  }

  public boolean hasGeometries() {
    return branch.only(Condition.Link.class).stream()
        .anyMatch(
            link ->
                SpatialConstraintReader.leadsToAGeometry(
                    background.terminology().above(Role.of(link.property()))));
  }

  boolean isImplied(Node term) {
    return individuals.isImplied(term);
  }

  /** Whether a condition on its own terms follows. */
  TruthValue holds(Condition condition) {
    if (condition instanceof Condition.Member member) {
      return TruthValue.of(
          individuals.conceptsOf(member.term()).contains(new Concept.Named(member.type())));
    }
    if (condition instanceof Condition.Link link) {
      return holds(link.subject(), Role.of(link.property()), link.object());
    }
    if (branch.conditions().contains(condition)) {
      return TruthValue.PROVEN;
    }
    if (condition.terms().stream().anyMatch(Node::isBlank)) {
      return TruthValue.OPEN;
    }
    if (condition instanceof Condition.Compares test) {
      return test.term().isConcrete()
          ? TruthValue.of(evaluate(test.threshold().on(test.term())).orElse(false))
          : TruthValue.of(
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
          ? TruthValue.PROVEN
          : evaluate(other.expression())
              .map(TruthValue::of)
              .orElse(TruthValue.doubtful("such a FILTER is only compared by its form"));
    }
    if (lacksAGeometry(condition)) {
      return TruthValue.doubtful("it has a constant that is empty or no geometry");
    }
    if (!condition.terms().stream().allMatch(spatial::isGeometry)) {
      return TruthValue.OPEN;
    }
    return condition instanceof Condition.Relates call
        ? spatial.holds(call.first(), call.property(), call.second())
        : spatial.holds((Condition.Distance) condition);
  }

  private boolean lacksAGeometry(Condition call) {
    return call.isSpatialFilter()
        && call.terms().stream()
            .anyMatch(term -> term.isLiteral() && background.geometryOf(term).isEmpty());
  }

  private TruthValue holds(Node subject, Role role, Node object) {
    TruthValue truth = TruthValue.of(individuals.targets(subject, role).anyMatch(object::equals));
    for (TopologicalProperty property : background.implying(role)) {
      truth =
          truth.or(
              () ->
                  spatial.isPlace(subject) && spatial.isPlace(object)
                      ? spatial.holds(subject, property, object)
                      : TruthValue.OPEN);
    }
    return truth;
  }

  /** At least every term that one has a role to. */
  Stream<Node> targets(Node term, Role role) {
    Stream<Node> stated = individuals.targets(term, role);
    return background.implying(role).isEmpty() || !spatial.isPlace(term)
        ? stated
        : Stream.of(stated, spatial.nodes().stream(), background.allPlaces().stream())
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
    for (Node term : termsAndSamples().toList()) {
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
                    .filter(this::lacksAGeometry)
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
                background.terminology().unsupportedAxioms().stream()
                    .filter(axiom -> axiom.symbols().isEmpty())
                    .findFirst()
                    .map(
                        axiom ->
                            "the ontology has " + axiom.construct() + ", which is beyond OWL 2 QL"))
        .or(
            () ->
                background.terminology().unsupportedAxioms().stream()
                    .flatMap(
                        axiom ->
                            axiom.symbols().stream()
                                .filter(symbols::contains)
                                .map(
                                    symbol ->
                                        "the ontology has %s about %s, which is beyond OWL 2 QL"
                                            .formatted(
                                                axiom.construct(),
                                                Condition.show(symbol, prefixes))))
                    .min(Comparator.naturalOrder()))
        .or(
            () ->
                Optional.of("the ontology implies more places than are reasoned over")
                    .filter(unused -> hasMorePlaces));
  }
}
