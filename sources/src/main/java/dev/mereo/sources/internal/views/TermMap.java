package dev.mereo.sources.internal.views;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.geometry.internal.io.GeometryLiteral;
import dev.mereo.geometry.internal.io.Serialisation;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.sources.internal.BlankNodes;
import dev.mereo.sources.internal.TermDomain;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;

/** Makes one term of a triple from a row. */
public sealed interface TermMap {
  List<Column> columns();

  /**
   * The term for the values of the columns.
   *
   * @throws IllegalArgumentException if they give no valid one
   */
  Node make(List<Node> values);

  /** Whether it can give a term at all. */
  boolean mayGive(Node term);

  default boolean mayGiveAnyOf(TermDomain domain) {
    return domain.terms().map(terms -> terms.stream().anyMatch(this::mayGive)).orElse(true);
  }

  /** False only if the two never give the same term, or literals with the same value. */
  default boolean mayMeet(TermMap other) {
    if (this instanceof Made one && other instanceof Made two) {
      return one.sort() == two.sort()
          && (one.sort() == Sort.LITERAL || one.template().mayOverlap(two.template()));
    }
    return this instanceof Constant constant
        ? other.mayGiveAnyOf(TermDomain.of(constant.term()).byValue())
        : other.mayMeet(this);
  }

  /** R2RML's term types. */
  enum Sort {
    IRI,
    BLANK_NODE,
    LITERAL
  }

  /** The same term for every row. */
  record Constant(Node term) implements TermMap {
    @Override
    public List<Column> columns() {
      return List.of();
    }

    @Override
    public Node make(List<Node> values) {
      return term;
    }

    @Override
    public boolean mayGive(Node other) {
      return term.equals(other);
    }
  }

  /**
   * A term from a column or a template.
   *
   * @param datatype the IRI that replaces the natural one, or empty
   * @param language a tag, or empty
   */
  record Made(Template template, Sort sort, String datatype, String language, BlankNodes blankNodes)
      implements TermMap {
    private static final Pattern ABSOLUTE_IRI =
        Pattern.compile("[a-zA-Z][\\w+.-]*:[^\\x00-\\x20<>\"]*");

    @Override
    public List<Column> columns() {
      return template.columns();
    }

    @Override
    public Node make(List<Node> values) {
      String text = template.fill(values.stream().map(Node::getLiteralLexicalForm).toList());
      if (sort == Sort.BLANK_NODE) {
        return blankNodes.named(text);
      }
      if (sort == Sort.IRI) {
        if (!ABSOLUTE_IRI.matcher(text).matches()) {
          throw new IllegalArgumentException(
              "a row gives <" + text + ">, which is no absolute IRI");
        }
        return NodeFactory.createURI(text);
      }
      if (!language.isEmpty()) {
        return NodeFactory.createLiteralLang(text, language);
      }
      if (datatype.isEmpty() || isGeometry()) {
        return template.isOneColumn()
            ? inFormat(values.get(0))
            : NodeFactory.createLiteralString(text);
      }
      return NodeFactory.createLiteralDT(
          isNumber() || hasOwnValue(Column.Type.DYNAMIC::equals) ? respelt(text) : text,
          NodeFactory.getType(datatype));
    }

    /** A number in the form of another type, if that has none such as 1.5E0 or 2.0. */
    private String respelt(String number) {
      boolean isRespelt =
          XSDFuncOp.isDecimalDatatype(xsd())
              && !xsd().isValid(number)
              && number.matches("-?\\d+\\.\\d+(E-?\\d+)?");
      return isRespelt ? new BigDecimal(number).stripTrailingZeros().toPlainString() : number;
    }

    /** A geometry comes as WKT. One that cannot be converted stays so, and is reported later. */
    private Node inFormat(Node natural) {
      Optional<Serialisation> format = format().filter(wanted -> wanted != Serialisation.WKT);
      try {
        return format.isEmpty()
            ? natural
            : NaturalLiterals.geometry(
                GeometryLiteral.read(natural.getLiteralLexicalForm(), Serialisation.WKT)
                    .parsed()
                    .as(format.get())
                    .text(),
                format.get());
      } catch (BadGeometryException e) {
        return natural;
      }
    }

    private Optional<Serialisation> format() {
      return Arrays.stream(Serialisation.values())
          .filter(format -> datatype.equals(TopologicalProperty.NAMESPACE + format.datatype()))
          .findFirst();
    }

    private boolean hasOwnValue(Predicate<Column.Type> test) {
      return sort == Sort.LITERAL
          && template.isOneColumn()
          && language.isEmpty()
          && test.test(columns().get(0).type());
    }

    /** Whether its literals are the geometries that a store can search by. */
    boolean isGeometry() {
      return hasOwnValue(Column.Type.GEOMETRY::equals)
          && (datatype.isEmpty() || format().isPresent());
    }

    /** Whether its literals have the values of a numeric column. */
    boolean isNumber() {
      return hasOwnValue(type -> type.isExactNumber() || type == Column.Type.DOUBLE)
          && (datatype.isEmpty() || XSDFuncOp.isNumericDatatype(xsd()));
    }

    private XSDDatatype xsd() {
      return NodeFactory.getType(datatype) instanceof XSDDatatype type
          ? type
          : XSDDatatype.XSDstring;
    }

    @Override
    public boolean mayGive(Node term) {
      return textOf(term)
          .map(text -> template.parses(text).map(all -> !all.isEmpty()).orElse(true))
          .orElse(false);
    }

    private Optional<String> textOf(Node term) {
      return switch (sort) {
        case IRI -> Optional.of(term).filter(Node::isURI).map(Node::getURI);
        case BLANK_NODE -> blankNodes.nameOf(term);
        case LITERAL ->
            Optional.of(term)
                .filter(Node::isLiteral)
                .filter(literal -> literal.getLiteralLanguage().equalsIgnoreCase(language))
                .filter(
                    literal ->
                        datatype.isEmpty()
                            || isGeometry()
                            || datatype.equals(literal.getLiteralDatatypeURI()))
                .map(Node::getLiteralLexicalForm);
      };
    }

    /** For each column, the lexical forms that can give a term of the domain, if they are known. */
    Optional<List<Set<String>>> valuesFor(TermDomain domain) {
      if (format().isPresent()) {
        return Optional.empty();
      }
      Optional<Stream<String>> texts =
          domain.terms().map(terms -> terms.stream().flatMap(term -> textOf(term).stream()));
      if (texts.isEmpty() && !domain.isAny() && isNumber()) {
        texts =
            Optional.of(
                domain.nodes().stream().filter(Node::isLiteral).map(Node::getLiteralLexicalForm));
      }
      List<Set<String>> values =
          columns().stream().<Set<String>>map(unused -> new LinkedHashSet<>()).toList();
      for (String text : texts.map(Stream::toList).orElse(List.of())) {
        Optional<List<List<String>>> parses = template.parses(text);
        if (parses.isEmpty()) {
          return Optional.empty();
        }
        for (List<String> parse : parses.get()) {
          IntStream.range(0, parse.size()).forEach(i -> values.get(i).add(parse.get(i)));
        }
      }
      return texts.map(unused -> values);
    }

    /** Whether, if the two give the same term or value, SQL finds their columns equal in pairs. */
    boolean isAlignedWith(Made other) {
      boolean hasOneSpelling =
          isNumber() ? other.isNumber() : datatype.isEmpty() && other.datatype.isEmpty();
      return sort == other.sort
          && hasOneSpelling
          && !columns().isEmpty()
          && template.isUnambiguous()
          && template.texts().equals(other.template.texts())
          && template.isEncoded() == other.template.isEncoded()
          && IntStream.range(0, columns().size())
              .allMatch(i -> columns().get(i).type().isComparableTo(other.columns().get(i).type()));
    }
  }
}
