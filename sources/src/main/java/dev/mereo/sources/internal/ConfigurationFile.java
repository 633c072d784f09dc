package dev.mereo.sources.internal;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.LocatedTriple;
import dev.mereo.entailment.internal.files.FileSet;
import dev.mereo.entailment.internal.files.ReadOptions;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.util.FmtUtils;

/** Reads a Turtle configuration file, and keeps the line of each triple for error messages. */
public final class ConfigurationFile {
  private final String file;
  private final Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
  private final Map<Triple, Long> lines = new LinkedHashMap<>();
  private final ListMultimap<Node, Triple> bySubject;

  /**
   * Reads a file in any syntax of RDF.
   *
   * @throws InputException if it is missing or malformed
   */
  public ConfigurationFile(String file) {
    this.file = file;
    new FileSet(List.of(file), ReadOptions.FOR_CONFIGURATION)
        .sendTo(
            new GraphSink(unused -> graph) {
              @Override
              public void triple(Node name, Triple triple, long line) {
                super.triple(name, triple, line);
                lines.putIfAbsent(triple, line);
              }
            });
    bySubject = Multimaps.index(lines.keySet(), Triple::getSubject);
  }

  public String file() {
    return file;
  }

  public PrefixMapping prefixes() {
    return graph.getPrefixMapping();
  }

  /** In the order of the file, as are all lists here. */
  public Set<Triple> triples() {
    return lines.keySet();
  }

  public List<Node> subjects(Node predicate, Node object) {
    return bySubject.keySet().stream()
        .filter(subject -> graph.contains(subject, predicate, object))
        .toList();
  }

  public List<Node> all(Node subject, Node predicate) {
    return about(subject)
        .filter(triple -> triple.predicateMatches(predicate))
        .map(Triple::getObject)
        .toList();
  }

  public Stream<Triple> about(Node subject) {
    return bySubject.get(subject).stream();
  }

  /** The value of a property that may be given once. */
  public Optional<Node> one(Node subject, Node predicate) {
    List<Node> values = all(subject, predicate);
    if (values.size() > 1) {
      throw fault(
          Triple.create(subject, predicate, values.get(1)),
          shorten(predicate) + " is given more than once");
    }
    return values.stream().findFirst();
  }

  /** The same for a property that takes a string. */
  public Optional<String> text(Node subject, Node predicate) {
    Optional<Node> value = one(subject, predicate);
    if (value.isPresent() && !value.get().isLiteral()) {
      throw fault(subject, predicate, shorten(predicate) + " takes a string");
    }
    return value.map(Node::getLiteralLexicalForm);
  }

  public String shorten(Node term) {
    return term.isURI()
        ? FmtUtils.stringForURI(term.getURI(), prefixes())
        : NodeFmtLib.strTTL(term);
  }

  /** A path that the file gives, which is relative to its folder. */
  public String beside(String path) {
    return Path.of(file).resolveSibling(path).normalize().toString();
  }

  /** The file, and the first line that says a given thing of a subject, or else anything. */
  public String location(Node subject, Node predicate) {
    return Stream.concat(
            about(subject).filter(triple -> triple.predicateMatches(predicate)), about(subject))
        .findFirst()
        .or(
            () ->
                triples().stream().filter(triple -> triple.getObject().equals(subject)).findFirst())
        .map(this::location)
        .orElse(file);
  }

  public String location(Triple triple) {
    return LocatedTriple.location(file, lines.getOrDefault(triple, -1L));
  }

  public InputException fault(Node subject, Node predicate, String cause) {
    return new InputException(location(subject, predicate) + ": " + cause);
  }

  public InputException fault(Triple triple, String cause) {
    return new InputException(location(triple) + ": " + cause);
  }

  /** Does some work whose faults belong to a line of this file. */
  public <T> T at(Node subject, Node predicate, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException | IllegalArgumentException e) {
      throw fault(subject, predicate, String.valueOf(e.getMessage()));
    }
  }

  /** Refuses any predicate of a namespace whose local name is not listed, as a likely typo. */
  public void allowOnly(String namespace, Set<String> names) {
    for (Triple triple : triples()) {
      String iri = triple.getPredicate().getURI();
      if (iri.startsWith(namespace) && !names.contains(iri.substring(namespace.length()))) {
        throw fault(triple, shorten(triple.getPredicate()) + " is not known here");
      }
    }
  }
}
