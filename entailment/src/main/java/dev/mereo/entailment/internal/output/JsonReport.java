package dev.mereo.entailment.internal.output;

import com.google.gson.stream.JsonWriter;
import dev.mereo.Warning;
import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.LocatedTriple;
import dev.mereo.entailment.internal.data.PredicateMapping;
import dev.mereo.entailment.internal.data.TripleTable;
import dev.mereo.entailment.internal.reasoning.CheckOutcome;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.entailment.internal.report.ExplainedConflict;
import dev.mereo.entailment.internal.report.PairAnswer;
import dev.mereo.entailment.internal.report.SuggestedRepair;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** Writes reports for programs. A field, once released, keeps its name and meaning. */
public final class JsonReport {
  private interface Element<T> {
    void write(T value) throws IOException;
  }

  private final Writer out;
  private final JsonWriter json;

  public JsonReport(Writer out) {
    this.out = out;
    this.json = new JsonWriter(out);
    json.setIndent("  ");
  }

  public void check(CheckOutcome outcome) throws IOException {
    Reasoning reasoning = outcome.reasoning();
    json.beginObject();
    json.name("consistent").value(reasoning.conflictCount() == 0);
    json.name("counts").beginObject();
    json.name("places").value(reasoning.placeCount());
    json.name("statements").value(reasoning.statementCount());
    json.name("geometries").value(reasoning.geometryCount());
    json.endObject();
    array("conflicts", reasoning.conflicts().iterator(), this::conflict);
    array("warnings", outcome.warnings().iterator(), this::warning);
    array(
        "mappings",
        reasoning.dataSummary().mappings().entrySet().iterator(),
        entry -> {
          beginMapping(entry.getKey());
          json.name("statements").value(entry.getValue()).endObject();
        });
    array(
        "partitions",
        reasoning.dataSummary().partitions().entrySet().iterator(),
        entry ->
            json.beginObject()
                .name("class")
                .value(entry.getKey())
                .name("members")
                .value(entry.getValue())
                .endObject());
    if (outcome.repair().isPresent()) {
      repair(outcome.repair().get());
    }
    end();
  }

  private void repair(SuggestedRepair repair) throws IOException {
    array(
        "ranking",
        repair.ranking().iterator(),
        suspect -> {
          beginSuspect(suspect);
          json.endObject();
        });
    array(
        "repair",
        repair.removals().iterator(),
        removal -> {
          beginSuspect(removal.suspect());
          array("resolves", removal.conflicts().iterator(), json::value);
          json.endObject();
        });
  }

  private void beginSuspect(SuggestedRepair.Suspect suspect) throws IOException {
    json.beginObject().name("statement");
    statement(suspect.statement());
    json.name("conflicts").value(suspect.conflictCount());
  }

  public void relate(PairAnswer answer, Reasoning reasoning) throws IOException {
    json.beginObject();
    array(
        "rcc8", answer.rcc8().iterator(), base -> json.value(base.name().toLowerCase(Locale.ROOT)));
    array("holds", answer.holds().iterator(), property -> json.value(property.iri()));
    json.name("explanation").value(answer.explanation());
    statements("because", answer.because());
    array("mappings", answer.mappings().iterator(), this::mapping);
    array("partitions", answer.partitions().iterator(), json::value);
    statements("disputed", answer.disputed());
    json.name("complete").value(answer.isExact() && reasoning.conflictCount() == 0);
    array("warnings", reasoning.warningsForAnswers().iterator(), this::warning);
    end();
  }

  public void error(String message) throws IOException {
    json.beginObject();
    json.name("error").value(message);
    end();
  }

  /** An update that was refused, and the conflicts that it would have added. */
  public void refusal(String message, List<ExplainedConflict> conflicts) throws IOException {
    json.beginObject();
    json.name("error").value(message);
    array("conflicts", conflicts.iterator(), this::conflict);
    end();
  }

  private void conflict(ExplainedConflict conflict) throws IOException {
    json.beginObject();
    json.name("explanation").value(conflict.explanation());
    statements("statements", conflict.statements());
    array("mappings", conflict.mappings().iterator(), this::mapping);
    array("partitions", conflict.partitions().iterator(), json::value);
    json.endObject();
  }

  private void statements(String name, List<LocatedTriple> statements) throws IOException {
    array(name, statements.iterator(), this::statement);
  }

  private void statement(LocatedTriple statement) throws IOException {
    json.beginObject();
    json.name("subject").value(statement.subject());
    json.name("predicate").value(statement.predicate());
    json.name("object").value(statement.object());
    if (statement.isNegated()) {
      json.name("negated").value(true);
    }
    json.name("file").value(statement.file());
    if (statement.line() == TripleTable.NO_LINE) {
      json.name("line").nullValue();
    } else {
      json.name("line").value(statement.line());
    }
    json.endObject();
  }

  private void mapping(PredicateMapping mapping) throws IOException {
    beginMapping(mapping);
    json.endObject();
  }

  private void beginMapping(PredicateMapping mapping) throws IOException {
    json.beginObject();
    json.name("predicate").value(mapping.predicate());
    json.name("property")
        .value(
            mapping
                .constraint()
                .property()
                .map(TopologicalProperty::iri)
                .orElse(mapping.constraint().toString()));
    json.name("source").value(mapping.origin());
  }

  private void warning(Warning warning) throws IOException {
    json.beginObject();
    json.name("code").value(warning.code());
    json.name("message").value(warning.message());
    json.endObject();
  }

  private <T> void array(String name, Iterator<T> values, Element<T> element) throws IOException {
    json.name(name).beginArray();
    while (values.hasNext()) {
      Cancellation.check();
      element.write(values.next());
    }
    json.endArray();
  }

  private void end() throws IOException {
    json.endObject();
    out.write('\n');
  }
}
