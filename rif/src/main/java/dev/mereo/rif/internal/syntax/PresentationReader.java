package dev.mereo.rif.internal.syntax;

import dev.mereo.rif.internal.builtins.Namespaces;
import dev.mereo.rif.internal.syntax.RifParser.AnnotationContext;
import dev.mereo.rif.internal.syntax.RifParser.ArgumentsContext;
import dev.mereo.rif.internal.syntax.RifParser.ClauseContext;
import dev.mereo.rif.internal.syntax.RifParser.ConstantContext;
import dev.mereo.rif.internal.syntax.RifParser.ContentsContext;
import dev.mereo.rif.internal.syntax.RifParser.DirectiveContext;
import dev.mereo.rif.internal.syntax.RifParser.FormulaContext;
import dev.mereo.rif.internal.syntax.RifParser.PrefixContext;
import dev.mereo.rif.internal.syntax.RifParser.SentenceContext;
import dev.mereo.rif.internal.syntax.RifParser.SlotContext;
import dev.mereo.rif.internal.syntax.RifParser.TermContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.atlas.lib.EscapeStr;
import org.apache.jena.graph.Node;

/**
 * Reads the presentation syntax.
 *
 * <p>It is read more freely than the W3C defines it. An arrow needs no spaces, commas may separate
 * arguments, and Document and Group may be left out. The prefixes rif, rdf, xs, func and pred need
 * no declaration. "#" starts a comment, except straight after the first term of a formula when a
 * class follows, so a comment that is only a name belongs on a line of its own.
 *
 * <p>Subclass formulas, functions outside External, named arguments, open lists and equality in a
 * conclusion are not RIF Core, and are refused.
 */
final class PresentationReader {
  private final BoundedLexer tokens;
  private final Constants constants;
  private final Map<String, String> prefixes = new HashMap<>();
  private final List<RifDocument.Sentence> sentences = new ArrayList<>();
  private String base;

  private PresentationReader(DocumentText content) {
    this.tokens = new BoundedLexer(content);
    this.constants = new Constants(content);
    this.base = content.location().toString();
  }

  static RifDocument read(DocumentText content) {
    return new PresentationReader(content).document();
  }

  private RifDocument document() {
    RifParser parser = new RifParser(new CommonTokenStream(tokens));
    parser.removeErrorListeners();
    parser.setErrorHandler(new SyntaxErrors(tokens));
    // More likely a failed copy than a wish for no rules.
    if (parser.getTokenStream().LA(1) == Token.EOF) {
      throw tokens.position(parser.getCurrentToken()).error("the file has no rules");
    }
    ContentsContext contents = parser.document().contents();
    if (contents.base() != null) {
      base = stem(contents.base().IRI().getSymbol());
    }
    contents.prefix().forEach(this::declare);
    List<RifDocument.Import> imports = contents.directive().stream().map(this::directive).toList();
    contents.sentence().forEach(sentence -> sentence(sentence, Optional.empty()));
    return new RifDocument(imports, List.copyOf(sentences));
  }

  private void declare(PrefixContext prefix) {
    String name = prefix.name.getText().replaceFirst(":$", "");
    String namespace = stem(prefix.IRI().getSymbol());
    if (name.contains(":")) {
      throw tokens.position(prefix.name).error("'" + name + "' cannot be a prefix");
    }
    if (!prefixes.computeIfAbsent(name, unused -> namespace).equals(namespace)) {
      throw tokens.position(prefix.name).error("the prefix '" + name + "' is already declared");
    }
  }

  private RifDocument.Import directive(DirectiveContext directive) {
    return new RifDocument.Import(
        tokens.position(directive.IMPORT().getSymbol()),
        iri(directive.location),
        Optional.ofNullable(directive.profile).map(this::iri));
  }

  private void sentence(SentenceContext sentence, Optional<String> outerId) {
    Optional<String> id = id(sentence.annotation()).or(() -> outerId);
    if (sentence.group() != null) {
      sentence.group().sentence().forEach(inner -> sentence(inner, id));
    } else if (sentence.forall() != null) {
      RifParser.ForallContext forall = sentence.forall();
      clause(
          forall.start,
          id(forall.annotation()).or(() -> id),
          variables(forall.VARIABLE()),
          forall.clause());
    } else {
      clause(sentence.clause().start, id, List.of(), sentence.clause());
    }
  }

  private void clause(
      Token start, Optional<String> id, List<Term.Variable> variables, ClauseContext clause) {
    SourcePosition position = tokens.position(start);
    Formula head = formula(clause.formula());
    Formula body =
        clause.condition() == null
            ? new Formula.And(position, List.of())
            : formula(clause.condition().formula());
    sentences.add(new RifDocument.Sentence(position, id, variables, head, body));
  }

  private Optional<String> id(List<AnnotationContext> annotations) {
    return annotations.stream()
        .filter(annotation -> annotation.id != null)
        .map(annotation -> constant(annotation.id).value())
        .filter(Node::isURI)
        .map(Node::getURI)
        .findFirst();
  }

  private Formula formula(FormulaContext formula) {
    SourcePosition position = tokens.position(formula.start);
    if (formula.connective != null) {
      List<Formula> parts = new ArrayList<>();
      formula.condition().forEach(part -> parts.add(formula(part.formula())));
      return formula.AND() != null
          ? new Formula.And(position, parts)
          : new Formula.Or(position, parts);
    }
    if (formula.EXISTS() != null) {
      return new Formula.Exists(
          position, variables(formula.VARIABLE()), formula(formula.condition(0).formula()));
    }
    if (formula.slots() != null) {
      Term object = term(formula.term());
      List<Formula> slots = new ArrayList<>();
      for (SlotContext slot : formula.slots().slot()) {
        Term name = term(slot.operand(0).term());
        slots.add(new Formula.Slot(position, object, name, term(slot.operand(1).term())));
      }
      return new Formula.And(position, slots);
    }
    if (formula.operator == null) {
      return atom(position, formula.term());
    }
    if (formula.SUBCLASS() != null) {
      throw tokens.position(formula.operator).notCore("the subclass operator ##");
    }
    Term left = term(formula.term());
    Term right = term(formula.operand().term());
    return formula.EQUALS() != null
        ? new Formula.Equal(position, left, right)
        : Formula.member(position, left, right);
  }

  private Formula atom(SourcePosition position, TermContext atom) {
    if (atom.constant() == null || atom.arguments() == null) {
      throw position.error(
          "'" + atom.start.getText() + "' is not a formula; expected '[', '(', '#' or '=' next");
    }
    Term.Constant predicate = constant(atom.constant());
    return atom.EXTERNAL() != null
        ? new Formula.External(position, predicate, arguments(atom.arguments()))
        : new Formula.Positional(position, predicate, arguments(atom.arguments()));
  }

  private Term term(TermContext term) {
    SourcePosition position = tokens.position(term.start);
    if (term.VARIABLE() != null) {
      return variable(term.VARIABLE());
    }
    if (term.LIST() != null) {
      return new Term.Items(position, arguments(term.arguments()));
    }
    if (term.EXTERNAL() != null) {
      return new Term.Call(position, constant(term.constant()), arguments(term.arguments()));
    }
    if (term.arguments() != null) {
      throw position.notCore("a function outside External(...)");
    }
    return constant(term.constant());
  }

  private List<Term> arguments(ArgumentsContext arguments) {
    if (arguments.NAME(0) != null) {
      throw tokens.position(arguments.NAME(0).getSymbol()).notCore("a named argument");
    }
    if (arguments.BAR(0) != null) {
      throw tokens.position(arguments.BAR(0).getSymbol()).notCore("a list with a tail");
    }
    List<Term> terms = new ArrayList<>();
    arguments.operand().forEach(operand -> terms.add(term(operand.term())));
    return terms;
  }

  private List<Term.Variable> variables(List<TerminalNode> variables) {
    return variables.stream().map(this::variable).toList();
  }

  private Term.Variable variable(TerminalNode variable) {
    SourcePosition position = tokens.position(variable.getSymbol());
    String name = variable.getText().substring(1);
    return new Term.Variable(position, name.startsWith("\"") ? unquote(position, name) : name);
  }

  private Term.Constant constant(ConstantContext constant) {
    SourcePosition position = tokens.position(constant.start);
    String text = constant.getText();
    return switch (constant.start.getType()) {
      case RifLexer.LITERAL -> literal(position, text);
      case RifLexer.NUMBER -> constants.of(position, base, text, Namespaces.XS + numberType(text));
      case RifLexer.LOCAL -> constants.of(position, base, text.substring(1), Namespaces.LOCAL);
      default -> constants.of(position, base, iri(position, text), Namespaces.IRI);
    };
  }

  private static String numberType(String text) {
    if (text.contains("e") || text.contains("E")) {
      return "double";
    }
    return text.contains(".") ? "decimal" : "integer";
  }

  private Term.Constant literal(SourcePosition position, String token) {
    int end = token.lastIndexOf('"') + 1;
    String text = unquote(position, token.substring(0, end));
    String suffix = token.substring(end);
    if (suffix.startsWith("@")) {
      return constants.of(position, base, text + suffix, Namespaces.PLAIN_LITERAL);
    }
    String space = suffix.isEmpty() ? Namespaces.XS + "string" : iri(position, suffix.substring(2));
    return constants.of(position, base, text, space);
  }

  private static String unquote(SourcePosition position, String quoted) {
    try {
      return EscapeStr.unescapeStr(quoted.substring(1, quoted.length() - 1));
    } catch (AtlasException | IllegalArgumentException e) {
      throw position.error("this string has a bad escape; write a backslash as \\\\");
    }
  }

  private String stem(Token token) {
    return Constants.stem(tokens.position(token), base, iri(token));
  }

  private String iri(Token token) {
    return iri(tokens.position(token), token.getText());
  }

  private String iri(SourcePosition position, String text) {
    if (text.startsWith("<")) {
      return Constants.resolve(position, base, text.substring(1, text.length() - 1));
    }
    String prefix = text.substring(0, text.indexOf(':'));
    String namespace = prefixes.getOrDefault(prefix, Namespaces.PREFIXES.get(prefix));
    if (namespace == null) {
      throw position.error("the prefix '" + prefix + "' is not declared");
    }
    return namespace + text.substring(prefix.length() + 1);
  }
}
