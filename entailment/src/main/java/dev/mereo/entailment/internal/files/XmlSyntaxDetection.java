package dev.mereo.entailment.internal.files;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** Tells RDF/XML, TriX and OWL/XML from each other, and from other markup. */
final class XmlSyntaxDetection {
  /** A tag that is no IRI in angle brackets. */
  private static final Pattern MARKUP =
      Pattern.compile("(?i)\\s*+<([?!]|[\\w.:-]++\\s++[\\w:-]++\\s*+=|(html|head|body|trix|kml)>)");

  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?(-->|\\z)");
  private static final Pattern ROOT = Pattern.compile("<(?:[\\w.-]++:)?([\\w.-]++)[\\s/>]");
  private static final Pattern HTML = Pattern.compile("(?i)<!doctype\\s+html");

  private XmlSyntaxDetection() {}

  static boolean begins(String head) {
    return MARKUP.matcher(head).lookingAt();
  }

  /** The syntax of some markup, which is the expected one if nothing speaks against it. */
  static FileSyntax member(String head, @Nullable FileSyntax expected)
      throws UnknownSyntaxException {
    String markup = COMMENT.matcher(head).replaceAll("").stripLeading();
    Matcher tag = ROOT.matcher(markup);
    String root = HTML.matcher(markup).lookingAt() ? "html" : tag.find() ? tag.group(1) : "";
    if (OwlSyntaxDetection.isOwlXml(root, markup)) {
      return FileSyntax.OWL_XML;
    }
    boolean isRdf = head.contains(RDF.uri);
    switch (root.toLowerCase(Locale.ROOT)) {
      case "rdf" -> {
        return FileSyntax.RDF_XML;
      }
      case "trix" -> {
        return FileSyntax.TRIX;
      }
      case "html", "head", "body" ->
          throw new UnknownSyntaxException(
              "this is an HTML page, not data; a download may have failed");
      case "kml", "gpx", "osm" ->
          refuseUnless(isRdf, UnknownSyntaxException.ofGis(root.toUpperCase(Locale.ROOT)));
      case "featurecollection" -> refuseUnless(isRdf, UnknownSyntaxException.ofGis("GML"));
      case "workbook" ->
          refuseUnless(isRdf, UnknownSyntaxException.ofSpreadsheet("an Excel workbook"));
      case "svg" -> throw new UnknownSyntaxException("this is an SVG picture, not data");
      default -> {}
    }
    if (isRdf) {
      return FileSyntax.RDF_XML;
    }
    if (expected == FileSyntax.RDF_XML
        || expected == FileSyntax.TRIX
        || expected == FileSyntax.OWL_XML) {
      return expected;
    }
    throw new UnknownSyntaxException(
        "this is XML with the root <" + root + ">, but not RDF/XML or TriX");
  }

  /** The root of RDF/XML may be a resource of any class. */
  private static void refuseUnless(boolean isRdf, UnknownSyntaxException refusal)
      throws UnknownSyntaxException {
    if (!isRdf) {
      throw refusal;
    }
  }
}
