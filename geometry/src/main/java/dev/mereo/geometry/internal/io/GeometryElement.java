package dev.mereo.geometry.internal.io;

import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.geometry.internal.jts.LiteralLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSSerializer;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Wraps an element of GML or KML, or of a document that holds some. Namespaces are ignored, because
 * literals use several for the same elements and often declare none. A DOCTYPE is refused, so no
 * entity is ever resolved.
 */
public record GeometryElement(Element element) {
  private static final ThreadLocal<DocumentBuilder> BUILDERS =
      ThreadLocal.withInitial(GeometryElement::builder);

  /** The code with which the JDK starts that message in every language. */
  private static final String TOO_DEEP = "JAXP00010006";

  private static DocumentBuilder builder() {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", LiteralLimits.DEPTH);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's XML parser lacks a standard feature", e);
    }
  }

  static GeometryElement parse(String text) {
    try {
      return new GeometryElement(
          BUILDERS.get().parse(new InputSource(new StringReader(text))).getDocumentElement());
    } catch (SAXException | IOException e) {
      if (String.valueOf(e.getMessage()).startsWith(TOO_DEEP)) {
        throw LiteralLimits.tooDeep();
      }
      throw new BadGeometryException(
          text.contains("<!DOCTYPE")
              ? "it has a DOCTYPE, which is not allowed"
              : "it is not well-formed XML: " + e.getMessage());
    }
  }

  /** Reads a document in the encoding that it declares. */
  public static GeometryElement parse(InputStream bytes) throws IOException, SAXException {
    return new GeometryElement(BUILDERS.get().parse(bytes).getDocumentElement());
  }

  /** The element with all that is in it. */
  public String markup() {
    LSSerializer writer =
        ((DOMImplementationLS) element.getOwnerDocument().getImplementation()).createLSSerializer();
    writer.getDomConfig().setParameter("xml-declaration", false);
    writer.getDomConfig().setParameter("namespaces", false);
    return writer.writeToString(element);
  }

  /** The elements at any depth that have the name. */
  public Stream<GeometryElement> descendants(String name) {
    return children().stream()
        .flatMap(child -> child.name().equals(name) ? Stream.of(child) : child.descendants(name));
  }

  /** The text of an element, from parts that are already escaped. */
  public static String tag(String name, String attributes, String content) {
    return "<" + name + attributes + ">" + content + "</" + name + ">";
  }

  public String name() {
    String tag = element.getTagName();
    return tag.substring(tag.indexOf(':') + 1);
  }

  public String text() {
    return element.getTextContent();
  }

  public Optional<String> attribute(String name) {
    return element.hasAttribute(name) ? Optional.of(element.getAttribute(name)) : Optional.empty();
  }

  /** The attribute here, or on the nearest ancestor that has it. */
  public Optional<String> inherited(String name) {
    for (Node node = element; node instanceof Element ancestor; node = node.getParentNode()) {
      if (ancestor.hasAttribute(name)) {
        return Optional.of(ancestor.getAttribute(name));
      }
    }
    return Optional.empty();
  }

  public List<GeometryElement> children() {
    List<GeometryElement> children = new ArrayList<>();
    for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        children.add(new GeometryElement(child));
      }
    }
    return children;
  }

  /** The children with any of the names. */
  public List<GeometryElement> children(String... names) {
    return children().stream().filter(child -> List.of(names).contains(child.name())).toList();
  }

  /** The elements that the named properties hold. */
  List<GeometryElement> values(String... properties) {
    List<GeometryElement> values = new ArrayList<>();
    for (GeometryElement property : children(properties)) {
      if (property.children().isEmpty()) {
        throw new BadGeometryException(
            "<" + property.name() + "> is empty; references are not followed");
      }
      values.addAll(property.children());
    }
    return values;
  }

  BadGeometryException unsupported() {
    return new BadGeometryException("<" + name() + "> is not supported there");
  }
}
