package dev.mereo.rif.internal;

import static dev.mereo.rif.internal.Rules.EX;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.fuzzer.CaseCount;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;
import org.junit.jupiter.api.Test;

/** Random recursive programs, against trying every assignment until nothing is new. */
class RandomProgramsTest {
  private static final List<String> VARIABLES = List.of("?x", "?y", "?z");
  private static final List<String> NAMES = List.of("a", "b", "c", "p", "q");
  private static final List<String> PROPERTIES = List.of("p", "q");
  private static final String POSITIONAL = "t";

  /** A frame, or a positional atom if its predicate is {@link #POSITIONAL}. */
  private record Edge(String from, String predicate, String to) {
    Edge map(UnaryOperator<String> value) {
      return new Edge(value.apply(from), value.apply(predicate), value.apply(to));
    }

    String text() {
      Edge named = map(term -> term.startsWith("?") ? term : "ex:" + term);
      return (predicate.equals(POSITIONAL) ? "%2$s(%1$s %3$s)" : "%s[%s->%s]")
          .formatted(named.from, named.predicate, named.to);
    }

    Triple triple() {
      return Triple.create(
          NodeFactory.createURI(EX + from),
          NodeFactory.createURI(EX + predicate),
          NodeFactory.createURI(EX + to));
    }
  }

  private record Clause(Edge head, List<Edge> body) {
    String text() {
      return "Forall ?x ?y ?z (%s :- And(%s))\n"
          .formatted(head.text(), body.stream().map(Edge::text).collect(Collectors.joining(" ")));
    }
  }

  @Test
  void deriveWhatANaiveEvaluatorDoes() {
    int productive = 0;
    for (int seed = 0; seed < CaseCount.scaled(150); seed++) {
      Random random = new Random(seed);
      List<Clause> program = new ArrayList<>();
      for (int i = 3 + random.nextInt(6); i > 0; i--) {
        program.add(clause(random));
      }
      List<Edge> facts = new ArrayList<>();
      for (int i = 6 + random.nextInt(6); i > 0; i--) {
        facts.add(new Edge(pick(random, NAMES), pick(random, PROPERTIES), pick(random, NAMES)));
      }
      productive += check(program, facts, random) > 3 ? 1 : 0;
    }
    assertThat(productive).isGreaterThan(60);
  }

  private static int check(List<Clause> program, List<Edge> facts, Random random) {
    String text = program.stream().map(Clause::text).collect(Collectors.joining());
    RuleSet rules = Rules.rules(text);
    Map<Triple, Firing> derived = rules.derive(graph(facts));
    Set<Triple> given = facts.stream().map(Edge::triple).collect(Collectors.toSet());
    Set<Triple> all = new HashSet<>(given);
    all.addAll(derived.keySet());

    assertThat(all).as(text).isEqualTo(closure(program, facts));
    derived.forEach(
        (triple, firing) -> {
          assertThat(all.containsAll(firing.premises())).as(text).isTrue();
          List<Edge> premises = firing.premises().stream().map(RandomProgramsTest::edge).toList();
          assertThat(closure(program, premises)).as(text).contains(triple);
        });
    Collections.shuffle(facts, random);
    assertThat(List.copyOf(rules.derive(graph(facts)).entrySet()))
        .as(text)
        .isEqualTo(List.copyOf(derived.entrySet()));
    return all.size() - given.size();
  }

  private static Clause clause(Random random) {
    if (random.nextInt(4) == 0) {
      String predicate = predicate(random, List.of("p"));
      List<Edge> body =
          new ArrayList<>(
              List.of(new Edge("?x", predicate, "?y"), new Edge("?y", predicate, "?z")));
      Collections.shuffle(body, random);
      return new Clause(new Edge("?x", predicate, "?z"), body);
    }
    List<Edge> body = new ArrayList<>();
    List<String> bound = new ArrayList<>(List.of("a"));
    for (int i = random.nextInt(4); i > 0; i--) {
      Edge edge = edge(random, VARIABLES);
      body.add(edge);
      bound.addAll(List.of(edge.from(), edge.to()));
    }
    return new Clause(edge(random, bound), body);
  }

  private static Edge edge(Random random, List<String> terms) {
    return new Edge(
        pick(random, random.nextInt(8) == 0 ? NAMES : terms),
        predicate(random, terms),
        pick(random, random.nextInt(8) == 0 ? NAMES : terms));
  }

  private static String predicate(Random random, List<String> terms) {
    int kind = random.nextInt(10);
    return kind < 2 ? POSITIONAL : pick(random, kind == 2 ? terms : PROPERTIES);
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Set<Triple> closure(List<Clause> program, List<Edge> facts) {
    Set<Edge> known = new HashSet<>(facts);
    int size = NAMES.size();
    for (boolean hasGrown = true; hasGrown; ) {
      hasGrown = false;
      for (int code = 0; code < size * size * size; code++) {
        Map<String, String> values =
            Map.of(
                "?x", NAMES.get(code % size),
                "?y", NAMES.get(code / size % size),
                "?z", NAMES.get(code / size / size));
        UnaryOperator<String> value = term -> values.getOrDefault(term, term);
        for (Clause clause : program) {
          if (clause.body().stream().allMatch(edge -> known.contains(edge.map(value)))) {
            hasGrown |= known.add(clause.head().map(value));
          }
        }
      }
    }
    known.removeIf(edge -> edge.predicate().equals(POSITIONAL));
    return known.stream().map(Edge::triple).collect(Collectors.toSet());
  }

  private static Edge edge(Triple triple) {
    return new Edge(
        triple.getSubject().getLocalName(),
        triple.getPredicate().getLocalName(),
        triple.getObject().getLocalName());
  }

  /** A graph that gives its triples in the order of the list. */
  private static Graph graph(List<Edge> facts) {
    List<Triple> triples = facts.stream().map(Edge::triple).distinct().toList();
    return new GraphBase() {
      @Override
      protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        return WrappedIterator.create(triples.iterator()).filterKeep(pattern::matches);
      }
    };
  }
}
