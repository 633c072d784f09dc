package dev.mereo.rif.internal;

import dev.mereo.rif.internal.builtins.ListValue;
import java.util.Comparator;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.util.NodeCmp;
import org.jspecify.annotations.Nullable;

/**
 * Holds a ground atom and where it came from. Not a record, which would hash its whole derivation.
 */
final class Fact {
  static final Comparator<Triple> TRIPLE_ORDER =
      Comparator.comparing(Triple::getSubject, Fact::compare)
          .thenComparing(Triple::getPredicate, Fact::compare)
          .thenComparing(Triple::getObject, Fact::compare);

  /** In place of the number of a rule. */
  private static final int GIVEN = -1;

  private final Signature signature;
  private final List<Node> terms;
  private final int rule;
  private final List<Fact> premises;
  private @Nullable ValueKey key;

  Fact(Signature signature, List<Node> terms, int rule, List<Fact> premises) {
    this.signature = signature;
    this.terms = terms;
    this.rule = rule;
    this.premises = premises;
  }

  static Fact given(Triple triple) {
    return given(List.of(triple.getSubject(), triple.getPredicate(), triple.getObject()));
  }

  static Fact given(List<Node> terms) {
    return new Fact(Signature.FRAME, terms, GIVEN, List.of());
  }

  Signature signature() {
    return signature;
  }

  List<Node> terms() {
    return terms;
  }

  int rule() {
    return rule;
  }

  List<Fact> premises() {
    return premises;
  }

  ValueKey key() {
    if (key == null) {
      key = ValueKey.of(terms);
    }
    return key;
  }

  /** RIF lets a frame have any terms, and RDF does not. */
  boolean isRdf() {
    return signature.equals(Signature.FRAME)
        && (terms.get(0).isURI() || terms.get(0).isBlank())
        && terms.get(1).isURI()
        && !(terms.get(2) instanceof ListValue);
  }

  Triple toTriple() {
    return Triple.create(terms.get(0), terms.get(1), terms.get(2));
  }

  /** Of two derivations of a fact, the one to keep, whichever was found first. */
  static Fact preferred(Fact left, Fact right) {
    int order = Integer.compare(left.rule, right.rule);
    for (int i = 0; order == 0 && i < left.premises.size(); i++) {
      order = compareTerms(left.premises.get(i), right.premises.get(i));
    }
    return (order == 0 ? compareTerms(left, right) : order) <= 0 ? left : right;
  }

  /** An order on the facts of one relation. */
  private static int compareTerms(Fact left, Fact right) {
    int order = 0;
    for (int i = 0; order == 0 && i < left.terms.size(); i++) {
      order = compare(left.terms.get(i), right.terms.get(i));
    }
    return order;
  }

  private static int compare(Node left, Node right) {
    if (left.isURI() && right.isURI()) {
      return left.getURI().compareTo(right.getURI());
    }
    if (left instanceof ListValue || right instanceof ListValue) {
      int order = Boolean.compare(left instanceof ListValue, right instanceof ListValue);
      return order != 0 ? order : left.toString().compareTo(right.toString());
    }
    return NodeCmp.compareRDFTerms(left, right);
  }
}
