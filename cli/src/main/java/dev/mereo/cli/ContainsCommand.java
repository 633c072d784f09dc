package dev.mereo.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.mereo.Warning;
import dev.mereo.broker.Containment;
import dev.mereo.broker.Verdict;
import dev.mereo.broker.internal.fetch.LocalData;
import dev.mereo.broker.internal.query.Condition;
import dev.mereo.cli.internal.console.Console;
import dev.mereo.cli.internal.console.WarningCap;
import dev.mereo.cli.internal.options.InputOptions;
import dev.mereo.cli.internal.options.QueryText;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.ProvenanceDataset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.Var;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs {@code mereo contains}, which decides query containment. */
@Command(
    name = "contains",
    description = "Says whether every answer of one SELECT query is an answer of another.")
final class ContainsCommand implements Callable<Integer> {
  static final String ONTOLOGIES =
      "An OWL 2 QL ontology, in any syntax of RDF or OWL. It may have facts and geometries too.";

  private final Console console;

  @Parameters(
      index = "0",
      paramLabel = "A",
      description = "The query that may be contained: a file, or its text.")
  private String first;

  @Parameters(index = "1", paramLabel = "B", description = "The query that may contain it.")
  private String second;

  @Parameters(index = "2..*", arity = "0..*", paramLabel = "FILE", description = ONTOLOGIES)
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--regions",
      description =
          "Take a place for a region with just the shape of its literals, unless the query or the ontology says otherwise.")
  private boolean presumesRegions;

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "The form of the answer. Default: text.")
  private RelateCommand.Format format = RelateCommand.Format.TEXT;

  @Mixin private InputOptions input;

  ContainsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    List<QueryText> texts = List.of(text(first, "A"), text(second, "B"));
    ProvenanceDataset ontology = new ProvenanceDataset(input.feed(files));
    List<Query> queries =
        texts.stream().map(text -> text.parse(ontology.prefixes().unambiguous())).toList();
    Containment stated = Containment.under(LocalData.asDataset(ontology));
    Containment containment = presumesRegions ? stated.presumingRegions() : stated;
    Verdict verdict =
        containment.test(
            queries.get(0), queries.get(1), texts.get(0).source(), texts.get(1).source());
    console.warn(WarningCap.capped(ontology.warnings()));
    if (containment.conflictCount() > 0) {
      console.warn(
          List.of(
              new Warning(
                  "incomplete",
                  "the ontology's own statements have "
                      + CountText.of(containment.conflictCount(), "conflict")
                      + "; see 'mereo check'")));
    }
    console.print(
        out ->
            out.write(
                format == RelateCommand.Format.JSON
                    ? json(verdict)
                    : text(verdict, queries.get(0).getPrefixMapping())));
    return switch (verdict.outcome()) {
      case YES -> Main.DONE;
      case NO -> Main.CONFLICTS;
      case UNDECIDED -> Main.UNDECIDED;
    };
  }

  private QueryText text(String argument, String name) {
    return QueryText.of(argument, name, input);
  }

  private static String text(Verdict verdict, PrefixMapping prefixes) {
    StringBuilder text = new StringBuilder(Console.printable(verdict.toString()) + "\n");
    for (Map<Var, Node> mapping : verdict.mappings()) {
      String pairs =
          mapping.entrySet().stream()
              .map(
                  entry ->
                      Condition.show(entry.getKey(), prefixes)
                          + " -> "
                          + (entry.getValue().isBlank()
                              ? "[by the ontology]"
                              : Condition.show(entry.getValue(), prefixes)))
              .collect(Collectors.joining(", "));
      text.append("mapping: ")
          .append(pairs.isEmpty() ? "no variables" : Console.printable(pairs))
          .append('\n');
    }
    return text.toString();
  }

  private static String json(Verdict verdict) {
    JsonObject json = new JsonObject();
    json.addProperty(
        "contained",
        verdict.outcome() == Verdict.Outcome.UNDECIDED
            ? null
            : Boolean.valueOf(verdict.outcome() == Verdict.Outcome.YES));
    json.addProperty("explanation", verdict.explanation());
    json.add("columns", json(verdict.columns()));
    JsonArray mappings = new JsonArray();
    verdict.mappings().forEach(mapping -> mappings.add(json(mapping)));
    json.add("mappings", mappings);
    return new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create()
            .toJson(json)
        + "\n";
  }

  private static JsonObject json(Map<Var, ? extends Node> mapping) {
    Function<Node, String> name =
        term ->
            term.isVariable()
                ? Condition.show(term, PrefixMapping.Standard)
                : NodeFmtLib.strNT(term);
    JsonObject json = new JsonObject();
    mapping.forEach(
        (variable, term) ->
            json.addProperty(name.apply(variable), term.isBlank() ? null : name.apply(term)));
    return json;
  }
}
