package dev.mereo.entailment.internal.files;

import dev.mereo.entailment.internal.data.TermDictionary;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.irix.IRIx;
import org.apache.jena.irix.IRIxResolver;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.FactoryRDFStd;
import org.apache.jena.riot.system.ParserProfileStd;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.sparql.core.Quad;

/**
 * Makes terms for a Jena parser, which is the only moment at which a parser tells its position.
 * Most give the line of each triple. The RDF/XML parser gives only the lines of terms, and makes
 * the object last.
 */
final class LineTracker extends ParserProfileStd {
  private long line = -1;
  private boolean afterDirective;

  LineTracker(String base, int scope, ErrorHandler errors) {
    super(
        new ScopedBlankNodes(scope),
        errors,
        IRIxResolver.create().base(base).build(),
        PrefixMapFactory.create(),
        RIOT.getContext(),
        /* checking= */ false,
        /* strictMode= */ false);
  }

  /** The line of the latest triple or term, if it is positive. */
  long line() {
    return line;
  }

  /** Tells that the parser has just read a prefix or a base. */
  void directiveRead() {
    afterDirective = true;
  }

  /**
   * Strict, so that a file that is cut off within its last name is not taken for whole. A directive
   * may still lack its dot, as Jena allows by default.
   */
  @Override
  public boolean isStrictMode() {
    return !afterDirective;
  }

  private void reach(long line) {
    this.line = line;
    afterDirective = false;
  }

  /** Resolving is half of Jena's time, and changes no web IRI that has no dot segment. */
  @Override
  public String resolveIRI(String iri, long line, long column) {
    boolean isFinal =
        (iri.startsWith("http://") || iri.startsWith("https://")) && !iri.contains("/.");
    return isFinal ? iri : super.resolveIRI(iri, line, column);
  }

  @Override
  public Triple createTriple(Node subject, Node predicate, Node object, long line, long column) {
    reach(line);
    return super.createTriple(subject, predicate, object, line, column);
  }

  @Override
  public Quad createQuad(
      Node graph, Node subject, Node predicate, Node object, long line, long column) {
    reach(line);
    return super.createQuad(graph, subject, predicate, object, line, column);
  }

  @Override
  public Node createURI(String iri, long line, long column) {
    reach(line);
    return super.createURI(iri, line, column);
  }

  @Override
  public Node createURI(IRIx iri, long line, long column) {
    reach(line);
    return super.createURI(iri, line, column);
  }

  @Override
  public Node createBlankNode(Node scope, String label, long line, long column) {
    reach(line);
    return super.createBlankNode(scope, label, line, column);
  }

  @Override
  public Node createBlankNode(Node scope, long line, long column) {
    reach(line);
    return super.createBlankNode(scope, line, column);
  }

  @Override
  public Node createTypedLiteral(String lexical, RDFDatatype datatype, long line, long column) {
    reach(line);
    return super.createTypedLiteral(lexical, datatype, line, column);
  }

  /** Keeps written labels, so that reports can show them, and numbers the nodes that have none. */
  private static final class ScopedBlankNodes extends FactoryRDFStd {
    private final int scope;
    private int unlabelled;

    ScopedBlankNodes(int scope) {
      // It goes unused, and the default would start a secure random generator.
      super(LabelToNode.createIncremental());
      this.scope = scope;
    }

    @Override
    public Node createURI(String iri) {
      return iri.startsWith("_:") ? createBlankNode(iri.substring(2)) : super.createURI(iri);
    }

    @Override
    public Node createBlankNode(String label) {
      return TermDictionary.blank(label, scope);
    }

    @Override
    public Node createBlankNode() {
      return TermDictionary.unlabelled(++unlabelled, scope);
    }
  }
}
