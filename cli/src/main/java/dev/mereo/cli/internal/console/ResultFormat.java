package dev.mereo.cli.internal.console;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.Query;
import org.apache.jena.query.ResultSet;
import org.apache.jena.query.ResultSetFormatter;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.resultset.ResultsWriter;

/** Chooses how the result of a query is written. */
public enum ResultFormat {
  TABLE,
  CSV,
  TSV,
  JSON,
  XML,
  TURTLE,
  NTRIPLES;

  /** Whether it suits a query that gives triples, or else one that gives rows or a truth value. */
  public boolean suits(Query query) {
    boolean givesTriples = query.isConstructType() || query.isDescribeType();
    return switch (this) {
      case TURTLE, NTRIPLES -> givesTriples;
      case CSV, TSV -> !givesTriples;
      case TABLE, JSON, XML -> true;
    };
  }

  /** Runs the query. */
  public void write(Query query, QueryExec execution, OutputStream out) throws IOException {
    if (query.isAskType() && this == TABLE) {
      out.write((execution.ask() + "\n").getBytes(StandardCharsets.UTF_8));
    } else if (query.isAskType()) {
      ResultsWriter.create().lang(forRows()).write(out, execution.ask());
    } else if (query.isSelectType()) {
      RowSet rows = execution.select();
      if (this == TABLE) {
        ResultSetFormatter.out(out, ResultSet.adapt(rows), query);
      } else {
        ResultsWriter.create().lang(forRows()).write(out, rows);
      }
    } else {
      Graph graph = query.isConstructType() ? execution.construct() : execution.describe();
      RDFDataMgr.write(out, graph, forTriples());
    }
  }

  private Lang forRows() {
    return switch (this) {
      case CSV -> ResultSetLang.RS_CSV;
      case TSV -> ResultSetLang.RS_TSV;
      case JSON -> ResultSetLang.RS_JSON;
      default -> ResultSetLang.RS_XML;
    };
  }

  private RDFFormat forTriples() {
    return switch (this) {
      case NTRIPLES -> RDFFormat.NTRIPLES;
      case JSON -> RDFFormat.JSONLD;
      case XML -> RDFFormat.RDFXML;
      default -> RDFFormat.TURTLE;
    };
  }
}
