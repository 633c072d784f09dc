package dev.mereo.entailment.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.jena.atlas.RuntimeIOException;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.jspecify.annotations.Nullable;

/**
 * Writes triples as Jena's N-Triples writer does. That one hands on a character at a time, which
 * takes longer than inferring them.
 */
final class NTriplesWriter implements Consumer<Triple> {
  /** The printable ASCII characters that an IRI must escape. */
  private static final String SPECIAL = "<>\"{}|^`\\";

  private static final boolean[] IS_PLAIN = new boolean[Byte.MAX_VALUE];

  static {
    for (char c = '!'; c < IS_PLAIN.length; c++) {
      IS_PLAIN[c] = SPECIAL.indexOf(c) < 0;
    }
  }

  private final Writer out;
  private final Map<Node, String> predicates = new HashMap<>();
  private @Nullable Node subject;
  private String subjectText = "";

  NTriplesWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void accept(Triple triple) {
    if (!triple.getSubject().equals(subject)) {
      subject = triple.getSubject();
      subjectText = text(subject);
    }
    String predicate = predicates.computeIfAbsent(triple.getPredicate(), NTriplesWriter::text);
    try {
      out.write(subjectText + ' ' + predicate + ' ' + text(triple.getObject()) + " .\n");
    } catch (IOException e) {
      throw new RuntimeIOException(e);
    }
  }

  private static String text(Node node) {
    return node.isURI() && isPlain(node.getURI())
        ? '<' + node.getURI() + '>'
        : NodeFmtLib.strNT(node);
  }

  private static boolean isPlain(String iri) {
    for (int i = 0; i < iri.length(); i++) {
      char c = iri.charAt(i);
      if (c >= IS_PLAIN.length || !IS_PLAIN[c]) {
        return false;
      }
    }
    return true;
  }
}
