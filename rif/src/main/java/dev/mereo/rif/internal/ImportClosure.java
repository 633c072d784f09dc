package dev.mereo.rif.internal;

import dev.mereo.rif.internal.syntax.DocumentText;
import dev.mereo.rif.internal.syntax.RifDocument;
import dev.mereo.rif.internal.syntax.SourcePosition;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;

/** Reads documents together with all that they import, each once. */
final class ImportClosure {
  private static final int MAX_IMPORTS = 1000;

  private final DocumentLocator locator;
  private final Set<URI> documents = new HashSet<>();
  private final List<RifDocument.Sentence> sentences = new ArrayList<>();
  private final Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
  private Optional<ImportProfile> profile = Optional.empty();
  private int count;

  ImportClosure(DocumentLocator locator) {
    this.locator = locator;
  }

  List<RifDocument.Sentence> sentences() {
    return sentences;
  }

  Graph graph() {
    return graph;
  }

  /** The strongest profile of any graph. */
  Optional<ImportProfile> profile() {
    return profile;
  }

  void add(DocumentText root) {
    Deque<DocumentText> pending = new ArrayDeque<>();
    if (documents.add(root.location())) {
      pending.add(root);
    }
    while (!pending.isEmpty()) {
      DocumentText content = pending.remove();
      RifDocument document = RifDocument.read(content);
      sentences.addAll(document.sentences());
      for (RifDocument.Import directive : document.imports()) {
        if (++count > MAX_IMPORTS) {
          throw directive.position().error("more than " + MAX_IMPORTS + " imports");
        }
        if (directive.profile().isPresent()) {
          addGraph(directive, content);
        } else {
          DocumentText imported = locator.read(directive, content);
          if (documents.add(imported.location())) {
            pending.add(imported);
          }
        }
      }
    }
  }

  private void addGraph(RifDocument.Import directive, DocumentText importer) {
    SourcePosition position = directive.position();
    ImportProfile asked = ImportProfile.of(position, directive.profile().orElseThrow());
    profile = Optional.of(profile.orElse(asked).with(position, asked));
    DocumentText content = locator.read(directive, importer);
    Graph triples = ImportedGraph.parse(content);
    if (asked == ImportProfile.OWL_DIRECT
        && !triples.contains(Node.ANY, RDF.Nodes.type, OWL2.Ontology.asNode())) {
      throw position.error(
          content.name() + " declares no owl:Ontology, which the OWL-Direct profile needs");
    }
    triples.find().forEach(graph::add);
  }
}
