package dev.mereo.rif.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.apicatalog.jsonld.JsonLdOptions;
import dev.mereo.rif.internal.builtins.Namespaces;
import dev.mereo.rif.internal.offline.RefusedContexts;
import dev.mereo.rif.internal.offline.SelfContainedXml;
import dev.mereo.rif.internal.syntax.DocumentText;
import dev.mereo.rif.internal.syntax.RifException;
import dev.mereo.rif.internal.syntax.SourcePosition;
import java.io.IOException;
import java.io.StringReader;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/** Parses an imported RDF graph, without reading anything else. */
final class ImportedGraph extends StreamRDFBase implements ErrorHandler {
  private static final Pattern JSON = Pattern.compile("\\s*+(\\{\\s*+[\"}]|\\[\\s*+\\{)");

  /** RIF gives these a meaning that RDF does not, so their literals cannot be combined. */
  private static final Set<String> RESERVED_TYPES =
      Set.of(Namespaces.IRI, Namespaces.LOCAL, Namespaces.PLAIN_LITERAL);

  private final DocumentText content;
  private final Graph graph = GraphMemFactory.createDefaultGraphSameTerm();

  /** Parsers catch and reword what callbacks throw, so the first cause is kept here. */
  private @Nullable RifException failure;

  private ImportedGraph(DocumentText content) {
    this.content = content;
  }

  static Graph parse(DocumentText content) {
    return new ImportedGraph(content).parse();
  }

  private Graph parse() {
    String location = content.location().toString();
    try {
      if (content.isXml()) {
        new SelfContainedXml(this).check(new StringReader(content.text()));
      }
      RDFParser.fromString(content.text(), syntax())
          .base(location)
          .labelToNode(
              LabelToNode.createScopeByDocumentHash(
                  UUID.nameUUIDFromBytes(location.getBytes(UTF_8))))
          .set(
              LangJSONLD11.JSONLD_OPTIONS,
              new JsonLdOptions(new RefusedContexts(cause -> fail(cause, 0, 0))))
          .errorHandler(this)
          .parse(this);
    } catch (IOException | RuntimeException e) {
      throw fail("not valid " + syntax().getLabel() + ": " + e.getMessage(), 0, 0);
    } catch (StackOverflowError e) {
      throw fail("nested too deeply to read", 0, 0);
    }
    if (failure != null) {
      throw failure;
    }
    return graph;
  }

  /** TriG includes Turtle and N-Triples. */
  private Lang syntax() {
    if (content.isXml()) {
      return Lang.RDFXML;
    }
    if (JSON.matcher(content.text()).lookingAt()) {
      return Lang.JSONLD;
    }
    return content.name().endsWith(".nq") ? Lang.NQUADS : Lang.TRIG;
  }

  @Override
  public void quad(Quad quad) {
    triple(quad.asTriple());
  }

  @Override
  public void triple(Triple triple) {
    Node object = triple.getObject();
    if (object.isLiteral() && RESERVED_TYPES.contains(object.getLiteralDatatypeURI())) {
      String type = Namespaces.shorten(object.getLiteralDatatypeURI());
      throw fail("an imported graph cannot have a literal of type " + type, 0, 0);
    }
    graph.add(triple);
  }

  @Override
  public void warning(String message, long line, long column) {
    // An odd IRI or an ill-formed literal is still a term, and no built-in gives it a value.
  }

  @Override
  public void error(@Nullable String message, long line, long column) {
    throw fail("not valid RDF" + (message == null ? "" : ": " + message), line, column);
  }

  @Override
  public void fatal(@Nullable String message, long line, long column) {
    error(message, line, column);
  }

  private RifException fail(String cause, long line, long column) {
    if (failure == null) {
      failure = new SourcePosition(content.name(), (int) line, (int) column).error(cause);
    }
    return failure;
  }
}
