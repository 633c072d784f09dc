package dev.mereo.cli;

import static dev.mereo.cli.Workspace.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.MereoException;
import dev.mereo.servers.Postgis;
import dev.mereo.sources.Sources;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Databases that fail, and mappings that are wrong. */
class DatabaseFaultsTest extends SourceWorkspace {
  @Test
  void aQueryOfAMappingRunsAsItIsAndNotForEver() throws Exception {
    BiFunction<String, String, Path> view =
        (store, query) ->
            mapping(
                "[] " + store,
                map("t", "id", "v").replace("rr:tableName 't'", "rr:sqlQuery \"" + query + "\""));
    String sqlite = store(Engine.SQLITE, PEOPLE);
    String endless =
        "WITH RECURSIVE n(id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM n) SELECT id, id AS v FROM n WHERE id < 0";

    assertThat(
            rows(
                ask(
                    "SELECT ?t { ?t :v '01'^^xsd:hexBinary }",
                    view.apply(sqlite, "SELECT 1 AS id, x'01' AS v"))))
        .containsExactly("t_1");
    assertRefused(
        ask("SELECT * { ?t :v ?v }", view.apply(sqlite, endless), "--source-timeout=100ms"),
        "no answer for 100 ms");
    assertThat(
            rows(
                ask(
                    "SELECT ?v { ?t :v ?v }",
                    view.apply(
                        store(Engine.POSTGIS, PEOPLE),
                        "SELECT 1 AS id, '?' AS v WHERE to_jsonb('a'::text) ? 'a'"))))
        .containsExactly("\"?\"");
  }

  @Test
  void aConnectionThatIsLostAfterSomeRowsIsNotReplaced() throws Exception {
    String url = Postgis.with(PEOPLE);
    Path view =
        mapping("[] a mereo:Database ; mereo:url '" + url + "' .", map("town", "id", "name"));
    try (Sources sources = Sources.open(view.toString());
        Connection other = Postgis.connect(url)) {
      assertThat(sources.graphs().get(0).size()).isEqualTo(3);
      other
          .createStatement()
          .execute(
              "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE application_name = 'Mereo'");

      assertThatThrownBy(sources.graphs().get(0)::size).isInstanceOf(MereoException.class);
    }
  }

  @Test
  void aFailingDatabaseIsNamedAndNothingIsWritten() throws Exception {
    String store = "[] " + store(Engine.POSTGIS, PEOPLE + "; CREATE SEQUENCE s");
    BiFunction<String, String, Path> view =
        (declaration, query) ->
            mapping(
                declaration,
                map("t", "id", "id").replace("rr:tableName 't'", "rr:sqlQuery \"" + query + "\""));
    String all = "SELECT * { ?s :id ?o }";

    assertRefused(
        ask(all, view.apply(store, "SELECT nextval('s') AS id")),
        "jdbc:postgresql://127.0.0.1",
        "read-only");
    assertRefused(
        ask(all, view.apply(store, "SELECT 1 / (3 - id) AS id FROM town")), "division by zero");
    assertRefused(
        ask(
            all,
            view.apply(store, "SELECT 1 AS id FROM pg_sleep(5)"),
            "--source-timeout=1s",
            "--retries=0"),
        "no answer for 1 s");
    assertRefused(
        ask(all, view.apply(store.replace("127.0.0.1", "localhost"), "SELECT 1 AS id")),
        "MEREO_AUTH_LOCALHOST");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rr:column 'name'      | rr:column 'nome'                      | :2: there is no column 'nome', only id, name, size
          rr:tableName 'town'   | rr:tableName 'city'                   | no such table: city
          rr:tableName 'town'   | rr:tableName 'town; --'               | :2: 'town; --' is no table name
          rr:tableName 'town'   | rr:tablename 'town'                   | :2: rr:tablename is not known here
          {id}                  | {id                                   | :2: the braces of the template
          http://example.org/to | to                                    | which is no absolute IRI
          rr:column 'name'      | rr:column 'name', 'id'                | :2: rr:column is given more than once
          rr:column 'name'      | rr:column 'name' ; rr:language 'e n'  | :2: 'e n' is no language tag
          {id}'                 | {id}' ; rr:termType rr:Literal        | :2: rr:Literal is no term type for the subject
          {id}'                 | {id}' ; rr:graph :g                   | :2: a view is one graph
          rr:predicate :name ;  | ``                                    | :2: a predicate-object map needs a predicate
          rr:column 'name'      | rr:parentTriplesMap <#none>           | :2: a triples map needs an rr:logicalTable
          .db                   | .none                                 | .none: no such file
          data #0.db            | view1.ttl                             | not a database
          data #0.db            | jdbc:oracle:thin:x                    | :1: jdbc:oracle:thin:x: a database is a SQLite file
          data #0.db            | jdbc:postgresql://127.0.0.1:1/x?password=hunter2 | password=***: an address must not hold a password
          data #0.db            | jdbc:postgresql://127.0.0.1:1,localhost:1/x | its hosts must all have the same login
          a mereo:Database      | a :Other                              | :2: no store is declared
          """)
  void aFaultyMappingIsRefusedWithItsLine(String right, String wrong, String message)
      throws Exception {
    Path view =
        mapping(
            ("[] " + store(Engine.SQLITE, PEOPLE)).replace(right, wrong),
            map("town", "id", "name").replace(right, wrong));

    assertRefused(ask("SELECT * { ?s :name ?o }", view), view.toString(), message);
  }

  @Test
  void anOutputDoesNotReplaceAMapping() throws Exception {
    Path view = people(Engine.SQLITE);

    assertRefused(Run.mereo("infer", "--source", view, "-o", view), view.toString());
  }
}
