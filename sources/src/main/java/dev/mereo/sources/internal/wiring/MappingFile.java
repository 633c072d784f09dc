package dev.mereo.sources.internal.wiring;

import dev.mereo.base.internal.UserAction;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.PredicateMapping;
import dev.mereo.sources.internal.AccessPolicy;
import dev.mereo.sources.internal.BlankNodes;
import dev.mereo.sources.internal.ConfigurationFile;
import dev.mereo.sources.internal.views.Column;
import dev.mereo.sources.internal.views.LogicalTable;
import dev.mereo.sources.internal.views.MappedView;
import dev.mereo.sources.internal.views.TableStore;
import dev.mereo.sources.internal.views.Template;
import dev.mereo.sources.internal.views.TermMap;
import dev.mereo.sources.internal.views.TermMap.Sort;
import dev.mereo.sources.internal.views.TripleRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/**
 * Reads an R2RML mapping, and checks it against the tables that it names.
 *
 * <p>Graph maps are refused, and {@code rr:inverseExpression} is not needed. A parent triples map
 * may be in another store, and is then joined in memory.
 *
 * <p>No library fits: Ontop answers for databases only, on RDF4J, and the R2RML Toolkit's last
 * release is for Jena 5.0 and registers its classes for the whole JVM.
 */
final class MappingFile {
  private static final String RR = "http://www.w3.org/ns/r2rml#";

  private static final Set<String> TERMS =
      Set.of(
          ("logicalTable tableName sqlQuery sqlVersion subject subjectMap class predicateObjectMap predicate predicateMap"
                  + " object objectMap constant column template termType datatype language inverseExpression"
                  + " parentTriplesMap joinCondition child parent graph graphMap")
              .split(" "));

  private static final Map<Node, Sort> SORTS =
      Map.of(rr("IRI"), Sort.IRI, rr("BlankNode"), Sort.BLANK_NODE, rr("Literal"), Sort.LITERAL);

  private enum Position {
    SUBJECT("subject", Sort.IRI, Sort.BLANK_NODE),
    PREDICATE("predicate", Sort.IRI),
    OBJECT("object", Sort.IRI, Sort.BLANK_NODE, Sort.LITERAL);

    private final String word;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<Sort> sorts;

    Position(String word, Sort... sorts) {
      this.word = word;
      this.sorts = Set.of(sorts);
    }
  }

  private final ConfigurationFile mapping;
  private final Stores stores;
  private final BlankNodes blankNodes = new BlankNodes();
  private final Map<List<Object>, LogicalTable> tables = new HashMap<>();

  private MappingFile(ConfigurationFile mapping, AccessPolicy policy) {
    this.mapping = mapping;
    this.stores = new Stores(mapping, policy);
  }

  /**
   * One view for each store that the mapping uses.
   *
   * @throws InputException if the mapping is faulty, or a store cannot be reached
   */
  static List<MappedView> open(String file, AccessPolicy policy) {
    MappingFile reader = new MappingFile(new ConfigurationFile(file), policy);
    try {
      return reader.views();
    } catch (RuntimeException e) {
      reader.stores.opened().forEach(TableStore::close);
      throw e;
    }
  }

  private static Node rr(String name) {
    return NodeFactory.createURI(RR + name);
  }

  private List<MappedView> views() {
    List<Node> maps =
        Stream.concat(
                Stream.of("logicalTable", "subjectMap", "predicateObjectMap")
                    .flatMap(name -> mapping.subjects(rr(name), Node.ANY).stream()),
                mapping.subjects(RDF.Nodes.type, rr("TriplesMap")).stream())
            .distinct()
            .toList();
    if (maps.isEmpty()) {
      throw new InputException(
          mapping.file()
              + ": it has no R2RML triples map; a file of data needs no "
              + UserAction.SOURCE.words());
    }
    mapping.allowOnly(RR, TERMS);
    mapping.allowOnly(PredicateMapping.NAMESPACE, Stores.TERMS);
    for (Triple triple : mapping.triples()) {
      if (triple.predicateMatches(rr("graphMap"))
          || (triple.predicateMatches(rr("graph")) && !triple.objectMatches(rr("defaultGraph")))) {
        throw mapping.fault(triple, "a view is one graph, so it takes no graph map");
      }
    }
    List<TripleRule> rules = maps.stream().flatMap(map -> rulesOf(map).stream()).toList();
    List<MappedView> views = new ArrayList<>();
    for (TableStore store : stores.opened()) {
      MappedView view =
          new MappedView(
              store,
              rules.stream().filter(rule -> rule.table().store().equals(store)).toList(),
              blankNodes);
      view.getPrefixMapping().setNsPrefixes(mapping.prefixes());
      views.add(view);
    }
    return views;
  }

  private List<TripleRule> rulesOf(Node map) {
    LogicalTable table = tableOf(map);
    TermMap subject = subjectOf(map);
    List<TripleRule> rules = new ArrayList<>();
    for (Node subjectMap : mapping.all(map, rr("subjectMap"))) {
      for (Node type : mapping.all(subjectMap, rr("class"))) {
        TermMap object = constant(subjectMap, rr("class"), type, Position.PREDICATE);
        rules.add(
            new TripleRule(
                table,
                subject,
                new TermMap.Constant(RDF.Nodes.type),
                object,
                Optional.empty(),
                mapping.location(subjectMap, Node.ANY)));
      }
    }
    for (Node pair : mapping.all(map, rr("predicateObjectMap"))) {
      String location = mapping.location(pair, Node.ANY);
      List<TermMap> predicates = termMaps(pair, Position.PREDICATE, table);
      int before = rules.size();
      for (TermMap predicate : predicates) {
        termMaps(pair, Position.OBJECT, table)
            .forEach(
                object ->
                    rules.add(
                        new TripleRule(
                            table, subject, predicate, object, Optional.empty(), location)));
        for (Node reference : mapping.all(pair, rr("objectMap"))) {
          mapping
              .one(reference, rr("parentTriplesMap"))
              .ifPresent(
                  parent ->
                      rules.add(
                          new TripleRule(
                              table,
                              subject,
                              predicate,
                              subjectOf(parent),
                              joinOf(reference, table, tableOf(parent)),
                              location)));
        }
      }
      if (rules.size() == before) {
        throw mapping.fault(
            pair, Node.ANY, "a predicate-object map needs a predicate and an object");
      }
    }
    return rules;
  }

  private LogicalTable tableOf(Node map) {
    Node logical =
        mapping
            .one(map, rr("logicalTable"))
            .orElseThrow(
                () -> mapping.fault(map, Node.ANY, "a triples map needs an rr:logicalTable"));
    Optional<String> name = mapping.text(logical, rr("tableName"));
    Optional<String> query = mapping.text(logical, rr("sqlQuery"));
    if (name.isPresent() == query.isPresent()) {
      throw mapping.fault(
          logical, Node.ANY, "a logical table needs either rr:tableName or rr:sqlQuery");
    }
    TableStore store = stores.of(logical);
    return tables.computeIfAbsent(
        List.of(store, name, query),
        unused ->
            mapping.at(
                logical,
                rr(name.isPresent() ? "tableName" : "sqlQuery"),
                () -> name.map(store::table).orElseGet(() -> store.query(query.orElseThrow()))));
  }

  private TermMap subjectOf(Node map) {
    List<TermMap> subjects = termMaps(map, Position.SUBJECT, tableOf(map));
    if (subjects.size() != 1) {
      throw mapping.fault(map, rr("subjectMap"), "a triples map needs just one subject map");
    }
    return subjects.get(0);
  }

  private Optional<TripleRule.Parent> joinOf(
      Node reference, LogicalTable child, LogicalTable parent) {
    List<Node> conditions = mapping.all(reference, rr("joinCondition"));
    if (conditions.isEmpty()) {
      if (!child.equals(parent)) {
        throw mapping.fault(
            reference, Node.ANY, "a reference to another table needs an rr:joinCondition");
      }
      return Optional.empty();
    }
    BiFunction<Node, LogicalTable, List<Column>> columns =
        (side, table) ->
            conditions.stream()
                .map(
                    condition -> {
                      String name =
                          mapping
                              .text(condition, side)
                              .orElseThrow(
                                  () ->
                                      mapping.fault(
                                          condition,
                                          Node.ANY,
                                          "a join condition needs rr:child and rr:parent"));
                      return mapping.at(condition, side, () -> column(table, name));
                    })
                .toList();
    return Optional.of(
        new TripleRule.Parent(
            parent, columns.apply(rr("child"), child), columns.apply(rr("parent"), parent)));
  }

  private static Column column(LogicalTable table, String name) {
    return table
        .column(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no column '%s', only %s"
                        .formatted(
                            name,
                            table.columns().stream()
                                .map(Column::name)
                                .collect(Collectors.joining(", ")))));
  }

  /** Those that are given in full or by the shortcut for a constant, apart from references. */
  private List<TermMap> termMaps(Node owner, Position position, LogicalTable table) {
    Node shortcut = rr(position.word);
    return Stream.concat(
            mapping.all(owner, shortcut).stream()
                .map(term -> constant(owner, shortcut, term, position)),
            mapping.all(owner, rr(position.word + "Map")).stream()
                .filter(
                    map ->
                        position != Position.OBJECT
                            || mapping.all(map, rr("parentTriplesMap")).isEmpty())
                .map(map -> termMap(map, position, table)))
        .toList();
  }

  private TermMap constant(Node owner, Node property, Node term, Position position) {
    if (!term.isURI() && !(term.isLiteral() && position == Position.OBJECT)) {
      throw mapping.fault(
          owner,
          property,
          mapping.shorten(property)
              + " takes an IRI"
              + (position == Position.OBJECT ? " or a literal" : " here"));
    }
    return new TermMap.Constant(term);
  }

  private TermMap termMap(Node map, Position position, LogicalTable table) {
    Optional<Node> constant = mapping.one(map, rr("constant"));
    Optional<String> column = mapping.text(map, rr("column"));
    Optional<String> template = mapping.text(map, rr("template"));
    if (Stream.of(constant, column, template).filter(Optional::isPresent).count() != 1) {
      throw mapping.fault(
          map, Node.ANY, "a term map needs just one of rr:constant, rr:column and rr:template");
    }
    if (constant.isPresent()) {
      return constant(map, rr("constant"), constant.get(), position);
    }
    Optional<Node> datatype = mapping.one(map, rr("datatype"));
    Optional<String> language = mapping.text(map, rr("language"));
    boolean isTagged = datatype.isPresent() || language.isPresent();
    Sort sort = sortOf(map, position, column.isPresent() || isTagged);
    if (isTagged && (sort != Sort.LITERAL || (datatype.isPresent() && language.isPresent()))) {
      throw mapping.fault(
          map, Node.ANY, "only a literal takes rr:datatype or rr:language, and not both");
    }
    if (datatype.filter(type -> !type.isURI()).isPresent()) {
      throw mapping.fault(map, rr("datatype"), "rr:datatype takes an IRI");
    }
    if (language.filter(tag -> !tag.matches("[a-zA-Z]{2,8}(-[a-zA-Z0-9]{1,8})*")).isPresent()) {
      throw mapping.fault(map, rr("language"), "'" + language.get() + "' is no language tag");
    }
    Template text =
        mapping.at(
            map,
            rr(column.isPresent() ? "column" : "template"),
            () ->
                column
                    .map(name -> Template.of(column(table, name)))
                    .orElseGet(
                        () ->
                            Template.parse(
                                template.orElseThrow(),
                                name -> column(table, name),
                                sort == Sort.IRI)));
    return new TermMap.Made(
        text, sort, datatype.map(Node::getURI).orElse(""), language.orElse(""), blankNodes);
  }

  private Sort sortOf(Node map, Position position, boolean suggestsLiteral) {
    Optional<Node> given = mapping.one(map, rr("termType"));
    if (given.isEmpty()) {
      return position == Position.OBJECT && suggestsLiteral ? Sort.LITERAL : Sort.IRI;
    }
    return given
        .map(SORTS::get)
        .filter(position.sorts::contains)
        .orElseThrow(
            () ->
                mapping.fault(
                    map,
                    rr("termType"),
                    "%s is no term type for the %s"
                        .formatted(mapping.shorten(given.get()), position.word)));
  }
}
