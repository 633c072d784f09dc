package dev.mereo.sources.internal.wiring;

import dev.mereo.entailment.internal.data.PredicateMapping;
import dev.mereo.sources.internal.AccessPolicy;
import dev.mereo.sources.internal.ConfigurationFile;
import dev.mereo.sources.internal.http.HttpSource;
import dev.mereo.sources.internal.sql.JdbcDatabase;
import dev.mereo.sources.internal.views.TableStore;
import dev.mereo.sources.internal.wfs.FeatureService;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.RDF;

/** Opens the databases and services that a mapping declares, each when a table first names it. */
final class Stores {
  static final Set<String> TERMS = Set.of("source", "url", "version");

  private static final Node SOURCE = term("source");
  private static final Node URL = term("url");
  private static final Node DATABASE = term("Database");
  private static final Node WFS = term("WFS");

  private final ConfigurationFile mapping;
  private final AccessPolicy policy;
  private final Map<Node, TableStore> opened = new LinkedHashMap<>();

  Stores(ConfigurationFile mapping, AccessPolicy policy) {
    this.mapping = mapping;
    this.policy = policy;
  }

  private static Node term(String name) {
    return NodeFactory.createURI(PredicateMapping.NAMESPACE + name);
  }

  Collection<TableStore> opened() {
    return opened.values();
  }

  /** The one that a logical table names, or else the only one. */
  TableStore of(Node logicalTable) {
    List<Node> declared =
        Stream.of(DATABASE, WFS)
            .flatMap(type -> mapping.subjects(RDF.Nodes.type, type).stream())
            .toList();
    Optional<Node> named = mapping.one(logicalTable, SOURCE);
    if (named.isEmpty() ? declared.size() != 1 : !declared.contains(named.get())) {
      throw mapping.fault(
          logicalTable,
          SOURCE,
          declared.isEmpty()
              ? "no store is declared; add [] a <urn:mereo:Database> ; <urn:mereo:url> \"FILE or jdbc:postgresql://...\""
              : "the logical table needs a mereo:source that is a mereo:Database or a mereo:WFS");
    }
    return opened.computeIfAbsent(named.orElseGet(() -> declared.get(0)), this::open);
  }

  private TableStore open(Node store) {
    String url =
        mapping
            .text(store, URL)
            .orElseThrow(() -> mapping.fault(store, URL, "the store has no mereo:url"));
    Optional<String> version = mapping.text(store, term("version"));
    boolean isService = mapping.all(store, RDF.Nodes.type).contains(WFS);
    return mapping.at(
        store,
        URL,
        () ->
            isService
                ? new FeatureService(new HttpSource(url, policy), version)
                : JdbcDatabase.at(url, mapping::beside, policy));
  }
}
