package dev.mereo.entailment.internal;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.data.Warning;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.report.Answer;
import dev.mereo.entailment.internal.report.Conflict;
import dev.mereo.entailment.internal.report.Count;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.schema.Hierarchy;
import dev.mereo.entailment.internal.schema.Hints;
import dev.mereo.entailment.internal.schema.Statements;
import dev.mereo.entailment.internal.schema.Vocabulary;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/** The questions that can be put to some data: one method for each command. */
public final class Reasoning {
  private final Corpus corpus;
  private final Statements statements;
  private final Hints hints;
  private final Findings findings;
  private final Places places;
  private final Topology topology;

  /**
   * Decides the data.
   *
   * @throws InputException if it has neither a topological statement nor a geometry
   */
  public Reasoning(Corpus corpus, Options options) {
    this.corpus = corpus;
    Hierarchy properties = Hierarchy.ofProperties(corpus);
    Vocabulary vocabulary = new Vocabulary(corpus, properties, options.mappings());
    statements = new Statements(corpus, vocabulary);
    hints = new Hints(corpus, vocabulary);
    findings = new Findings(corpus);
    places = new Places(corpus, properties, statements, options.tolerance(), findings);
    if (statements.size() == 0 && places.literalCount() == 0) {
      throw hints.nothingToCheck();
    }
    topology = new Topology(corpus, statements, places, options.tolerance(), findings);
  }

  /**
   * Refuses to pass data for its geometries alone, if it seems to have statements in another
   * vocabulary.
   *
   * @throws InputException if so
   */
  public void requireSomethingToCheck() {
    if (statements.size() == 0 && conflictCount() == 0 && hints.looksSpatial()) {
      throw hints.nothingToCheck();
    }
  }

  public int placeCount() {
    return places.listed().cardinality();
  }

  public int statementCount() {
    return statements.size();
  }

  /** The number of usable geometries. */
  public int geometryCount() {
    return places.shapes().count();
  }

  public int conflictCount() {
    return findings.conflicts().size() + topology.cycles().size();
  }

  /** The conflicts that need no reasoning, then the others, each put into words as it is taken. */
  public Stream<Conflict> conflicts() {
    return Stream.concat(
        findings.conflicts().stream(),
        topology.cycles().stream().map(cycle -> Explainer.conflict(topology, cycle)));
  }

  public List<Warning> warnings() {
    return Stream.of(corpus.warnings(), hints.warnings(), findings.warnings())
        .flatMap(List::stream)
        .toList();
  }

  /** The warnings, and those that say why an answer may be incomplete. */
  public List<Warning> warningsForAnswers() {
    List<Warning> result = new ArrayList<>(warnings());
    if (statements.size() == 0 && hints.looksSpatial()) {
      result.add(
          new Warning(
              "incomplete",
              "only geometries are used: the predicates that look spatial need --map; see 'mereo check'"));
    }
    if (conflictCount() > 0) {
      result.add(
          new Warning(
              "incomplete",
              "the answer may be incomplete: nothing is derived from the statements in %s; see 'mereo check'"
                  .formatted(Count.of(conflictCount(), "conflict"))));
    }
    return result;
  }

  /**
   * Relates two places, each given as an IRI or a prefixed name.
   *
   * @throws InputException if either is not in the data
   */
  public Answer relate(String first, String second) {
    return new PairQuestion(
            topology, PlaceLookup.find(corpus, first), PlaceLookup.find(corpus, second))
        .answer();
  }

  /**
   * Streams the stated and entailed triples with the wanted properties between distinct places,
   * each once, ordered by subject and then object. Only one subject's triples are held at a time.
   */
  public void infer(Set<TopologicalProperty> wanted, Consumer<Triple> sink) {
    Map<TopologicalProperty, Node> predicates = new EnumMap<>(TopologicalProperty.class);
    wanted.forEach(property -> predicates.put(property, NodeFactory.createURI(property.iri())));
    int[] byName = places.listed().stream().toArray();
    IntArrays.mergeSort(byName, corpus.terms()::compare);
    int[] positions = new int[corpus.terms().size()];
    for (int i = 0; i < byName.length; i++) {
      positions[byName[i]] = i;
    }
    Inference inference = new Inference(topology);
    for (int place : byName) {
      Node subject = corpus.terms().node(place);
      Int2ObjectMap<Collection<TopologicalProperty>> found = inference.from(place, wanted);
      for (int position : found.keySet().intStream().map(o -> positions[o]).sorted().toArray()) {
        Node object = corpus.terms().node(byName[position]);
        for (TopologicalProperty property : found.get(byName[position])) {
          Node predicate = predicates.get(property);
          if (predicate != null) {
            sink.accept(Triple.create(subject, predicate, object));
          }
        }
      }
    }
  }
}
