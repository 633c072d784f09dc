package dev.mereo.rif.internal.builtins;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Defines the list built-ins. Positions count from 0, and from the end if they are negative. */
final class ListBuiltins {
  private ListBuiltins() {}

  static void addTo(BuiltinRegistry registry) {
    registry.guard("is-list", node -> node instanceof ListValue);
    registry.relation("list-contains", (list, x) -> items(list).contains(Values.canonical(x)));
    registry.function("make-list", 0, BuiltinRegistry.MANY, ListValue::new);
    registry.unary("count", list -> Values.integer(items(list).size()));
    registry.binary("get", (list, position) -> items(list).get(index(list, position)));
    registry.function("sublist", 2, 3, ListBuiltins::sublist);
    registry.function(
        "append",
        1,
        BuiltinRegistry.MANY,
        all -> list(Stream.concat(items(all.get(0)).stream(), all.stream().skip(1))));
    registry.function("concatenate", 0, BuiltinRegistry.MANY, lists -> list(concatenate(lists)));
    registry.function("insert-before", 3, 3, all -> insert(all.get(0), all.get(1), all.get(2)));
    registry.binary("remove", ListBuiltins::remove);
    registry.unary("reverse", ListBuiltins::reverse);
    registry.binary("index-of", ListBuiltins::indexOf);
    registry.function(
        "union", 0, BuiltinRegistry.MANY, lists -> list(concatenate(lists).distinct()));
    registry.unary("distinct-values", list -> list(items(list).stream().distinct()));
    registry.binary("intersect", (left, right) -> select(left, right, true));
    registry.binary("except", (left, right) -> select(left, right, false));
  }

  private static List<Node> items(Node list) {
    Values.require(list instanceof ListValue);
    return ((ListValue) list).get();
  }

  private static Node list(Stream<Node> items) {
    return new ListValue(items.toList());
  }

  private static Stream<Node> concatenate(List<Node> lists) {
    return lists.stream().flatMap(list -> items(list).stream());
  }

  private static BigInteger offset(Node list, Node position) {
    BigInteger offset = Values.asInteger(position);
    return offset.signum() < 0 ? offset.add(BigInteger.valueOf(items(list).size())) : offset;
  }

  private static int index(Node list, Node position) {
    int index = offset(list, position).intValueExact();
    Values.require(index >= 0 && index < items(list).size());
    return index;
  }

  private static int bound(Node list, Node position) {
    BigInteger size = BigInteger.valueOf(items(list).size());
    return offset(list, position).max(BigInteger.ZERO).min(size).intValue();
  }

  private static Node sublist(List<Node> arguments) {
    Node list = arguments.get(0);
    int start = bound(list, arguments.get(1));
    int stop = arguments.size() == 3 ? bound(list, arguments.get(2)) : items(list).size();
    return new ListValue(items(list).subList(start, Math.max(start, stop)));
  }

  private static Node insert(Node list, Node position, Node item) {
    List<Node> items = new ArrayList<>(items(list));
    items.add(index(list, position), item);
    return new ListValue(items);
  }

  private static Node remove(Node list, Node position) {
    List<Node> items = new ArrayList<>(items(list));
    items.remove(index(list, position));
    return new ListValue(items);
  }

  private static Node reverse(Node list) {
    List<Node> items = new ArrayList<>(items(list));
    Collections.reverse(items);
    return new ListValue(items);
  }

  private static Node indexOf(Node list, Node item) {
    List<Node> items = items(list);
    Node wanted = Values.canonical(item);
    return list(
        IntStream.range(0, items.size())
            .filter(i -> items.get(i).equals(wanted))
            .mapToObj(Values::integer));
  }

  private static Node select(Node list, Node other, boolean inOther) {
    Set<Node> others = Set.copyOf(items(other));
    return list(items(list).stream().filter(item -> others.contains(item) == inOther).distinct());
  }
}
