package dev.mereo.entailment.internal.graph;

import dev.mereo.Entailment;
import dev.mereo.Options;
import dev.mereo.entailment.internal.data.GraphMerge;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.Prefixes;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.rdfs.RdfsSchema;
import dev.mereo.rewrite.internal.functions.GeoFunctions;
import dev.mereo.rif.internal.HornRule;
import dev.mereo.rif.internal.RuleSet;
import dev.mereo.rif.internal.syntax.RifException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.jena.atlas.lib.Cache;
import org.apache.jena.atlas.lib.CacheFactory;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.GraphUtil;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sys.JenaSystem;

/** Holds the user's options for reasoning over graphs, with the rule files read. */
public final class ReasonerSetup {
  static {
    JenaSystem.init();
  }

  private static final int MOST_SCHEMAS = 4;

  private final ReasonerConfiguration configuration;
  private final Entailment entailment;
  private final RuleSet rules;
  private final Graph axioms = GraphMemFactory.createDefaultGraphSameTerm();

  /** Most changes leave the schema alone, and most named graphs have the same one. */
  private final Cache<Set<Triple>, RdfsSchema> schemas = CacheFactory.createCache(MOST_SCHEMAS);

  /**
   * Takes mappings whose predicates are full IRIs.
   *
   * @throws InputException if a rule file is missing or malformed
   */
  public ReasonerSetup(
      ReasonerConfiguration configuration,
      Entailment entailment,
      List<Path> ruleFiles,
      boolean allowsRemoteImports) {
    this.configuration = configuration;
    this.entailment = entailment;
    try {
      rules =
          ruleFiles.isEmpty()
              ? RuleSet.empty()
              : RuleSet.read(
                  ruleFiles,
                  GeoFunctions.strictRegistry(FunctionRegistry.get(), configuration.literals()),
                  allowsRemoteImports);
    } catch (RifException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
    GraphUtil.addInto(axioms, RdfsSchema.BUILT_IN);
    configuration.mappings().stream()
        .filter(mapping -> mapping.constraint().property().isPresent())
        .forEach(mapping -> axioms.add(mapping.asAxiom()));
  }

  private ReasonerSetup(ReasonerSetup other, Entailment entailment, RuleSet rules) {
    this.configuration = other.configuration;
    this.entailment = entailment;
    this.rules = rules;
    GraphUtil.addInto(axioms, other.axioms);
  }

  /**
   * What some options say, for data that has no prefixes yet.
   *
   * @throws InputException if a rule file is missing or malformed
   */
  public static ReasonerSetup of(Options options) {
    return of(options, Prefixes::new);
  }

  /**
   * The same with the prefixes of the data. A store may need a transaction to give those, so they
   * are asked for only if a name is not in angle brackets.
   */
  public static ReasonerSetup of(Options options, Supplier<Prefixes> prefixes) {
    return new ReasonerSetup(
        ReasonerConfiguration.of(
            options, name -> (name.startsWith("<") ? new Prefixes() : prefixes.get()).iris(name)),
        options.entailment(),
        options.rules(),
        options.allowsRemoteImports());
  }

  /** Whether rule files add anything, by their rules or by the graphs that they import. */
  public boolean hasRules() {
    return !rules.rules().isEmpty() || !rules.imported().isEmpty();
  }

  public ReasonerSetup with(Entailment level) {
    return new ReasonerSetup(this, level, rules);
  }

  /** The same with more rules, which must be safe and call nothing external. */
  public ReasonerSetup with(List<HornRule> more) {
    return new ReasonerSetup(this, entailment, rules.with(more));
  }

  public ReasonerConfiguration configuration() {
    return configuration;
  }

  public Entailment entailment() {
    return entailment;
  }

  public RuleSet rules() {
    return rules;
  }

  /** The built-in axioms, and one for each mapping to a single property. */
  Graph axioms() {
    return axioms;
  }

  public Graph withAxioms(Graph data) {
    return new GraphMerge(List.of(data, axioms));
  }

  public RdfsSchema schemaOf(Graph graph) {
    return schemas.get(RdfsSchema.axiomsOf(graph), RdfsSchema::new);
  }
}
