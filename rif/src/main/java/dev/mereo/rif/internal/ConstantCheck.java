package dev.mereo.rif.internal;

import dev.mereo.rif.internal.builtins.Externals;
import dev.mereo.rif.internal.builtins.Namespaces;
import dev.mereo.rif.internal.syntax.SourcePosition;
import dev.mereo.rif.internal.syntax.Term;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;

/** Checks the constants of a rule set. RIF lets each play one role, across all documents. */
final class ConstantCheck {
  private static final String INDIVIDUAL = "an individual";
  private static final String PREDICATE = "a predicate";

  private record Use(String role, SourcePosition position) {}

  private final Externals externals;
  private final Map<Node, Use> uses = new HashMap<>();

  ConstantCheck(Externals externals) {
    this.externals = externals;
  }

  Node individual(Term.Constant constant) {
    return constant.value().isLiteral() ? constant.value() : use(constant, INDIVIDUAL);
  }

  Node predicate(Term.Constant constant) {
    if (constant.value().isLiteral()) {
      throw constant.position().error("a literal cannot be a predicate");
    }
    // Left alone, a forgotten External would make a condition that silently never holds.
    if (constant.value().isURI() && externals.has(constant.value().getURI())) {
      throw constant.position().error(name(constant) + " is external; put it in External(...)");
    }
    return use(constant, PREDICATE);
  }

  String external(Term.Constant constant, Externals.Use use, int arity) {
    if (!constant.value().isURI()) {
      throw constant.position().error("an external function or predicate is named by an IRI");
    }
    String iri = constant.value().getURI();
    Optional<String> fault = externals.fault(iri, use, arity);
    if (fault.isPresent()) {
      throw constant.position().error(fault.get());
    }
    return iri;
  }

  private Node use(Term.Constant constant, String role) {
    Use first = uses.computeIfAbsent(constant.value(), any -> new Use(role, constant.position()));
    if (!first.role().equals(role)) {
      throw constant
          .position()
          .error(
              "%s is %s here and %s at %s, but RIF lets a name be only one of them"
                  .formatted(name(constant), role, first.role(), first.position()));
    }
    return constant.value();
  }

  private static String name(Term.Constant constant) {
    return constant.value().isURI()
        ? Namespaces.shorten(constant.value().getURI())
        : "this local name";
  }
}
