package dev.mereo.cli;

import dev.mereo.servers.Postgis;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;

/** A few towns and people, in either engine. */
abstract class DatabaseWorkspace extends SourceWorkspace {
  static final String PEOPLE =
      """
      CREATE TABLE town (id INTEGER PRIMARY KEY, name TEXT, size INTEGER);
      CREATE TABLE person (id TEXT PRIMARY KEY, town INTEGER, age INTEGER);
      INSERT INTO town VALUES (1, 'Aa', 10), (2, 'O''Brien''); DROP TABLE town; --', NULL), (3, 'Cc', 30);
      INSERT INTO person VALUES ('a b/ü', 1, 20), ('x', 2, 30), ('y', NULL, 40), ('z', 9, 50)""";

  static final String LIVES =
      "<#person> rr:predicateObjectMap [ rr:predicate :lives ; rr:objectMap [ rr:parentTriplesMap <#town> ;"
          + " rr:joinCondition [ rr:child 'town' ; rr:parent 'id' ] ] ] .\n";

  enum Engine {
    SQLITE,
    POSTGIS
  }

  String store(Engine engine, String sql) throws Exception {
    String url =
        engine == Engine.POSTGIS
            ? Postgis.with(sql)
            : "data #" + folder.toFile().list().length + ".db";
    if (engine == Engine.SQLITE) {
      try (Connection connection =
          DriverManager.getConnection("jdbc:sqlite:" + folder.resolve(url).toUri())) {
        connection.createStatement().executeUpdate(sql);
      }
    }
    return "a mereo:Database ; mereo:url '" + url + "' .";
  }

  Path people(Engine engine) throws Exception {
    return mapping(
        "[] " + store(engine, PEOPLE),
        map("town", "id", "name", "size") + map("person", "id", "age") + LIVES);
  }
}
