package dev.mereo.sources.internal.views;

import dev.mereo.sources.internal.TermBatches;
import dev.mereo.sources.internal.TripleSelection;
import dev.mereo.sources.internal.views.Scan.Field;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Runs a scan in pieces that its stores can take: batches of values, and one table at a time. */
final class ScanRunner {
  private ScanRunner() {}

  static long count(Scan scan) {
    if (scan.lists().values().stream().anyMatch(Set::isEmpty)) {
      return 0;
    }
    if (!scan.isForOneStore()) {
      return count(side(scan, firstSide(scan)));
    }
    // To count for many values would cost as much as to fetch, and most have one row.
    int shortest = scan.lists().values().stream().mapToInt(Set::size).min().orElse(1);
    return shortest > 1
        ? shortest
        : scan.store().count(scan.withLists(listsUpTo(scan, scan.store().batchSize())));
  }

  private static Map<Field, Set<String>> listsUpTo(Scan scan, int size) {
    Map<Field, Set<String>> lists = new LinkedHashMap<>(scan.lists());
    lists.values().removeIf(values -> values.size() > size);
    return lists;
  }

  static void read(Scan scan, Predicate<Map<Field, Node>> receiver) {
    if (scan.lists().values().stream().anyMatch(Set::isEmpty)) {
      return;
    }
    if (!scan.isForOneStore()) {
      joinHere(scan, receiver);
      return;
    }
    boolean[] isWanted = {true};
    for (Scan batch : batches(scan)) {
      if (isWanted[0]) {
        scan.store().read(batch, row -> isWanted[0] = receiver.test(row));
      }
    }
  }

  /**
   * Of the lists that are too long for one request, the shortest is cut up and the rest dropped.
   */
  private static List<Scan> batches(Scan scan) {
    int size = scan.store().batchSize();
    Scan plain = scan.withLists(listsUpTo(scan, size));
    return scan.lists().entrySet().stream()
        .filter(list -> list.getValue().size() > size)
        .min(Comparator.comparingInt(list -> list.getValue().size()))
        .filter(
            list -> !TermBatches.areWasted(list.getValue().size(), size, () -> countWhole(plain)))
        .map(
            list ->
                TermBatches.of(list.getValue(), size).stream()
                    .map(values -> withList(plain, list.getKey(), values))
                    .toList())
        .orElse(List.of(plain));
  }

  private static long countWhole(Scan scan) {
    long count = scan.store().count(scan);
    return count < TableStore.MOST_COUNTED ? count : Long.MAX_VALUE;
  }

  private static Scan withList(Scan scan, Field field, List<String> values) {
    Map<Field, Set<String>> lists = new LinkedHashMap<>(scan.lists());
    lists.putIfAbsent(field, new LinkedHashSet<>(values));
    return scan.withLists(lists);
  }

  /** The parent comes first only if the child is not narrowed and the parent is. */
  private static int firstSide(Scan scan) {
    return scan.lists().keySet().stream().mapToInt(Field::table).min().orElse(0);
  }

  /** Joins a child and its parent on lexical forms, with the keys of one sent to the other. */
  private static void joinHere(Scan scan, Predicate<Map<Field, Node>> receiver) {
    int first = firstSide(scan);
    int second = 1 - first;
    Map<List<String>, Set<Map<Field, Node>>> byKey = new LinkedHashMap<>();
    read(
        side(scan, first),
        row -> {
          key(scan, first, row)
              .ifPresent(
                  key -> byKey.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(row));
          return true;
        });
    Scan other = side(scan, second);
    List<Field> ends = ends(scan, second);
    for (int i = 0; i < ends.size(); i++) {
      int position = i;
      if (ends.get(i).column().type().isSearchable()) {
        other =
            withList(
                other, ends.get(i), byKey.keySet().stream().map(key -> key.get(position)).toList());
      }
    }
    read(
        other,
        row ->
            key(scan, second, row).map(byKey::get).orElse(Set.of()).stream()
                .allMatch(
                    partner -> {
                      Map<Field, Node> both = new HashMap<>();
                      partner.forEach(
                          (field, value) -> both.put(new Field(first, field.column()), value));
                      row.forEach(
                          (field, value) -> both.put(new Field(second, field.column()), value));
                      return receiver.test(both);
                    }));
  }

  private static Optional<List<String>> key(Scan scan, int table, Map<Field, Node> row) {
    return Optional.of(ends(scan, table))
        .filter(row.keySet()::containsAll)
        .map(ends -> ends.stream().map(row::get).map(Node::getLiteralLexicalForm).toList());
  }

  /** One table's ends of the links, as fields of its own scan. */
  private static List<Field> ends(Scan scan, int table) {
    return scan.links().stream()
        .filter(link -> link.first().table() != link.second().table())
        .map(link -> alone(link.first().table() == table ? link.first() : link.second()))
        .toList();
  }

  private static Scan side(Scan scan, int table) {
    Stream<Field> own =
        scan.fields().stream().filter(field -> field.table() == table).map(ScanRunner::alone);
    return new Scan(
        List.of(scan.tables().get(table)),
        Stream.concat(own, ends(scan, table).stream()).distinct().toList(),
        List.of(),
        of(table, scan.lists()),
        of(table, scan.bounds()),
        TripleSelection.NO_LIMIT);
  }

  private static <T> Map<Field, T> of(int table, Map<Field, T> all) {
    Map<Field, T> own = new LinkedHashMap<>();
    all.forEach(
        (field, value) -> {
          if (field.table() == table) {
            own.put(alone(field), value);
          }
        });
    return own;
  }

  private static Field alone(Field field) {
    return new Field(0, field.column());
  }
}
