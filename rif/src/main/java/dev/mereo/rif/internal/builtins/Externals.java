package dev.mereo.rif.internal.builtins;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.irix.IRIException;
import org.apache.jena.irix.IRIx;
import org.apache.jena.query.ARQ;
import org.apache.jena.sparql.ARQException;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.expr.ExprException;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.apache.jena.sparql.function.Function;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.function.FunctionEnvBase;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.util.Context;
import org.jspecify.annotations.Nullable;

/**
 * Resolves what {@code External} can name: the built-ins of RIF-DTB, and then a registry's
 * functions.
 */
public final class Externals {
  public static final String MAKE_LIST = Namespaces.FUNC + "make-list";
  public static final String IRI_STRING = Namespaces.PRED + "iri-string";
  public static final String LIST_CONTAINS = Namespaces.PRED + "list-contains";

  /** How a rule uses an external. */
  public enum Use {
    FUNCTION,
    PREDICATE
  }

  private final FunctionRegistry registry;

  /** Later changes to the registry have no effect. */
  public Externals(FunctionRegistry functions) {
    this.registry = new FunctionRegistry();
    functions.keys().forEachRemaining(iri -> registry.put(iri, functions.get(iri)));
  }

  public boolean has(String iri) {
    return builtin(iri) != null || registry.isRegistered(iri);
  }

  /** Why an external cannot be used in this way with so many arguments, if it cannot. */
  public Optional<String> fault(String iri, Use use, int arity) {
    String name = Namespaces.shorten(iri);
    BuiltinRegistry.Builtin builtin = builtin(iri);
    if (builtin == null) {
      return registry.isRegistered(iri)
          ? buildFault(iri, arity)
          : Optional.of(name + " is not a known function or predicate");
    }
    if (iri.startsWith(Namespaces.PRED) != (use == Use.PREDICATE)) {
      return Optional.of(
          use == Use.PREDICATE
              ? name + " is a function; compare its value with '=' or a predicate"
              : name + " is a predicate, and has no value");
    }
    if (arity >= builtin.least() && arity <= builtin.most()) {
      return Optional.empty();
    }
    String count =
        builtin.most() == BuiltinRegistry.MANY
            ? builtin.least() + " or more"
            : builtin.least() + (builtin.most() > builtin.least() ? " or " + builtin.most() : "");
    String noun = builtin.most() == 1 ? " argument" : " arguments";
    return Optional.of(name + " takes " + count + noun + ", not " + arity);
  }

  /**
   * Rules that call no built-in, as the geor: rules, are spared building the {@link
   * BuiltinRegistry}.
   */
  private static BuiltinRegistry.@Nullable Builtin builtin(String iri) {
    return iri.startsWith(Namespaces.W3C) ? BuiltinRegistry.BUILTINS.get(iri) : null;
  }

  private Optional<String> buildFault(String iri, int arity) {
    try {
      operation(iri, Use.FUNCTION, arity);
      return Optional.empty();
    } catch (ARQException e) {
      return Optional.of(
          "<%s> cannot be called with %d argument%s: %s"
              .formatted(iri, arity, arity == 1 ? "" : "s", e.getMessage()));
    }
  }

  /** The operation for a use that has no {@link #fault}. */
  public Operation operation(String iri, Use use, int arity) {
    Operation builtin = builtin(iri);
    if (builtin != null) {
      return builtin;
    }
    ExprList parameters = new ExprList();
    for (int i = 0; i < arity; i++) {
      parameters.add(new ExprVar(Var.alloc("a" + i)));
    }
    Context context = ARQ.getContext().copy();
    FunctionRegistry.set(context, registry);
    Context.setCurrentDateTime(context);
    Function function = registry.get(iri).create(iri);
    function.build(iri, parameters, context);
    return new Registered(iri, use, function, parameters, new FunctionEnvBase(context));
  }

  public static boolean isTrue(Node value) {
    return value.equals(Values.bool(true));
  }

  /** The values of the other argument of one of the two predicates that can bind one. */
  public static List<Node> solve(String iri, int knownPosition, Node known) {
    if (iri.equals(LIST_CONTAINS)) {
      return known instanceof ListValue list ? list.get() : List.of();
    }
    if (knownPosition == 0) {
      return known.isURI() ? List.of(Values.string(known.getURI())) : List.of();
    }
    try {
      String text = Values.asString(known);
      return IRIx.create(text).isRelative() ? List.of() : List.of(NodeFactory.createURI(text));
    } catch (ExprException | IRIException e) {
      return List.of();
    }
  }

  private record Registered(
      String iri, Use use, Function function, ExprList parameters, FunctionEnv environment)
      implements Operation {
    @Override
    public Optional<Node> apply(List<Node> arguments) {
      BindingBuilder binding = Binding.builder();
      for (int i = 0; i < arguments.size(); i++) {
        if (arguments.get(i) instanceof ListValue) {
          return Optional.empty();
        }
        binding.add(parameters.get(i).asVar(), arguments.get(i));
      }
      try {
        NodeValue value = function.exec(binding.build(), parameters, iri, environment);
        return Optional.of(
            use == Use.PREDICATE
                ? Values.bool(XSDFuncOp.effectiveBooleanValue(value))
                : value.asNode());
      } catch (ExprException | IllegalArgumentException e) {
        // Some of ARQ's functions let the JDK's objection to a pattern through.
        return Optional.empty();
      }
    }
  }
}
