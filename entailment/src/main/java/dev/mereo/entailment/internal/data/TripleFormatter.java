package dev.mereo.entailment.internal.data;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/** Writes the triples of one file as reports show them, with its own prefixes where they do. */
record TripleFormatter(EncodedGraph graph, SourceFile origin) {
  /** A longer literal is cut short in reports. */
  private static final int LONGEST_LITERAL = 1000;

  private static final int LONGEST_SHORT_LITERAL = 48;

  LocatedTriple statement(int triple, List<Triple> stated) {
    TermDictionary terms = graph.terms();
    TripleTable triples = graph.triples();
    int subject = triples.subject(triple);
    int written = triples.predicate(triple);
    int predicate = terms.affirmed(written);
    String object;
    String shortObject;
    if (triples.hasLiteral(triple)) {
      object =
          StringUtils.abbreviate(graph.literal(triple).getLiteralLexicalForm(), LONGEST_LITERAL);
      shortObject =
          '"'
              + StringUtils.abbreviate(StringUtils.normalizeSpace(object), LONGEST_SHORT_LITERAL)
              + '"';
    } else {
      object = terms.text(triples.object(triple));
      shortObject = shorten(triples.object(triple));
    }
    Triple plain = graph.triple(triple);
    return new LocatedTriple(
        triple,
        Triple.create(plain.getSubject(), terms.node(predicate), plain.getObject()),
        terms.text(subject),
        terms.text(predicate),
        object,
        origin.name(),
        triples.line(triple),
        (predicate == written ? "" : "not ")
            + String.join(" ", shorten(subject), shortenPredicate(predicate), shortObject),
        predicate != written,
        stated);
  }

  private String shorten(int term) {
    return origin.prefixes().shorten(graph.terms().text(term)).orElseGet(() -> graph.shorten(term));
  }

  private String shortenPredicate(int term) {
    String name = shorten(term);
    return name.equals("<" + RDF.type.getURI() + ">") ? "a" : name;
  }
}
