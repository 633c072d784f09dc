package dev.mereo.sources.internal.plan;

import dev.mereo.Entailment;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.Interpretation;
import dev.mereo.entailment.internal.graph.Setup;
import dev.mereo.entailment.internal.rdfs.ComputedTriples;
import dev.mereo.entailment.internal.rdfs.RdfsGraph;
import dev.mereo.entailment.internal.rdfs.Schema;
import dev.mereo.rewrite.internal.functions.Functions;
import dev.mereo.rewrite.internal.functions.Literals;
import dev.mereo.sources.internal.Domain;
import dev.mereo.sources.internal.Selection;
import dev.mereo.sources.internal.views.Join;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.ARQ;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.function.FunctionEnvBase;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;

/** Fetches what the matches of one pattern rest on, through RDFS, the rules and topology. */
final class Demand {
  private final Excerpt excerpt;
  private final Setup setup;
  private final Schema schema;
  private final Rules rules;
  private final Topography topography;
  private final FunctionEnv functions;

  /** Fetches the axioms of RDFS, unless the setup has no use for them. */
  Demand(Excerpt excerpt, Setup setup, boolean readsAllTopology) {
    this.excerpt = excerpt;
    this.setup = setup;
    this.rules = new Rules(setup.rules().rules(), this);
    Context context = ARQ.getContext().copy();
    FunctionRegistry.set(context, Functions.registry(FunctionRegistry.get(), literals()));
    this.functions = new FunctionEnvBase(context);
    this.schema =
        setup.entailment() == Entailment.NONE ? new Schema(Set.of()) : fetchSchema(excerpt, setup);
    if (rules.mayDerive(
        predicate -> schema.isAxiom(predicate) || predicate.toString().startsWith(OWL2.NS))) {
      excerpt.fetch(Selection.EVERYTHING);
    }
    this.topography = new Topography(this, readsAllTopology);
  }

  /** A sub-property of one of the four predicates makes axioms too. */
  private static Schema fetchSchema(Excerpt excerpt, Setup setup) {
    Set<Node> asked = new LinkedHashSet<>(Schema.AXIOMS);
    while (true) {
      excerpt.fetch(Selection.all(asked));
      Schema schema = setup.schemaOf(setup.withAxioms(excerpt.data()));
      if (!asked.addAll(schema.propertiesBelow(Schema.AXIOMS))) {
        return schema;
      }
    }
  }

  Excerpt excerpt() {
    return excerpt;
  }

  Interpretation how() {
    return setup.interpretation();
  }

  Literals literals() {
    return setup.interpretation().literals();
  }

  Schema schema() {
    return schema;
  }

  Rules rules() {
    return rules;
  }

  Topography topography() {
    return topography;
  }

  FunctionEnv functions() {
    return functions;
  }

  /** Without those that nothing can take. */
  private List<Route> routes(Selection wanted) {
    List<Route> all =
        setup.entailment() == Entailment.NONE
            ? List.of(Route.direct(wanted))
            : Route.to(wanted, schema);
    Set<Node> used =
        excerpt.used(
            all.stream()
                .map(route -> route.stored().predicates())
                .filter(some -> !some.isAny())
                .flatMap(some -> some.nodes().stream())
                .toList());
    return all.stream()
        .map(
            route ->
                new Route(
                    route
                        .stored()
                        .withPredicates(
                            route
                                .stored()
                                .predicates()
                                .filter(
                                    p ->
                                        used.contains(p)
                                            || (isDerived(route, Domain.of(p))
                                                && !isCircular(route, p, wanted)))),
                    route.role(),
                    route.readsComputed()))
        .filter(route -> !route.stored().isEmpty())
        .toList();
  }

  /** A rule that needs a class for a condition gives it no new member by a domain or a range. */
  private boolean isCircular(Route route, Node predicate, Selection wanted) {
    return route.findsMembers()
        && wanted.objects().size() == 1
        && computed(route, Domain.of(predicate)).isEmpty()
        && rules.allRequire(
            predicate,
            route.role() == Route.Role.SUBJECT_IS_MEMBER ? 0 : 2,
            schema.extent(wanted.objects().nodes().iterator().next()).classes());
  }

  private boolean isDerived(Route route, Domain predicates) {
    return rules.mayDerive(route.stored().withPredicates(predicates))
        || !computed(route, predicates).isEmpty();
  }

  private List<TopologicalProperty> computed(Route route, Domain predicates) {
    return setup.entailment() == Entailment.ALL && route.readsComputed()
        ? Arrays.stream(TopologicalProperty.values())
            .filter(property -> predicates.contains(NodeFactory.createURI(property.iri())))
            .toList()
        : List.of();
  }

  /** A pattern as a goal for views, if stored triples with the same subjects give all matches. */
  Optional<Join.Goal> asGoal(Triple pattern, Selection wanted) {
    List<Route> routes = isOfData(pattern.getPredicate()) ? routes(wanted) : List.of();
    boolean areMembers =
        pattern.getObject().isConcrete()
            && routes.stream().allMatch(route -> route.role() == Route.Role.SUBJECT_IS_MEMBER);
    if (routes.isEmpty()
        || !(areMembers || routes.stream().allMatch(route -> route.role() == Route.Role.SAME_ENDS))
        || routes.stream()
            .anyMatch(
                route ->
                    isDerived(route, route.stored().predicates())
                        || !excerpt.isOnlyInViews(route.stored().predicates().nodes()))) {
      return Optional.empty();
    }
    Triple variables =
        Triple.create(pattern.getSubject(), Node.ANY, areMembers ? Node.ANY : pattern.getObject());
    return Optional.of(
        new Join.Goal(pattern, variables, routes.stream().map(Route::stored).toList()));
  }

  /** The one predicate that gives all triples with another, if just the rules have any with it. */
  Optional<Node> onlyDerived(Node predicate) {
    List<Route> routes =
        isOfData(predicate) && rules.mayDerive(any -> true)
            ? routes(Selection.all(List.of(predicate)))
            : List.of();
    return routes.stream()
        .filter(
            route ->
                routes.size() == 1
                    && route.role() == Route.Role.SAME_ENDS
                    && computed(route, route.stored().predicates()).isEmpty())
        .map(route -> route.stored().predicates())
        .filter(predicates -> predicates.size() == 1 && excerpt.used(predicates.nodes()).isEmpty())
        .map(predicates -> predicates.nodes().iterator().next())
        .findFirst();
  }

  /** Whether it is a fixed predicate that the schema has no triples with. */
  private boolean isOfData(Node predicate) {
    return predicate.isURI()
        && schema.propertiesBelow(predicate).stream().noneMatch(Schema.AXIOMS::contains);
  }

  long estimate(Selection wanted) {
    long count = 0;
    for (Route route : routes(wanted)) {
      Selection stored = route.stored();
      count +=
          isDerived(route, stored.predicates())
              ? Part.guess(List.of(stored.subjects(), stored.objects()))
              : excerpt.estimate(stored);
    }
    return count;
  }

  Support fetch(Selection wanted) {
    List<Selection> derived = new ArrayList<>();
    Domain unproven = wanted.subjects();
    for (Route whole : routes(wanted)) {
      Route route = whole.findsMembers() ? whole.forMembers(unproven) : whole;
      if (!route.stored().isEmpty()) {
        follow(route).forEach(premises -> derived.add(route.conclude(premises, wanted)));
      }
      // One reason to be of a class is enough.
      if (route.findsMembers() && wanted.objects().size() == 1) {
        Graph entailed = entailed();
        Node type = wanted.objects().nodes().iterator().next();
        unproven = unproven.filter(member -> !entailed.contains(member, RDF.Nodes.type, type));
      }
    }
    return new Support(atHand(wanted).triples(), derived).within(wanted);
  }

  /** The matches among what has been fetched. */
  Support atHand(Selection wanted) {
    return new Support(wanted.in(entailed()).toList(), List.of());
  }

  private Graph entailed() {
    return setup.entailment() == Entailment.NONE
        ? excerpt.data()
        : new RdfsGraph(setup.withAxioms(excerpt.data()), schema, ComputedTriples.NONE);
  }

  private List<Selection> follow(Route route) {
    Selection stored = route.stored();
    List<Selection> derived = new ArrayList<>(fetchStored(stored));
    List<TopologicalProperty> properties = computed(route, stored.predicates());
    if (!properties.isEmpty()) {
      derived.add(topography.fetch(stored, properties));
    }
    return derived;
  }

  /** Fetches stated triples and what rules need to derive more, and gives domains for those. */
  List<Selection> fetchStored(Selection stored) {
    excerpt.fetch(stored);
    return rules.unfold(stored);
  }
}
