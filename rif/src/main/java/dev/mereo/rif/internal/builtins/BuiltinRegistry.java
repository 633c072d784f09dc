package dev.mereo.rif.internal.builtins;

import java.time.DateTimeException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.ExprException;

/** Looks up the built-ins of RIF-DTB by IRI. */
final class BuiltinRegistry {
  static final int MANY = Integer.MAX_VALUE;

  /** What a comparison gives for values that have no order, such as NaN. */
  static final int UNORDERED = Integer.MIN_VALUE;

  static final Map<String, Builtin> BUILTINS = new BuiltinRegistry().fill();

  record Builtin(int least, int most, Function<List<Node>, Node> body) implements Operation {
    @Override
    public Optional<Node> apply(List<Node> arguments) {
      try {
        return Optional.of(body.apply(arguments));
      } catch (ExprException
          | ArithmeticException
          | DateTimeException
          | IllegalArgumentException
          | IndexOutOfBoundsException e) {
        // Division by zero, a bad pattern, an index past the end: DTB leaves these without a value.
        return Optional.empty();
      }
    }
  }

  private final Map<String, Builtin> builtins = new HashMap<>();

  private Map<String, Builtin> fill() {
    DatatypeBuiltins.addTo(this);
    NumberBuiltins.addTo(this);
    StringBuiltins.addTo(this);
    TimeBuiltins.addTo(this);
    ListBuiltins.addTo(this);
    return Map.copyOf(builtins);
  }

  void add(String iri, int least, int most, Function<List<Node>, Node> body) {
    builtins.put(iri, new Builtin(least, most, body));
  }

  void function(String name, int least, int most, Function<List<Node>, Node> body) {
    add(Namespaces.FUNC + name, least, most, body);
  }

  void unary(String name, UnaryOperator<Node> body) {
    function(name, 1, 1, arguments -> body.apply(arguments.get(0)));
  }

  void binary(String name, BinaryOperator<Node> body) {
    function(name, 2, 2, arguments -> body.apply(arguments.get(0), arguments.get(1)));
  }

  void predicate(String name, int least, int most, Predicate<List<Node>> body) {
    add(Namespaces.PRED + name, least, most, arguments -> Values.bool(body.test(arguments)));
  }

  void guard(String name, Predicate<Node> body) {
    predicate(name, 1, 1, arguments -> body.test(arguments.get(0)));
  }

  void relation(String name, BiPredicate<Node, Node> body) {
    predicate(name, 2, 2, arguments -> body.test(arguments.get(0), arguments.get(1)));
  }

  void equality(String type, BiPredicate<Node, Node> isEqual) {
    relation(type + "-equal", isEqual);
    relation(type + "-not-equal", isEqual.negate());
  }

  /** The six comparisons of a type. */
  void order(String type, ToIntBiFunction<Node, Node> comparison) {
    equality(type, (left, right) -> comparison.applyAsInt(left, right) == 0);
    Map.<String, IntPredicate>of(
            "-less-than", sign -> sign < 0,
            "-less-than-or-equal", sign -> sign <= 0,
            "-greater-than", sign -> sign > 0,
            "-greater-than-or-equal", sign -> sign >= 0)
        .forEach(
            (suffix, holds) ->
                relation(
                    type + suffix,
                    (left, right) -> {
                      int sign = comparison.applyAsInt(left, right);
                      return sign != UNORDERED && holds.test(sign);
                    }));
  }
}
