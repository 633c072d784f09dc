package dev.mereo.rif.internal.syntax;

import dev.mereo.rif.internal.builtins.Namespaces;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/**
 * Represents an element of RIF's XML syntax. Unlike a DOM element, it knows where it stands.
 *
 * @param position the end of its start tag
 */
record RifElement(
    SourcePosition position,
    String name,
    String base,
    @Nullable String type,
    @Nullable String language,
    StringBuilder text,
    List<RifElement> children) {

  /** RIF documents use an entity in every constant, so the JDK's 64,000 would be too few. */
  private static final String MAX_EXPANSIONS = "1000000";

  private static final String MAX_EXPANDED_CHARACTERS = "40000000";

  /** One entity can hold the next, and the JDK follows such a chain by recursion. */
  private static final int MAX_ENTITIES = 1000;

  /** The root element. Nothing outside the text is read. */
  static RifElement parse(DocumentText content) {
    Tree tree = new Tree(content);
    try {
      parser(tree).parse(new InputSource(tree.reader(content)), tree);
    } catch (SAXParseException e) {
      throw new SourcePosition(content.name(), e.getLineNumber(), e.getColumnNumber())
          .error("not valid XML: " + e.getMessage());
    } catch (SAXException | IOException e) {
      throw tree.position().error("not valid XML: " + e.getMessage());
    }
    return tree.open.getFirst().children().get(0);
  }

  private static SAXParser parser(Tree tree) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("jdk.xml.entityExpansionLimit", MAX_EXPANSIONS);
      parser.setProperty("jdk.xml.totalEntitySizeLimit", MAX_EXPANDED_CHARACTERS);
      parser.setProperty("http://xml.org/sax/properties/declaration-handler", tree);
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's XML parser lacks a standard setting", e);
    }
  }

  /**
   * Refuses text, and children other than these and annotations: to skip one could change a rule.
   */
  RifElement allow(String... names) {
    Set<String> allowed = Set.of(names);
    for (RifElement child : parts()) {
      if (!allowed.contains(child.name)) {
        throw child.position.error("unexpected <" + child.name + "> in <" + name + ">");
      }
    }
    return this;
  }

  /** The children, without annotations. */
  List<RifElement> parts() {
    if (!text.toString().isBlank()) {
      throw position.error("unexpected text in <" + name + ">");
    }
    return children.stream().filter(child -> !child.isAnnotation()).toList();
  }

  /** The text of an element that has no structure. */
  String value() {
    if (!children.stream().allMatch(RifElement::isAnnotation)) {
      throw position.error("<" + name + "> takes only text");
    }
    return text.toString();
  }

  private boolean isAnnotation() {
    return name.equals("id") || name.equals("meta");
  }

  List<RifElement> all(String role) {
    return children.stream().filter(child -> child.name.equals(role)).toList();
  }

  Optional<RifElement> optional(String role) {
    List<RifElement> found = all(role);
    if (found.size() > 1) {
      throw found.get(1).position.error("<" + name + "> takes only one <" + role + ">");
    }
    return found.stream().findFirst();
  }

  RifElement required(String role) {
    return optional(role).orElseThrow(() -> position.error("<" + name + "> needs <" + role + ">"));
  }

  /** The one element inside this one. */
  RifElement only() {
    List<RifElement> parts = parts();
    if (parts.size() != 1) {
      throw position.error("<" + name + "> takes one element, not " + parts.size());
    }
    return parts.get(0);
  }

  private static final class Tree extends DefaultHandler2 {
    private final String source;
    private final Deque<RifElement> open = new ArrayDeque<>();
    private Locator locator = new LocatorImpl();
    private int entities;

    Tree(DocumentText content) {
      source = content.name();
      push("", content.location().toString(), null, null);
    }

    /** Where the text ends inside a DOCTYPE, the JDK would print an exception and give no line. */
    Reader reader(DocumentText content) {
      return new StringReader(content.text()) {
        @Override
        public int read(char[] buffer, int start, int length) throws IOException {
          int count = super.read(buffer, start, length);
          if (count < 0 && open.size() == 1 && open.getFirst().children().isEmpty()) {
            throw content.end().error("not valid XML: the file ends before <Document> has begun");
          }
          return count;
        }
      };
    }

    SourcePosition position() {
      return new SourcePosition(source, locator.getLineNumber(), locator.getColumnNumber() - 1);
    }

    private void push(String name, String base, @Nullable String type, @Nullable String language) {
      open.push(
          new RifElement(
              position(), name, base, type, language, new StringBuilder(), new ArrayList<>()));
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
      locator = documentLocator;
    }

    @Override
    public void startElement(String namespace, String name, String tag, Attributes attributes) {
      if (!namespace.equals(Namespaces.RIF)) {
        throw position().error("<" + tag + "> is not in RIF's namespace, " + Namespaces.RIF);
      }
      // Every level of a formula takes two elements: one for its role and one for its kind.
      if (open.size() > 2 * RifDocument.MAX_DEPTH) {
        throw position().error("nested more than " + RifDocument.MAX_DEPTH + " deep");
      }
      String base = open.getFirst().base();
      String declared = attributes.getValue(XMLConstants.XML_NS_URI, "base");
      push(
          name,
          declared == null ? base : Constants.stem(position(), base, declared),
          attributes.getValue("", "type"),
          attributes.getValue(XMLConstants.XML_NS_URI, "lang"));
    }

    @Override
    public void endElement(String namespace, String name, String tag) {
      RifElement finished = open.pop();
      open.getFirst().children().add(finished);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      open.getFirst().text().append(characters, start, length);
    }

    @Override
    public void internalEntityDecl(String name, String value) {
      if (++entities > MAX_ENTITIES) {
        throw position()
            .error(String.format(Locale.ROOT, "more than %,d entities are declared", MAX_ENTITIES));
      }
    }

    @Override
    public void skippedEntity(String name) {
      throw position().error("the entity '" + name + "' is external, and is not read");
    }
  }
}
