package dev.mereo.rewrite.internal.functions;

import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.crs.Unit;
import dev.mereo.geometry.internal.crs.Unit.Quantity;
import dev.mereo.geometry.internal.io.GeometryLiteral;
import dev.mereo.geometry.internal.io.ParsedGeometry;
import dev.mereo.geometry.internal.operation.UnitMeasure;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.NodeValue;

/** Reads the arguments of one call by position, and throws if one has the wrong type. */
record Arguments(GeometryLiteralCache literals, List<NodeValue> values) {
  private static final double DEFAULT_HULL_RATIO = 0.5;

  int count() {
    return values.size();
  }

  Node node(int position) {
    return values.get(position).asNode();
  }

  GeometryLiteral literal(int position) {
    return literals.read(node(position));
  }

  ParsedGeometry parsed(int position) {
    return literal(position).parsed();
  }

  PlanarGeometry geometry(int position) {
    return literal(position).planar().orElseThrow(() -> wrong(position, "a geometry with points"));
  }

  double number(int position) {
    NodeValue value = values.get(position);
    if (!value.isNumber() || !Double.isFinite(value.getDouble())) {
      throw wrong(position, "a finite number");
    }
    return value.getDouble();
  }

  /** How tight a concave hull is, which has a default. */
  double hullRatio(int position) {
    double ratio = position < count() ? number(position) : DEFAULT_HULL_RATIO;
    if (ratio < 0 || ratio > 1) {
      throw wrong(position, "from 0 to 1");
    }
    return ratio;
  }

  BigInteger integer(int position) {
    if (!values.get(position).isInteger()) {
      throw wrong(position, "an integer");
    }
    return values.get(position).getInteger();
  }

  String string(int position) {
    if (!values.get(position).isString()) {
      throw wrong(position, "a string");
    }
    return values.get(position).getString();
  }

  String iri(int position) {
    return iri(node(position)).orElseThrow(() -> wrong(position, "an IRI"));
  }

  private static Optional<String> iri(Node node) {
    if (node.isURI()) {
      return Optional.of(node.getURI());
    }
    return node.isLiteral() && XSDDatatype.XSDanyURI.getURI().equals(node.getLiteralDatatypeURI())
        ? Optional.of(node.getLiteralLexicalForm().strip())
        : Optional.empty();
  }

  UnitMeasure linearMeasure(int position) {
    return linearMeasure(node(position))
        .orElseThrow(() -> wrong(position, "a known unit of length or angle"));
  }

  static Optional<UnitMeasure> linearMeasure(Node unit) {
    return measure(unit, Quantity.AREA);
  }

  /** A unit of length stands for its square, since the OGC's register has no unit of area. */
  UnitMeasure arealMeasure(int position) {
    return measure(node(position), Quantity.ANGLE)
        .orElseThrow(() -> wrong(position, "a known unit of area or length"));
  }

  private static Optional<UnitMeasure> measure(Node unit, Quantity unfit) {
    return iri(unit)
        .flatMap(Unit::named)
        .filter(known -> known.quantity() != unfit)
        .map(UnitMeasure::of);
  }

  ExprEvalException wrong(int position, String wanted) {
    return new ExprEvalException("argument " + (position + 1) + " is not " + wanted);
  }
}
