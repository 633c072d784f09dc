package dev.mereo.rif.internal;

import dev.mereo.rif.internal.builtins.Externals;
import dev.mereo.rif.internal.builtins.ListValue;
import dev.mereo.rif.internal.syntax.Formula;
import dev.mereo.rif.internal.syntax.RifDocument;
import dev.mereo.rif.internal.syntax.SourcePosition;
import dev.mereo.rif.internal.syntax.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;

/**
 * Turns one sentence into Horn rules: Or multiplied out, terms flattened, safeness checked. Its
 * size must be within the {@link ExpansionLimit}.
 */
final class HornTranslation {
  private static final int MAX_CONDITIONS = 500;

  private final RifDocument.Sentence sentence;
  private final ConstantCheck constants;

  /** Every variable so far, to keep those of different quantifiers apart. */
  private final Map<String, Var> names = new HashMap<>();

  /** Where each variable that the author wrote is first used. */
  private final Map<Node, Term.Variable> firstUses = new LinkedHashMap<>();

  /** The variables of each open quantifier, innermost first. */
  private final Deque<Map<String, Var>> scopes = new ArrayDeque<>();

  private HornTranslation(RifDocument.Sentence sentence, ConstantCheck constants) {
    this.sentence = sentence;
    this.constants = constants;
  }

  static List<HornRule> of(RifDocument.Sentence sentence, ConstantCheck constants) {
    return new HornTranslation(sentence, constants).rules();
  }

  private List<HornRule> rules() {
    declare(sentence.variables());
    List<List<Atom>> conclusions = new ArrayList<>();
    conclusions(sentence.head(), conclusions);
    // A function without a value takes away only the conclusion that it stands in.
    List<Atom> plain = new ArrayList<>();
    List<List<Atom>> heads = new ArrayList<>(List.of(plain));
    for (List<Atom> conclusion : conclusions) {
      if (conclusion.size() == 1) {
        plain.addAll(conclusion);
      } else {
        heads.add(conclusion);
      }
    }
    heads.removeIf(List::isEmpty);
    List<List<Atom>> alternatives = alternatives(sentence.body());
    List<HornRule> rules = new ArrayList<>();
    for (List<Atom> alternative : alternatives) {
      heads.forEach(head -> rules.add(rule(head, alternative, alternatives.size() > 1)));
    }
    return rules;
  }

  private HornRule rule(List<Atom> conclusions, List<Atom> conditions, boolean isAlternative) {
    List<Atom> head = new ArrayList<>();
    List<Atom> body = new ArrayList<>(conditions);
    conclusions.forEach(atom -> (atom instanceof Atom.Call ? body : head).add(atom));
    checkLength(body.size());
    Set<Node> unbound = JoinOrder.unbound(head, body);
    for (Map.Entry<Node, Term.Variable> use : firstUses.entrySet()) {
      if (unbound.contains(use.getKey())) {
        throw use.getValue()
            .position()
            .error(
                "?%s is not safe: nothing in %s gives it a value"
                    .formatted(
                        use.getValue().name(),
                        isAlternative ? "one alternative of the condition" : "the condition"));
      }
    }
    SourcePosition at = sentence.position();
    return new HornRule(sentence.id(), at.source(), at.line(), at.column(), head, body);
  }

  private void conclusions(Formula formula, List<List<Atom>> conclusions) {
    if (formula instanceof Formula.And and) {
      and.parts().forEach(part -> conclusions(part, conclusions));
    } else if (formula instanceof Formula.Slot || formula instanceof Formula.Positional) {
      conclusions.add(atoms(formula));
    } else {
      String kind =
          formula instanceof Formula.Equal ? "equality" : formula.getClass().getSimpleName();
      throw formula.position().error(kind + " in a conclusion is not part of RIF Core");
    }
  }

  /** The disjunctive normal form. */
  private List<List<Atom>> alternatives(Formula formula) {
    if (formula instanceof Formula.And and) {
      List<List<Atom>> product = List.of(List.of());
      for (Formula part : and.parts()) {
        product = multiply(product, alternatives(part));
      }
      return product;
    }
    if (formula instanceof Formula.Or or) {
      List<List<Atom>> sum = new ArrayList<>();
      for (Formula part : or.parts()) {
        sum.addAll(alternatives(part));
      }
      return sum;
    }
    if (formula instanceof Formula.Exists exists) {
      declare(exists.variables());
      List<List<Atom>> inner = alternatives(exists.formula());
      scopes.pop();
      return inner;
    }
    return List.of(atoms(formula));
  }

  private List<List<Atom>> multiply(List<List<Atom>> lefts, List<List<Atom>> rights) {
    if (rights.size() == 1 && rights.get(0).isEmpty()) {
      return lefts;
    }
    List<List<Atom>> product = new ArrayList<>();
    for (List<Atom> left : lefts) {
      for (List<Atom> right : rights) {
        checkLength(left.size() + right.size());
        product.add(Stream.concat(left.stream(), right.stream()).toList());
      }
    }
    return product;
  }

  private void checkLength(int conditions) {
    if (conditions > MAX_CONDITIONS) {
      throw ExpansionLimit.tooLarge(
          sentence.position(),
          "has more than " + MAX_CONDITIONS + " conditions and function calls");
    }
  }

  /** The calls that an atomic formula's terms need, and then its own atom. */
  private List<Atom> atoms(Formula formula) {
    List<Atom> atoms = new ArrayList<>();
    Atom atom;
    if (formula instanceof Formula.Slot slot) {
      atom =
          new Atom.Frame(
              term(slot.object(), atoms), term(slot.name(), atoms), term(slot.value(), atoms));
    } else if (formula instanceof Formula.Positional positional) {
      atom =
          new Atom.Positional(
              constants.predicate(positional.predicate()), terms(positional.arguments(), atoms));
    } else if (formula instanceof Formula.Equal equal) {
      atom = new Atom.Equal(term(equal.left(), atoms), term(equal.right(), atoms));
    } else {
      Formula.External external = (Formula.External) formula;
      int arity = external.arguments().size();
      atom =
          new Atom.Test(
              constants.external(external.predicate(), Externals.Use.PREDICATE, arity),
              terms(external.arguments(), atoms));
    }
    atoms.add(atom);
    return atoms;
  }

  private List<Node> terms(List<Term> terms, List<Atom> calls) {
    List<Node> nodes = new ArrayList<>();
    for (Term term : terms) {
      nodes.add(term(term, calls));
    }
    return nodes;
  }

  private Node term(Term term, List<Atom> calls) {
    if (term instanceof Term.Constant constant) {
      return constants.individual(constant);
    }
    if (term instanceof Term.Variable variable) {
      Var declared = declaration(variable);
      firstUses.putIfAbsent(declared, variable);
      return declared;
    }
    if (term instanceof Term.Items list) {
      list.items().forEach(HornTranslation::requireGround);
      List<Node> items = terms(list.items(), calls);
      return items.stream().anyMatch(Node::isVariable)
          ? call(Externals.MAKE_LIST, items, calls)
          : new ListValue(items);
    }
    Term.Call call = (Term.Call) term;
    String iri =
        constants.external(call.function(), Externals.Use.FUNCTION, call.arguments().size());
    return call(iri, terms(call.arguments(), calls), calls);
  }

  private static void requireGround(Term item) {
    if (item instanceof Term.Variable) {
      throw item.position()
          .error("a variable in a list is not part of RIF Core; use func:make-list");
    }
    if (item instanceof Term.Call call) {
      call.arguments().forEach(HornTranslation::requireGround);
    }
  }

  private Var call(String iri, List<Node> arguments, List<Atom> calls) {
    Var result = fresh("value" + names.size());
    calls.add(new Atom.Call(result, iri, arguments));
    return result;
  }

  private void declare(List<Term.Variable> variables) {
    Map<String, Var> inner = new HashMap<>();
    variables.forEach(variable -> inner.put(variable.name(), fresh(variable.name())));
    scopes.push(inner);
  }

  private Var declaration(Term.Variable variable) {
    for (Map<String, Var> scope : scopes) {
      Var declared = scope.get(variable.name());
      if (declared != null) {
        return declared;
      }
    }
    throw variable
        .position()
        .error("?" + variable.name() + " is free; declare it with Forall or Exists");
  }

  private Var fresh(String name) {
    String unused = name;
    while (names.containsKey(unused)) {
      unused += "_" + names.size();
    }
    return names.computeIfAbsent(unused, Var::alloc);
  }
}
