package dev.mereo.rif.internal;

import dev.mereo.rif.internal.builtins.Externals;
import dev.mereo.rif.internal.syntax.DocumentText;
import dev.mereo.rif.internal.syntax.RifDocument;
import dev.mereo.rif.internal.syntax.RifException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.graph.GraphReadOnly;
import org.apache.jena.sys.JenaSystem;

/**
 * Holds checked RIF Core rules and the graphs that they import. Immutable, and safe for concurrent
 * use. Whatever is wrong with the rules is a {@link RifException}.
 */
public final class RuleSet {
  static {
    JenaSystem.init();
  }

  private final List<HornRule> rules;
  private final Graph imported;
  private final Optional<ImportProfile> profile;
  private final Externals externals;

  private RuleSet(
      List<HornRule> rules, Graph imported, Optional<ImportProfile> profile, Externals externals) {
    this.rules = List.copyOf(rules);
    this.imported = imported;
    this.profile = profile;
    this.externals = externals;
  }

  /**
   * Reads files in either syntax, and all that they import.
   *
   * @param functions what {@code External} can name besides RIF's own built-ins
   * @param allowRemoteImports whether to fetch an http(s) import that has no local copy
   */
  public static RuleSet read(
      List<Path> files, FunctionRegistry functions, boolean allowRemoteImports) {
    ImportClosure imports = new ImportClosure(new DocumentLocator(allowRemoteImports));
    files.forEach(file -> imports.add(DocumentLocator.read(file)));
    return of(imports, functions);
  }

  /** Reads a text in either syntax. It can import local files, from the working directory. */
  public static RuleSet parse(String text, String sourceName, FunctionRegistry functions) {
    ImportClosure imports = new ImportClosure(new DocumentLocator(false));
    imports.add(new DocumentText(sourceName, DocumentLocator.inWorkingDirectory(sourceName), text));
    return of(imports, functions);
  }

  public static RuleSet empty() {
    return read(List.of(), new FunctionRegistry(), false);
  }

  private static RuleSet of(ImportClosure imports, FunctionRegistry functions) {
    Externals externals = new Externals(functions);
    ConstantCheck constants = new ConstantCheck(externals);
    ExpansionLimit.check(imports.sentences());
    List<HornRule> rules = new ArrayList<>();
    for (RifDocument.Sentence sentence : imports.sentences()) {
      rules.addAll(HornTranslation.of(sentence, constants));
    }
    Graph graph = imports.graph();
    if (imports.profile().equals(Optional.of(ImportProfile.OWL_DIRECT))) {
      OwlDirect.check(rules, graph);
      OwlDirect.removeAnnotations(graph);
    }
    return new RuleSet(rules, new GraphReadOnly(graph), imports.profile(), externals);
  }

  /** The rules and facts in the order written, with one rule for each alternative of an Or. */
  public List<HornRule> rules() {
    return rules;
  }

  /** The same set with more rules, which must be safe and call nothing external. */
  public RuleSet with(List<HornRule> more) {
    return new RuleSet(
        Stream.concat(rules.stream(), more.stream()).toList(), imported, profile, externals);
  }

  /** The same set without the rules that have this id. */
  public RuleSet without(String id) {
    return new RuleSet(
        rules.stream().filter(rule -> !rule.id().equals(Optional.of(id))).toList(),
        imported,
        profile,
        externals);
  }

  /** The triples of the imported graphs, read-only. {@link #derive} does not add them itself. */
  public Graph imported() {
    return imported;
  }

  /** Whether a graph is imported under a profile that includes RDFS entailment. */
  boolean importsAskForRdfs() {
    return profile.filter(highest -> highest.compareTo(ImportProfile.RDFS) >= 0).isPresent();
  }

  /**
   * Every RDF triple that the rules conclude from some facts, in sorted order, each with one of its
   * shallowest derivations. Neither depends on the order in which the graph gives its triples.
   *
   * <p>The graph is only asked for the patterns in rule bodies, as bound as they can be. So it is
   * not asked whether it has a conclusion already, and the result may repeat its triples.
   *
   * @throws RifException if a rule seems to derive without end
   * @throws java.util.concurrent.CancellationException if the work is cancelled
   */
  public Map<Triple, Firing> derive(Graph facts) {
    Fixpoint fixpoint = start(facts);
    while (!fixpoint.isReached()) {
      fixpoint.advance();
    }
    return fixpoint.triples();
  }

  /** A derivation after its first round, for a caller that may not need all of it. */
  Fixpoint start(Graph facts) {
    return new Fixpoint(rules, externals, facts);
  }
}
