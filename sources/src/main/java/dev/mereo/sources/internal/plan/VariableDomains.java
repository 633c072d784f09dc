package dev.mereo.sources.internal.plan;

import dev.mereo.sources.internal.TermDomain;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;

/**
 * Maps variables to their domains, the terms that each can take. Going into a pattern, they say
 * which solutions matter: those that give each variable a value in its domain, or none. Coming out,
 * they are for the variables that every solution binds, and hold all values of the solutions that
 * matter.
 */
record VariableDomains(Map<Var, TermDomain> domains) {
  static final VariableDomains OPEN = new VariableDomains(Map.of());

  /** That of a variable, or a constant by itself. */
  TermDomain of(Node term) {
    return term.isVariable()
        ? domains.getOrDefault(Var.alloc(term), TermDomain.ANY)
        : TermDomain.of(term);
  }

  /** A constant is left as it is. */
  VariableDomains narrow(Node term, TermDomain domain) {
    return term.isVariable() ? and(new VariableDomains(Map.of(Var.alloc(term), domain))) : this;
  }

  VariableDomains and(VariableDomains other) {
    Map<Var, TermDomain> both = new LinkedHashMap<>(domains);
    other.domains.forEach(
        (variable, domain) -> both.merge(variable, domain, TermDomain::intersect));
    return new VariableDomains(both);
  }

  /** For the solutions of either of two patterns. */
  VariableDomains or(VariableDomains other) {
    Map<Var, TermDomain> either = new LinkedHashMap<>(only(other.domains.keySet()).domains);
    either.replaceAll((variable, domain) -> domain.union(other.of(variable)));
    return new VariableDomains(either);
  }

  VariableDomains only(Collection<Var> variables) {
    return where(variables::contains);
  }

  VariableDomains where(Predicate<Var> isKept) {
    Map<Var, TermDomain> kept = new LinkedHashMap<>(domains);
    kept.keySet().removeIf(isKept.negate());
    return new VariableDomains(kept);
  }

  /** Each way to give some variables values, unless there are more than so many. */
  Optional<List<Binding>> bindings(Collection<Var> variables, int most) {
    List<Binding> rows = List.of(BindingFactory.empty());
    for (Var variable : variables) {
      TermDomain domain = of(variable);
      if ((long) rows.size() * domain.size() > most) {
        return Optional.empty();
      }
      rows =
          rows.stream()
              .flatMap(
                  row ->
                      domain.nodes().stream()
                          .map(value -> BindingFactory.binding(row, variable, value)))
              .toList();
    }
    return Optional.of(rows);
  }
}
