package dev.mereo.sources.internal.views;

import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.sources.internal.TermDomain;
import dev.mereo.sources.internal.TripleSelection;
import dev.mereo.sources.internal.ValueBounds;
import dev.mereo.sources.internal.views.Scan.Field;
import dev.mereo.sources.internal.views.Scan.Link;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * Builds the scan that gives the triples of some rules, joined where their patterns share a
 * variable.
 */
final class ScanBuilder {
  /** A rule that is to match a pattern. */
  record Part(TripleRule rule, Triple pattern, TripleSelection selection) {
    List<Node> terms() {
      return List.of(pattern.getSubject(), pattern.getPredicate(), pattern.getObject());
    }
  }

  /** A term map over one of the tables of the scan. */
  private record Placed(TermMap map, int table) {
    List<Field> fields() {
      return map.columns().stream().map(column -> new Field(table, column)).toList();
    }
  }

  private record Row(Node subject, LogicalTable table, TermMap map) {}

  private final List<Part> parts;
  private final List<List<Placed>> outputs = new ArrayList<>();
  private final List<LogicalTable> tables = new ArrayList<>();
  private final Set<Link> links = new LinkedHashSet<>();
  private final Map<Field, Set<String>> lists = new LinkedHashMap<>();
  private final Map<Field, ValueBounds> bounds = new LinkedHashMap<>();
  private final Map<Node, List<Placed>> uses = new HashMap<>();
  private final Map<Row, Integer> rows = new HashMap<>();

  ScanBuilder(List<Part> parts) {
    this.parts = parts;
    parts.forEach(this::add);
  }

  private void add(Part part) {
    TripleRule rule = part.rule();
    int own = tableOf(part);
    int other = rule.parent().map(parent -> join(own, parent)).orElse(own);
    List<Placed> terms =
        List.of(
            new Placed(rule.subject(), own),
            new Placed(rule.predicate(), own),
            new Placed(rule.object(), other));
    outputs.add(terms);
    for (int i = 0; i < terms.size(); i++) {
      restrict(terms.get(i), part.selection().domains().get(i));
      if (part.terms().get(i).isVariable()) {
        link(terms.get(i), uses.computeIfAbsent(part.terms().get(i), unused -> new ArrayList<>()));
      }
    }
    ValueBounds wanted = part.selection().bounds();
    if (rule.object() instanceof TermMap.Made made
        && (made.isGeometry() || made.isNumber())
        && !wanted.equals(ValueBounds.NONE)) {
      bounds.put(terms.get(2).fields().get(0), wanted);
    }
  }

  /** Where the subject holds the key, all its triples come from one row, and need no self-join. */
  private int tableOf(Part part) {
    TripleRule rule = part.rule();
    boolean isKeyed =
        !part.pattern().getSubject().equals(Node.ANY)
            && rule.subject() instanceof TermMap.Made made
            && made.template().isUnambiguous()
            && !rule.table().key().isEmpty()
            && made.columns().containsAll(rule.table().key());
    return isKeyed
        ? rows.computeIfAbsent(
            new Row(part.pattern().getSubject(), rule.table(), rule.subject()),
            row -> number(row.table()))
        : number(rule.table());
  }

  private int number(LogicalTable table) {
    tables.add(table);
    return tables.size() - 1;
  }

  private int join(int child, TripleRule.Parent parent) {
    int number = number(parent.table());
    for (int i = 0; i < parent.columns().size(); i++) {
      links.add(
          new Link(
              new Field(child, parent.childColumns().get(i)),
              new Field(number, parent.columns().get(i))));
    }
    return number;
  }

  private void restrict(Placed term, TermDomain domain) {
    if (term.map() instanceof TermMap.Made made) {
      List<Set<String>> values = made.valuesFor(domain).orElse(List.of());
      for (int i = 0; i < values.size(); i++) {
        Field field = term.fields().get(i);
        if (field.column().type().isSearchable()) {
          lists.merge(
              field, values.get(i), (one, other) -> one.size() <= other.size() ? one : other);
        }
      }
    }
  }

  private void link(Placed term, List<Placed> earlier) {
    if (!earlier.contains(term) && tables.get(0).store().canJoin()) {
      earlier.stream()
          .filter(other -> areAligned(term.map(), other.map()))
          .findFirst()
          .ifPresent(
              other ->
                  IntStream.range(0, term.fields().size())
                      .forEach(
                          i -> links.add(new Link(other.fields().get(i), term.fields().get(i)))));
      earlier.add(term);
    }
  }

  static boolean areAligned(TermMap first, TermMap second) {
    return first instanceof TermMap.Made one
        && second instanceof TermMap.Made two
        && one.isAlignedWith(two);
  }

  private Scan scan() {
    List<Field> fields =
        outputs.stream()
            .flatMap(List::stream)
            .flatMap(term -> term.fields().stream())
            .distinct()
            .toList();
    long expected = parts.stream().mapToLong(part -> part.selection().limit()).min().orElseThrow();
    return new Scan(tables, fields, List.copyOf(links), lists, bounds, expected);
  }

  long count() {
    return ScanRunner.count(scan());
  }

  /** Makes the triples of each row that matches, until there are enough. */
  void run(Consumer<Triple> sink, BooleanSupplier areEnough) {
    ScanRunner.read(
        scan(),
        row -> {
          if (outputs.stream()
              .flatMap(List::stream)
              .flatMap(term -> term.fields().stream())
              .allMatch(row::containsKey)) {
            List<Triple> triples =
                IntStream.range(0, parts.size()).mapToObj(part -> triple(part, row)).toList();
            if (IntStream.range(0, parts.size())
                .allMatch(i -> parts.get(i).selection().matches(triples.get(i)))) {
              triples.forEach(sink);
            }
          }
          return !areEnough.getAsBoolean();
        });
  }

  private Triple triple(int part, Map<Field, Node> row) {
    try {
      List<Node> terms =
          outputs.get(part).stream()
              .map(term -> term.map().make(term.fields().stream().map(row::get).toList()))
              .toList();
      return Triple.create(terms.get(0), terms.get(1), terms.get(2));
    } catch (IllegalArgumentException e) {
      TripleRule rule = parts.get(part).rule();
      throw new InputException(
          "%s: in %s, %s".formatted(rule.location(), rule.table().store().name(), e.getMessage()));
    }
  }
}
