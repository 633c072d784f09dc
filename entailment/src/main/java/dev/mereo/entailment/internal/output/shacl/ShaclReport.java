package dev.mereo.entailment.internal.output.shacl;

import dev.mereo.Warning;
import dev.mereo.base.internal.Cancellation;
import dev.mereo.entailment.internal.data.LocatedTriple;
import dev.mereo.entailment.internal.data.PredicateMapping;
import dev.mereo.entailment.internal.data.TripleTable;
import dev.mereo.entailment.internal.reasoning.CheckOutcome;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.entailment.internal.report.ExplainedConflict;
import dev.mereo.entailment.internal.report.SuggestedRepair;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * Writes a validation report in Turtle, one result at a time. A statement is described once, after
 * the first thing that refers to it.
 */
public final class ShaclReport {
  private static final String REPORT = "_:report";

  private final Writer out;
  private final CheckOutcome outcome;
  private final Reasoning reasoning;
  private final TurtleTerms terms;
  private final BitSet described = new BitSet();

  public ShaclReport(Writer out, CheckOutcome outcome) {
    this.out = out;
    this.outcome = outcome;
    this.reasoning = outcome.reasoning();
    this.terms = new TurtleTerms(reasoning.prefixes());
  }

  public void write() throws IOException {
    out.write(terms.declarations());
    verdict();
    for (CheckOutcome.Problem problem : outcome.problems()) {
      for (int position : problem.conflicts()) {
        violation(reasoning.conflict(position), problem.removal());
      }
    }
    suggested(outcome.repair().orElse(SuggestedRepair.NONE));
    for (Warning warning : outcome.warnings()) {
      List<String> facts = result("sh:Warning", "Input", warning.message());
      // SHACL demands a focus node, and a warning may concern a file or an option.
      facts.add("sh:focusNode " + own("input"));
      facts.add(own("code") + " " + terms.string(warning.code()));
      attach("sh:result", facts);
    }
  }

  private void verdict() throws IOException {
    boolean isConsistent = reasoning.conflictCount() == 0;
    describe(
        REPORT,
        List.of(
            "a sh:ValidationReport",
            // Section 3.6.1.1: a result of any severity makes it false.
            "sh:conforms " + (isConsistent && outcome.warnings().isEmpty()),
            own("consistent") + " " + isConsistent,
            own("summary") + " " + terms.string(outcome.summary()),
            own("placeCount") + " " + reasoning.placeCount(),
            own("statementCount") + " " + reasoning.statementCount(),
            own("geometryCount") + " " + reasoning.geometryCount()));
    for (Map.Entry<PredicateMapping, Integer> entry :
        reasoning.dataSummary().mappings().entrySet()) {
      List<String> facts = mapping(entry.getKey());
      facts.add(own("statementCount") + " " + entry.getValue());
      attach(own("mapping"), facts);
    }
    for (Map.Entry<String, Integer> entry : reasoning.dataSummary().partitions().entrySet()) {
      attach(
          own("partition"),
          List.of(type(entry.getKey()), own("memberCount") + " " + entry.getValue()));
    }
  }

  /** The focus is on what to change, so that the conflicts of one bad statement sort together. */
  private void violation(ExplainedConflict conflict, Optional<LocatedTriple> removal)
      throws IOException {
    LocatedTriple focus = removal.orElse(conflict.statements().get(0));
    Triple triple = focus.triple();
    List<String> facts = result("sh:Violation", "Consistency", conflict.explanation());
    facts.add("sh:focusNode " + terms.of(triple.getSubject()));
    facts.add("sh:resultPath " + terms.of(triple.getPredicate()));
    if (!isCut(focus)) {
      facts.add("sh:value " + terms.of(triple.getObject()));
    }
    conflict.statements().forEach(s -> facts.add(own("statement") + " " + name(s)));
    removal.ifPresent(s -> facts.add(own("resolvedBy") + " " + name(s)));
    for (PredicateMapping mapping : conflict.mappings()) {
      facts.add(own("mapping") + " [ " + String.join(" ; ", mapping(mapping)) + " ]");
    }
    conflict.partitions().forEach(iri -> facts.add(own("partition") + " [ " + type(iri) + " ]"));
    attach("sh:result", facts);
    for (LocatedTriple statement : conflict.statements()) {
      introduce(statement);
    }
  }

  private List<String> result(String severity, String source, String message) {
    return new ArrayList<>(
        List.of(
            "a sh:ValidationResult",
            "sh:resultSeverity " + severity,
            "sh:resultMessage " + terms.string(message),
            "sh:sourceShape " + own(source + "Shape"),
            "sh:sourceConstraintComponent " + own(source + "ConstraintComponent")));
  }

  private void suggested(SuggestedRepair repair) throws IOException {
    for (SuggestedRepair.Removal removal : repair.removals()) {
      attach(own("repair"), suspect(removal.suspect()));
      introduce(removal.suspect().statement());
    }
    int rank = 0;
    for (SuggestedRepair.Suspect suspect : repair.ranking()) {
      List<String> facts = suspect(suspect);
      facts.add(own("rank") + " " + ++rank);
      attach(own("ranking"), facts);
    }
  }

  private static List<String> suspect(SuggestedRepair.Suspect suspect) {
    return new ArrayList<>(
        List.of(
            own("statement") + " " + name(suspect.statement()),
            own("conflictCount") + " " + suspect.conflictCount()));
  }

  private void introduce(LocatedTriple statement) throws IOException {
    if (described.get(statement.number())) {
      return;
    }
    described.set(statement.number());
    Triple triple = statement.triple();
    List<String> facts = new ArrayList<>();
    facts.add("rdf:subject " + terms.of(triple.getSubject()));
    facts.add("rdf:predicate " + terms.of(triple.getPredicate()));
    facts.add(
        isCut(statement)
            ? own("excerpt") + " " + terms.string(statement.object())
            : "rdf:object " + terms.of(triple.getObject()));
    if (statement.isNegated()) {
      facts.add(own("negated") + " true");
    }
    facts.add(own("file") + " " + terms.string(statement.file()));
    if (statement.line() != TripleTable.NO_LINE) {
      facts.add(own("line") + " " + statement.line());
    }
    describe(name(statement), facts);
  }

  /** A literal that was cut short is another term, and must not pass for that of the data. */
  private static boolean isCut(LocatedTriple statement) {
    Node object = statement.triple().getObject();
    return object.isLiteral() && !object.getLiteralLexicalForm().equals(statement.object());
  }

  /** In full, because Jena would warn every reader of a prefix that is no whole URN. */
  private static String own(String term) {
    return "<" + PredicateMapping.NAMESPACE + term + ">";
  }

  private static String name(LocatedTriple statement) {
    return "_:s" + statement.number();
  }

  private String type(String iri) {
    return own("class") + " " + terms.iri(iri);
  }

  private List<String> mapping(PredicateMapping mapping) {
    Triple axiom = mapping.asAxiom();
    return new ArrayList<>(
        List.of(
            own("predicate") + " " + terms.of(axiom.getSubject()),
            own("property") + " " + terms.of(axiom.getObject()),
            own("source") + " " + terms.string(mapping.origin())));
  }

  private void describe(String subject, List<String> facts) throws IOException {
    out.write("\n" + subject + " " + String.join(" ;\n    ", facts) + " .\n");
  }

  private void attach(String property, List<String> facts) throws IOException {
    Cancellation.check();
    describe(REPORT, List.of(property + " [\n    " + String.join(" ;\n    ", facts) + "\n]"));
  }
}
