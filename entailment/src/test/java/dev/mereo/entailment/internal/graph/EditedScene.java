package dev.mereo.entailment.internal.graph;

import static dev.mereo.Examples.statement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Triples that may be said of some places, in bundles that an edit adds or deletes together. */
abstract class EditedScene {
  final Random random;
  private final List<List<Triple>> bundles = new ArrayList<>();
  private final List<Triple> first = new ArrayList<>();

  EditedScene(Random random) {
    this.random = random;
  }

  abstract List<String> schema();

  /** The data starts with the triples half of the time. */
  void offer(String... triples) {
    offer(0.5, triples);
  }

  void offer(double chance, String... triples) {
    List<Triple> bundle = Arrays.stream(triples).map(t -> statement(t).asTriple()).toList();
    bundles.add(bundle);
    if (random.nextDouble() < chance) {
      first.addAll(bundle);
    }
  }

  void fill(Graph graph) {
    schema().forEach(axiom -> graph.add(statement(axiom).asTriple()));
    first.forEach(graph::add);
  }

  /** Adds or deletes a few bundles, or all that mentions one place. */
  void change(Graph graph) {
    for (int count = 1 + random.nextInt(4) / 2; count > 0; count--) {
      List<Triple> bundle = bundles.get(random.nextInt(bundles.size()));
      Triple sample = bundle.get(0);
      if (random.nextInt(12) == 0) {
        graph.remove(sample.getSubject(), Node.ANY, Node.ANY);
        graph.remove(Node.ANY, Node.ANY, sample.getSubject());
      } else if (graph.contains(sample)) {
        bundle.forEach(graph::delete);
      } else {
        if (sample.getObject().isLiteral() && random.nextInt(4) > 0) {
          graph.remove(sample.getSubject(), sample.getPredicate(), Node.ANY);
        }
        bundle.forEach(graph::add);
      }
    }
  }
}
