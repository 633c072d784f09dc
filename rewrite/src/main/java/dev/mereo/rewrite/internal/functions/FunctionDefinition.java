package dev.mereo.rewrite.internal.functions;

import dev.mereo.base.internal.Cancellation;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.NodeValue;

/** Defines a function by its local name, with the least and the most arguments that it takes. */
record FunctionDefinition(String name, int least, int most, Function<Arguments, NodeValue> body) {
  FunctionDefinition(String name, int count, Function<Arguments, NodeValue> body) {
    this(name, count, count, body);
  }

  NodeValue call(Arguments arguments) {
    Cancellation.check();
    if (arguments.count() < least || arguments.count() > most) {
      throw new ExprEvalException(
          "geof:" + name + " cannot take " + arguments.count() + " arguments");
    }
    return guarded(name, () -> body.apply(arguments));
  }

  /**
   * Turns any failure into an expression error. JTS and Proj4J have no one exception for input that
   * they cannot handle, and any other would end the query.
   */
  static NodeValue guarded(String name, Supplier<NodeValue> work) {
    try {
      return work.get();
    } catch (RuntimeException | StackOverflowError e) {
      throw new ExprEvalException("geof:" + name + ": " + e.getMessage(), e);
    }
  }
}
