package dev.mereo.entailment.internal.files;

import dev.mereo.base.internal.UserAction;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.Prefixes;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.rif.internal.offline.SelfContainedXml;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParserRegistry;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.apache.jena.riot.lang.LangNQuads;
import org.apache.jena.riot.lang.LangNTriples;
import org.apache.jena.riot.lang.LangRIOT;
import org.apache.jena.riot.lang.LangTriG;
import org.apache.jena.riot.lang.LangTurtle;
import org.apache.jena.riot.protobuf.ProtobufRDF;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.riot.tokens.Tokenizer;
import org.apache.jena.riot.tokens.TokenizerText;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.util.Context;
import org.jspecify.annotations.Nullable;

/** Runs a Jena parser once, and turns every way it can fail into an {@link InputException}. */
final class RdfParserRun extends StreamRDFBase implements ErrorHandler {
  private final InputFile input;
  private final FileSyntax syntax;
  private final int scope;
  private final TripleFeed.Sink sink;
  private final Prefixes prefixes;
  private final LineTracker lines;
  private final RepeatedWarning doubts;

  /** Parsers catch and reword what callbacks throw, so the first cause is kept here. */
  private @Nullable RuntimeException failure;

  /** The file's prefixes go to the sink, and are added to those given. */
  RdfParserRun(
      InputFile input, FileSyntax syntax, int scope, TripleFeed.Sink sink, Prefixes prefixes) {
    this.input = input;
    this.syntax = syntax;
    this.scope = scope;
    this.sink = sink;
    this.prefixes = prefixes;
    this.lines = new LineTracker(input.base(), scope, this);
    this.doubts = new RepeatedWarning(input, "syntax");
  }

  void parse() throws IOException {
    try {
      switch (syntax) {
        case THRIFT, PROTOBUF -> readBinary();
        case RDF_XML -> readXml(Lang.RDFXML);
        case TRIX -> readXml(Lang.TRIX);
        case JSON_LD -> readJsonLd();
        case RDF_JSON -> readRdfJson();
        default -> readTokens();
      }
    } catch (InputException e) {
      throw failure == null ? e : failure;
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      throw fail("not valid " + syntax.label() + ": " + rootMessage(e), -1, -1);
    } catch (StackOverflowError e) {
      // The bounds leave room on a usual stack, but a small one can be asked for.
      throw fail("nested too deeply to read", lines.line(), -1);
    }
    if (failure != null) {
      throw failure;
    }
    doubts.warning().ifPresent(sink::warning);
  }

  private void readBinary() throws IOException {
    try (InputStream in = input.bytes()) {
      if (syntax == FileSyntax.THRIFT) {
        ThriftRows.read(in, this);
      } else {
        ProtobufRDF.inputStreamToStreamRDF(in, this);
      }
    }
  }

  private void readXml(Lang lang) throws IOException {
    try (StrictDecoder text = input.text()) {
      new BoundedXml(input, text, this).check(text);
    }
    try (StrictDecoder text = input.text()) {
      read(lang, SelfContainedXml.withoutExternalDtd(text), RIOT.getContext().copy());
    }
  }

  private void readJsonLd() throws IOException {
    JsonLdDocument document = new JsonLdDocument(input, this);
    document.check();
    Context context = RIOT.getContext().copy().set(LangJSONLD11.JSONLD_OPTIONS, document.options());
    try (StrictDecoder text = input.text()) {
      read(Lang.JSONLD, text, context);
    }
  }

  private void readRdfJson() throws IOException {
    // Jena's parser takes no tokenizer but its own, so the bounds are checked beforehand.
    try (JsonText json = JsonText.lenient(input)) {
      json.next();
      json.skip();
    }
    try (StrictDecoder text = input.text()) {
      read(Lang.RDFJSON, text, RIOT.getContext().copy());
    }
  }

  private void read(Lang lang, Reader text, Context context) {
    RDFParserRegistry.getFactory(lang)
        .create(lang, lines)
        .read(text, input.base(), lang.getContentType(), this, context);
  }

  private void readTokens() throws IOException {
    try (StrictDecoder text = input.text()) {
      Tokenizer tokens =
          new BoundedTokens(
              input, text, TokenizerText.create().source(text).errorHandler(this).build());
      LangRIOT parser =
          switch (syntax) {
            case TRIG -> new LangTriG(tokens, lines, this);
            case N_TRIPLES -> new LangNTriples(tokens, lines, this);
            case N_QUADS -> new LangNQuads(tokens, lines, this);
            default -> new LangTurtle(tokens, lines, this);
          };
      parser.parse();
    }
  }

  private static String rootMessage(Throwable thrown) {
    Throwable root = thrown;
    while (root.getCause() != null && root.getCause().getMessage() != null) {
      root = root.getCause();
    }
    return Objects.requireNonNullElse(root.getMessage(), "the parser gave no reason");
  }

  @Override
  public void prefix(String prefix, String namespace) {
    lines.directiveRead();
    prefixes.add(prefix, namespace);
    sink.prefix(prefix, namespace);
  }

  @Override
  public void base(String iri) {
    lines.directiveRead();
  }

  @Override
  public void quad(Quad quad) {
    accept(quad.isTriple() ? Quad.defaultGraphIRI : quad.getGraph(), quad.asTriple());
  }

  @Override
  public void triple(Triple triple) {
    accept(Quad.defaultGraphIRI, triple);
  }

  private void accept(Node graph, Triple triple) {
    Node subject = triple.getSubject();
    if (!(subject.isURI() || subject.isBlank()) || !triple.getPredicate().isURI()) {
      throw fail(
          "a subject must be an IRI or a blank node, and a predicate an IRI", lines.line(), -1);
    }
    // The text is bounded only to within a buffer, and XML and binary literals not as a whole.
    FileLimits bounds = input.bounds();
    Node object = triple.getObject();
    if (object.isLiteral() && object.getLiteralLexicalForm().length() > bounds.length()) {
      throw fail(bounds.tooLong(), lines.line(), -1);
    }
    if (syntax.isBinary()) {
      send(scoped(graph), Triple.create(scoped(subject), triple.getPredicate(), scoped(object)));
    } else {
      send(graph, triple);
    }
  }

  private void send(Node graph, Triple triple) {
    try {
      sink.triple(graph, triple, lines.line());
    } catch (RuntimeException e) {
      // A sink that cannot write says nothing about the file.
      if (failure == null && e.getCause() instanceof IOException) {
        failure = e;
      }
      throw e;
    }
  }

  /** The binary parsers make their own blank nodes. */
  private Node scoped(Node node) {
    return node.isBlank() ? TermDictionary.blank(node.getBlankNodeLabel(), scope) : node;
  }

  @Override
  public void warning(String message, long line, long column) {
    doubts.add(line, column, message);
  }

  @Override
  public void error(@Nullable String message, long line, long column) {
    String cause = Objects.requireNonNullElse(message, "not valid " + syntax.label());
    boolean mayBeTrig = syntax == FileSyntax.TURTLE && cause.contains("[LBRACE]");
    throw fail(
        cause + (mayBeTrig ? "; if this is TriG, add " + UserAction.SYNTAX_OF.words("trig") : ""),
        line,
        column);
  }

  @Override
  public void fatal(@Nullable String message, long line, long column) {
    error(message, line, column);
  }

  private RuntimeException fail(String cause, long line, long column) {
    if (failure == null) {
      failure =
          InputException.at(
              input.name(), line, column, cause.strip().replaceAll("\\s*\\R\\s*", " "));
    }
    return failure;
  }
}
