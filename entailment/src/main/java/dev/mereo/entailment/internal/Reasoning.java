package dev.mereo.entailment.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.Statement;
import dev.mereo.entailment.internal.data.Warning;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/** The questions that can be put to some data: one method for each command. */
public final class Reasoning {
  private final Corpus corpus;
  private final Statements statements;
  private final Topology topology;
  private final BitSet places = new BitSet();
  private final List<Warning> warnings = new ArrayList<>();

  /**
   * Decides the data.
   *
   * @throws InputException if nothing in it is topological
   */
  public Reasoning(Corpus corpus, List<Mapping> mappings) {
    this.corpus = corpus;
    Vocabulary vocabulary = new Vocabulary(corpus, mappings);
    statements = new Statements(corpus, vocabulary);
    Hints hints = new Hints(corpus, vocabulary);
    if (statements.size() == 0) {
      throw hints.nothingToReasonOver();
    }
    topology = new Topology(corpus, statements);
    for (int statement = 0; statement < statements.size(); statement++) {
      places.set(statements.subject(statement));
      places.set(statements.object(statement));
    }
    warnings.addAll(corpus.warnings());
    warnings.addAll(hints.warnings());
  }

  public int placeCount() {
    return places.cardinality();
  }

  public int statementCount() {
    return statements.size();
  }

  public int conflictCount() {
    return topology.closure().conflicts().size();
  }

  /** The conflicts, smallest first, each put into words as it is taken. */
  public Stream<Conflict> conflicts() {
    return topology.closure().conflicts().stream()
        .map(cycle -> Explainer.conflict(topology, cycle));
  }

  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  /**
   * The warnings, and the one that an answer carries when conflicts may have made it incomplete.
   */
  public List<Warning> warningsForAnswers() {
    List<Warning> result = new ArrayList<>(warnings);
    if (conflictCount() > 0) {
      result.add(
          new Warning(
              "incomplete",
              "the answer may be incomplete: nothing is derived from the %s in %s; see 'mereo check'"
                  .formatted(
                      Count.of(topology.disputedCount(), "statement"),
                      Count.of(conflictCount(), "conflict"))));
    }
    return result;
  }

  /**
   * Relates two places, each given as an IRI or a prefixed name.
   *
   * @throws InputException if either is not in the data
   */
  public Answer relate(String first, String second) {
    int from = PlaceLookup.find(corpus, first);
    int to = PlaceLookup.find(corpus, second);
    Kinds kinds = topology.kinds();
    Relation relation = topology.closure().relation(from, to);
    Explainer proof =
        new Explainer(topology, topology.closure().proof(from, to), r -> r.implies(relation));
    return new Answer(
        Explainer.claim(new Names(corpus, IntStream.of(from, to)), kinds, from, relation, to),
        kinds.of(from) == Kind.REGION && kinds.of(to) == Kind.REGION ? relation.bases() : List.of(),
        List.copyOf(new Inference(topology).between(from, relation, to)),
        proof.statements(proof.triples()),
        proof.mappings(),
        proof.prove(),
        disputedBetween(from, to));
  }

  private List<Statement> disputedBetween(int a, int b) {
    return IntStream.range(0, statements.size())
        .filter(topology::isDisputed)
        .filter(
            s ->
                (statements.subject(s) == a && statements.object(s) == b)
                    || (statements.subject(s) == b && statements.object(s) == a))
        .boxed()
        .sorted(statements::compare)
        .map(statement -> corpus.statement(statements.triple(statement)))
        .toList();
  }

  /**
   * Streams the stated and entailed triples with the wanted properties between distinct places,
   * each once, ordered by subject and then object. Only one subject's triples are held at a time.
   */
  public void infer(Set<TopologicalProperty> wanted, Consumer<Triple> sink) {
    Map<TopologicalProperty, Node> predicates = new EnumMap<>(TopologicalProperty.class);
    wanted.forEach(property -> predicates.put(property, NodeFactory.createURI(property.iri())));
    int[] byName = places.stream().toArray();
    IntArrays.mergeSort(byName, corpus.terms()::compare);
    int[] positions = new int[corpus.terms().size()];
    for (int i = 0; i < byName.length; i++) {
      positions[byName[i]] = i;
    }
    Inference inference = new Inference(topology);
    for (int place : byName) {
      Node subject = corpus.terms().node(place);
      Int2ObjectMap<Set<TopologicalProperty>> found = inference.from(place, wanted);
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
