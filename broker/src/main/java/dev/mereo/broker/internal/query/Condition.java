package dev.mereo.broker.internal.query;

import dev.mereo.calculus.TopologicalProperty;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.serializer.SerializationContext;
import org.apache.jena.sparql.util.ExprUtils;
import org.apache.jena.sparql.util.FmtUtils;

/** Represents one thing that a solution must satisfy. */
public sealed interface Condition {
  List<Node> terms();

  Condition map(UnaryOperator<Node> change);

  /** As SPARQL would have it. */
  String show(PrefixMapping prefixes);

  /** Whether it is a triple pattern, and not a filter. */
  default boolean isPattern() {
    return this instanceof Member || this instanceof Link;
  }

  /** Whether it is a relation or a distance of two geometry literals. */
  default boolean isSpatialFilter() {
    return this instanceof Relates || this instanceof Distance;
  }

  default Stream<Node> variables() {
    return terms().stream().filter(Node::isVariable);
  }

  /** A term as a message gives it, with a long literal cut short. */
  static String show(Node term, PrefixMapping prefixes) {
    if (term.isVariable()) {
      return Var.isNamedVar(term) ? term.toString() : "_:b" + term.getName().replaceAll("\\W", "");
    }
    return term.isLiteral() && term.getLiteralLexicalForm().length() > 40
        ? '"'
            + StringUtils.abbreviate(term.getLiteralLexicalForm(), 40).replaceAll("\\s+", " ")
            + '"'
        : FmtUtils.stringForNode(term, prefixes);
  }

  /** A pattern with {@code rdf:type}. */
  record Member(Node term, Node type) implements Condition {
    @Override
    public List<Node> terms() {
      return List.of(term);
    }

    @Override
    public Condition map(UnaryOperator<Node> change) {
      return new Member(change.apply(term), type);
    }

    @Override
    public String show(PrefixMapping prefixes) {
      return Condition.show(term, prefixes) + " a " + Condition.show(type, prefixes);
    }
  }

  /** Any other pattern. */
  record Link(Node subject, Node property, Node object) implements Condition {
    @Override
    public List<Node> terms() {
      return List.of(subject, object);
    }

    @Override
    public Condition map(UnaryOperator<Node> change) {
      return new Link(change.apply(subject), property, change.apply(object));
    }

    @Override
    public String show(PrefixMapping prefixes) {
      return Stream.of(subject, property, object)
          .map(term -> Condition.show(term, prefixes))
          .collect(Collectors.joining(" "));
    }
  }

  /** One of the 24 functions, of two geometry literals. */
  record Relates(Node first, TopologicalProperty property, Node second) implements Condition {
    @Override
    public List<Node> terms() {
      return List.of(first, second);
    }

    @Override
    public Condition map(UnaryOperator<Node> change) {
      return new Relates(change.apply(first), property, change.apply(second));
    }

    @Override
    public String show(PrefixMapping prefixes) {
      return "geof:%s(%s, %s)"
          .formatted(
              property.localName(),
              Condition.show(first, prefixes),
              Condition.show(second, prefixes));
    }
  }

  /** A value beside a constant. */
  record Compares(Node term, Threshold threshold) implements Condition {
    @Override
    public List<Node> terms() {
      return List.of(term);
    }

    @Override
    public Condition map(UnaryOperator<Node> change) {
      return new Compares(change.apply(term), threshold);
    }

    @Override
    public String show(PrefixMapping prefixes) {
      return Condition.show(term, prefixes) + " " + threshold;
    }
  }

  /** How a distance is measured. The two in metres differ on a Mercator map and its kin. */
  enum Metric {
    DEGREES,
    METRES,
    METRES_ON_THE_GROUND
  }

  /** A bound on the distance of two geometry literals. */
  record Distance(
      Node first, Node second, Metric metric, boolean isUpper, boolean isStrict, double bound)
      implements Condition {
    @Override
    public List<Node> terms() {
      return List.of(first, second);
    }

    @Override
    public Condition map(UnaryOperator<Node> change) {
      return new Distance(
          change.apply(first), change.apply(second), metric, isUpper, isStrict, bound);
    }

    @Override
    public String show(PrefixMapping prefixes) {
      return "distance(%s, %s) %s%s %s %s"
          .formatted(
              Condition.show(first, prefixes),
              Condition.show(second, prefixes),
              isUpper ? "<" : ">",
              isStrict ? "" : "=",
              BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString(),
              metric == Metric.DEGREES ? "degrees" : "metres");
    }
  }

  /** Any other filter, of which only its form is known. */
  record Other(Expr expression) implements Condition {
    @Override
    public List<Node> terms() {
      return expression.getVarsMentioned().stream()
          .sorted(Comparator.comparing(Var::getName))
          .map(Node.class::cast)
          .toList();
    }

    @Override
    public Condition map(UnaryOperator<Node> change) {
      Map<String, Expr> values = new HashMap<>();
      terms()
          .forEach(
              variable ->
                  values.put(variable.getName(), ExprLib.nodeToExpr(change.apply(variable))));
      return new Other(FilterReader.substitute(values, expression));
    }

    @Override
    public String show(PrefixMapping prefixes) {
      return StringUtils.abbreviate(
          ExprUtils.fmtSPARQL(new ExprList(expression), new SerializationContext(prefixes)).strip(),
          120);
    }
  }
}
