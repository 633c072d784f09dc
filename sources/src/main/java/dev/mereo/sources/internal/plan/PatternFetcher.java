package dev.mereo.sources.internal.plan;

import dev.mereo.Entailment;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.entailment.internal.rdfs.ComputedTriples;
import dev.mereo.entailment.internal.rdfs.RdfsGraph;
import dev.mereo.entailment.internal.rdfs.RdfsSchema;
import dev.mereo.rewrite.internal.functions.GeoFunctions;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import dev.mereo.sources.internal.TermDomain;
import dev.mereo.sources.internal.TripleSelection;
import dev.mereo.sources.internal.views.ViewJoin;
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
final class PatternFetcher {
  private final FetchCache fetched;
  private final ReasonerSetup setup;
  private final RdfsSchema schema;
  private final RuleUnfolding rules;
  private final TopologyFetcher topologyFetcher;
  private final FunctionEnv functions;

  /** Fetches the axioms of RDFS, unless the setup has no use for them. */
  PatternFetcher(FetchCache fetched, ReasonerSetup setup, boolean readsAllTopology) {
    this.fetched = fetched;
    this.setup = setup;
    this.rules = new RuleUnfolding(setup.rules().rules(), this);
    Context context = ARQ.getContext().copy();
    FunctionRegistry.set(context, GeoFunctions.registry(FunctionRegistry.get(), literals()));
    this.functions = new FunctionEnvBase(context);
    this.schema =
        setup.entailment() == Entailment.NONE
            ? new RdfsSchema(Set.of())
            : fetchSchema(fetched, setup);
    if (rules.mayDerive(
        predicate -> schema.isAxiom(predicate) || predicate.toString().startsWith(OWL2.NS))) {
      fetched.fetch(TripleSelection.EVERYTHING);
    }
    this.topologyFetcher = new TopologyFetcher(this, readsAllTopology);
  }

  /** A sub-property of one of the four predicates makes axioms too. */
  private static RdfsSchema fetchSchema(FetchCache fetched, ReasonerSetup setup) {
    Set<Node> asked = new LinkedHashSet<>(RdfsSchema.AXIOMS);
    while (true) {
      fetched.fetch(TripleSelection.all(asked));
      RdfsSchema schema = setup.schemaOf(setup.withAxioms(fetched.data()));
      if (!asked.addAll(schema.propertiesBelow(RdfsSchema.AXIOMS))) {
        return schema;
      }
    }
  }

  FetchCache fetched() {
    return fetched;
  }

  ReasonerConfiguration configuration() {
    return setup.configuration();
  }

  GeometryLiteralCache literals() {
    return setup.configuration().literals();
  }

  RdfsSchema schema() {
    return schema;
  }

  RuleUnfolding rules() {
    return rules;
  }

  TopologyFetcher topologyFetcher() {
    return topologyFetcher;
  }

  FunctionEnv functions() {
    return functions;
  }

  /**
   * The premises of the wanted triples, without those that no source, rule or topology can give.
   */
  private List<RdfsPremise> premises(TripleSelection wanted) {
    List<RdfsPremise> all =
        setup.entailment() == Entailment.NONE
            ? List.of(RdfsPremise.direct(wanted))
            : RdfsPremise.to(wanted, schema);
    Set<Node> used =
        fetched.used(
            all.stream()
                .map(premise -> premise.stored().predicates())
                .filter(some -> !some.isAny())
                .flatMap(some -> some.nodes().stream())
                .toList());
    return all.stream()
        .map(
            premise ->
                new RdfsPremise(
                    premise
                        .stored()
                        .withPredicates(
                            premise
                                .stored()
                                .predicates()
                                .filter(
                                    p ->
                                        used.contains(p)
                                            || (isDerived(premise, TermDomain.of(p))
                                                && !isCircular(premise, p, wanted)))),
                    premise.role(),
                    premise.readsComputed()))
        .filter(premise -> !premise.stored().isEmpty())
        .toList();
  }

  /** A rule that needs a class for a condition gives it no new member by a domain or a range. */
  private boolean isCircular(RdfsPremise premise, Node predicate, TripleSelection wanted) {
    return premise.findsMembers()
        && wanted.objects().size() == 1
        && computed(premise, TermDomain.of(predicate)).isEmpty()
        && rules.allRequire(
            predicate,
            premise.role() == RdfsPremise.Role.SUBJECT_IS_MEMBER ? 0 : 2,
            schema.extent(wanted.objects().nodes().iterator().next()).classes());
  }

  private boolean isDerived(RdfsPremise premise, TermDomain predicates) {
    return rules.mayDerive(premise.stored().withPredicates(predicates))
        || !computed(premise, predicates).isEmpty();
  }

  private List<TopologicalProperty> computed(RdfsPremise premise, TermDomain predicates) {
    return setup.entailment() == Entailment.ALL && premise.readsComputed()
        ? Arrays.stream(TopologicalProperty.values())
            .filter(property -> predicates.contains(NodeFactory.createURI(property.iri())))
            .toList()
        : List.of();
  }

  /** A pattern as a goal for views, if stored triples with the same subjects give all matches. */
  Optional<ViewJoin.Goal> asGoal(Triple pattern, TripleSelection wanted) {
    List<RdfsPremise> premises = isOfData(pattern.getPredicate()) ? premises(wanted) : List.of();
    boolean areMembers =
        pattern.getObject().isConcrete()
            && premises.stream()
                .allMatch(premise -> premise.role() == RdfsPremise.Role.SUBJECT_IS_MEMBER);
    if (premises.isEmpty()
        || !(areMembers
            || premises.stream().allMatch(premise -> premise.role() == RdfsPremise.Role.SAME_ENDS))
        || premises.stream()
            .anyMatch(
                premise ->
                    isDerived(premise, premise.stored().predicates())
                        || !fetched.isOnlyInViews(premise.stored().predicates().nodes()))) {
      return Optional.empty();
    }
    Triple variables =
        Triple.create(pattern.getSubject(), Node.ANY, areMembers ? Node.ANY : pattern.getObject());
    return Optional.of(
        new ViewJoin.Goal(pattern, variables, premises.stream().map(RdfsPremise::stored).toList()));
  }

  /** The one predicate that gives all triples with another, if just the rules have any with it. */
  Optional<Node> onlyDerived(Node predicate) {
    List<RdfsPremise> premises =
        isOfData(predicate) && rules.mayDerive(any -> true)
            ? premises(TripleSelection.all(List.of(predicate)))
            : List.of();
    return premises.stream()
        .filter(
            premise ->
                premises.size() == 1
                    && premise.role() == RdfsPremise.Role.SAME_ENDS
                    && computed(premise, premise.stored().predicates()).isEmpty())
        .map(premise -> premise.stored().predicates())
        .filter(predicates -> predicates.size() == 1 && fetched.used(predicates.nodes()).isEmpty())
        .map(predicates -> predicates.nodes().iterator().next())
        .findFirst();
  }

  /** Whether it is a fixed predicate that the schema has no triples with. */
  private boolean isOfData(Node predicate) {
    return predicate.isURI()
        && schema.propertiesBelow(predicate).stream().noneMatch(RdfsSchema.AXIOMS::contains);
  }

  long estimate(TripleSelection wanted) {
    long count = 0;
    for (RdfsPremise premise : premises(wanted)) {
      TripleSelection stored = premise.stored();
      count +=
          isDerived(premise, stored.predicates())
              ? JoinOperand.guess(List.of(stored.subjects(), stored.objects()))
              : fetched.estimate(stored);
    }
    return count;
  }

  PatternMatches fetch(TripleSelection wanted) {
    List<TripleSelection> derived = new ArrayList<>();
    TermDomain unproven = wanted.subjects();
    for (RdfsPremise whole : premises(wanted)) {
      RdfsPremise premise = whole.findsMembers() ? whole.forMembers(unproven) : whole;
      if (!premise.stored().isEmpty()) {
        follow(premise).forEach(domains -> derived.add(premise.conclude(domains, wanted)));
      }
      // One reason to be of a class is enough.
      if (premise.findsMembers() && wanted.objects().size() == 1) {
        Graph entailed = entailed();
        Node type = wanted.objects().nodes().iterator().next();
        unproven = unproven.filter(member -> !entailed.contains(member, RDF.Nodes.type, type));
      }
    }
    return new PatternMatches(atHand(wanted).triples(), derived).within(wanted);
  }

  /** The matches among what has been fetched. */
  PatternMatches atHand(TripleSelection wanted) {
    return new PatternMatches(wanted.in(entailed()).toList(), List.of());
  }

  private Graph entailed() {
    return setup.entailment() == Entailment.NONE
        ? fetched.data()
        : new RdfsGraph(setup.withAxioms(fetched.data()), schema, ComputedTriples.NONE);
  }

  private List<TripleSelection> follow(RdfsPremise premise) {
    TripleSelection stored = premise.stored();
    List<TripleSelection> derived = new ArrayList<>(fetchStored(stored));
    List<TopologicalProperty> properties = computed(premise, stored.predicates());
    if (!properties.isEmpty()) {
      derived.add(topologyFetcher.fetch(stored, properties));
    }
    return derived;
  }

  /** Fetches stated triples and what rules need to derive more, and gives domains for those. */
  List<TripleSelection> fetchStored(TripleSelection stored) {
    fetched.fetch(stored);
    return rules.unfold(stored);
  }
}
