package dev.mereo.rif.internal.syntax;

import dev.mereo.rif.internal.builtins.Namespaces;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;

/** Reads the XML syntax. */
final class RifXmlReader {
  private final Constants constants;
  private final List<RifDocument.Sentence> sentences = new ArrayList<>();

  private RifXmlReader(DocumentText content) {
    this.constants = new Constants(content);
  }

  static RifDocument read(DocumentText content) {
    return new RifXmlReader(content).document(RifElement.parse(content));
  }

  private RifDocument document(RifElement root) {
    expect(root, "Document").allow("directive", "payload");
    List<RifDocument.Import> imports =
        root.all("directive").stream().map(RifXmlReader::directive).toList();
    root.optional("payload")
        .ifPresent(payload -> sentence(expect(payload.only(), "Group"), Optional.empty()));
    return new RifDocument(imports, List.copyOf(sentences));
  }

  private static RifElement expect(RifElement element, String name) {
    if (!element.name().equals(name)) {
      throw element.position().error("expected <" + name + ">, not <" + element.name() + ">");
    }
    return element;
  }

  private static RifDocument.Import directive(RifElement directive) {
    RifElement element = expect(directive.only(), "Import").allow("location", "profile");
    return new RifDocument.Import(
        element.position(),
        iri(element.required("location")),
        element.optional("profile").map(RifXmlReader::iri));
  }

  private static String iri(RifElement element) {
    return Constants.resolve(element.position(), element.base(), element.value().strip());
  }

  private void sentence(RifElement sentence, Optional<String> outerId) {
    Optional<String> id = id(sentence).or(() -> outerId);
    switch (sentence.name()) {
      case "Group" ->
          sentence.allow("sentence").all("sentence").forEach(part -> sentence(part.only(), id));
      case "Forall" -> {
        RifElement clause = sentence.allow("declare", "formula").required("formula").only();
        clause(sentence.position(), id(clause).or(() -> id), variables(sentence), clause);
      }
      default -> clause(sentence.position(), id, List.of(), sentence);
    }
  }

  private void clause(
      SourcePosition position,
      Optional<String> id,
      List<Term.Variable> variables,
      RifElement clause) {
    boolean isRule = clause.name().equals("Implies");
    Formula head = formula(isRule ? clause.allow("if", "then").required("then").only() : clause);
    Formula body =
        isRule ? formula(clause.required("if").only()) : new Formula.And(position, List.of());
    sentences.add(new RifDocument.Sentence(position, id, variables, head, body));
  }

  private Optional<String> id(RifElement element) {
    return element
        .optional("id")
        .map(id -> constant(id.only()).value())
        .filter(Node::isURI)
        .map(Node::getURI);
  }

  private Formula formula(RifElement element) {
    SourcePosition position = element.position();
    return switch (element.name()) {
      case "And" -> new Formula.And(position, formulas(element));
      case "Or" -> new Formula.Or(position, formulas(element));
      case "Exists" ->
          new Formula.Exists(
              position,
              variables(element.allow("declare", "formula")),
              formula(element.required("formula").only()));
      case "Frame" -> frame(element.allow("object", "slot"));
      case "Member" ->
          Formula.member(
              position,
              term(element.allow("instance", "class"), "instance"),
              term(element, "class"));
      case "Equal" ->
          new Formula.Equal(
              position, term(element.allow("left", "right"), "left"), term(element, "right"));
      case "Atom" -> new Formula.Positional(position, operator(element), terms(element, "args"));
      case "External" -> {
        RifElement atom = content(element, "Atom");
        yield new Formula.External(position, operator(atom), terms(atom, "args"));
      }
      default -> throw position.notCore("<" + element.name() + "> as a formula");
    };
  }

  private List<Formula> formulas(RifElement connective) {
    List<Formula> parts = new ArrayList<>();
    for (RifElement part : connective.allow("formula").parts()) {
      parts.add(formula(part.only()));
    }
    return parts;
  }

  private Formula frame(RifElement frame) {
    Term object = term(frame, "object");
    List<Formula> slots = new ArrayList<>();
    for (RifElement slot : frame.all("slot")) {
      List<RifElement> parts = slot.parts();
      if (parts.size() != 2) {
        throw slot.position().error("<slot> takes a name and a value");
      }
      slots.add(new Formula.Slot(slot.position(), object, term(parts.get(0)), term(parts.get(1))));
    }
    return new Formula.And(frame.position(), slots);
  }

  private static RifElement content(RifElement external, String kind) {
    return expect(external.allow("content").required("content").only(), kind);
  }

  private Term.Constant operator(RifElement application) {
    if (!application.all("slot").isEmpty()) {
      throw application.position().notCore("a named argument");
    }
    return constant(application.allow("op", "args").required("op").only());
  }

  private List<Term> terms(RifElement parent, String role) {
    List<Term> terms = new ArrayList<>();
    for (RifElement part : parent.optional(role).map(RifElement::parts).orElse(List.of())) {
      terms.add(term(part));
    }
    return terms;
  }

  private Term term(RifElement parent, String role) {
    return term(parent.required(role).only());
  }

  private Term term(RifElement element) {
    SourcePosition position = element.position();
    return switch (element.name()) {
      case "Const" -> constant(element);
      case "Var" -> variable(element);
      case "List" -> {
        if (!element.all("rest").isEmpty()) {
          throw position.notCore("a list with a tail");
        }
        yield new Term.Items(position, terms(element.allow("items"), "items"));
      }
      case "External" -> {
        RifElement expression = content(element, "Expr");
        yield new Term.Call(position, operator(expression), terms(expression, "args"));
      }
      case "Expr" -> throw position.notCore("a function outside <External>");
      default -> throw position.notCore("<" + element.name() + "> as a term");
    };
  }

  private static List<Term.Variable> variables(RifElement quantifier) {
    return quantifier.all("declare").stream().map(declare -> variable(declare.only())).toList();
  }

  private static Term.Variable variable(RifElement element) {
    return new Term.Variable(element.position(), expect(element, "Var").value().strip());
  }

  private Term.Constant constant(RifElement element) {
    String text = expect(element, "Const").value();
    String type = element.type();
    if (type == null) {
      throw element.position().error("<Const> needs a type attribute");
    }
    if (type.equals(Namespaces.IRI) || type.equals(Namespaces.LOCAL)) {
      text = text.strip();
    } else if (type.equals(Namespaces.PLAIN_LITERAL) && element.language() != null) {
      text += "@" + element.language();
    }
    String space = Constants.resolve(element.position(), element.base(), type);
    return constants.of(element.position(), element.base(), text, space);
  }
}
