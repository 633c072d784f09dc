package dev.mereo.entailment.internal.graph;

import static dev.mereo.Examples.box;
import static dev.mereo.Examples.statement;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.Entailment;
import dev.mereo.Examples;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.Interpretation;
import dev.mereo.entailment.internal.Topology;
import dev.mereo.rewrite.internal.functions.Literals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.GraphUtil;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.system.Txn;

/** After any series of inserts and deletes, answers equal those of a fresh start. */
class SuccessionPropertyTest {
  private static final int PLACES = 7;
  private static final int STEPS = Integer.getInteger("steps", 14);

  /** Boxes and points on a small grid, and the triples that may be said of them. */
  private static final class World {
    private final Random random;
    private final List<String> literals = new ArrayList<>();
    private final List<Triple> pool = new ArrayList<>();

    World(Random random) {
      this.random = random;
      int style = random.nextInt(4);
      for (int i = 0; i < PLACES; i++) {
        literals.add(literal(style >= 2));
      }
      Literals functions = new Literals();
      for (int i = 0; i < 22; i++) {
        int a = random.nextInt(PLACES);
        int b = random.nextInt(PLACES);
        int witness = random.nextInt(10) == 0 ? random.nextInt(PLACES) : b;
        List<TopologicalProperty> truths =
            Arrays.stream(TopologicalProperty.values())
                .filter(p -> functions.holds(p, node(literals.get(a)), node(literals.get(witness))))
                .toList();
        String name = truths.get(random.nextInt(truths.size())).localName();
        offer(spell(name).formatted(a, b));
      }
      if (random.nextInt(3) == 0) {
        offer(":p%d owl:sameAs :alias".formatted(random.nextInt(PLACES)));
        offer(":p%d owl:sameAs :alias".formatted(random.nextInt(PLACES)));
      }
      if (random.nextInt(8) == 0) {
        offer(":Tile a <urn:mereo:Partition>");
        IntStream.range(0, 3).forEach(place -> offer(":p%d a :Tile".formatted(place)));
      }
      for (int i = 0; i < PLACES; i++) {
        describe(i, style);
      }
    }

    private String spell(String property) {
      return switch (property.equals("sfWithin") ? random.nextInt(5) : 0) {
        case 1 -> ":p%d :in :p%d";
        case 2 -> ":p%2$d :has :p%1$d";
        case 3 -> ":p%d <https://schema.org/geoCoveredBy> :p%d";
        default -> ":p%d geo:" + property + " :p%d";
      };
    }

    private void describe(int place, int style) {
      offer(":p%d rdfs:label 'x'".formatted(place));
      if (style > 0 && random.nextInt(4) > 0) {
        offer(":p%d geo:asWKT %s".formatted(place, literals.get(place)));
      } else if (style >= 2 && literals.get(place).contains("POINT")) {
        offer(":p%d a sf:Point".formatted(place));
      }
      if (style == 3 && random.nextBoolean()) {
        offer(
            ":p%d geo:%s :g%d"
                .formatted(
                    place,
                    random.nextBoolean() ? "hasGeometry" : "hasDefaultGeometry",
                    random.nextInt(3)));
        offer(
            ":g%d geo:asWKT %s"
                .formatted(
                    random.nextInt(3),
                    random.nextInt(6) == 0 ? "''^^geo:wktLiteral" : literal(true)));
        offer(
            random.nextBoolean()
                ? ":p%d geo:dimension %d".formatted(place, random.nextInt(3))
                : ":in rdfs:subPropertyOf geo:sfWithin");
      }
    }

    private String literal(boolean mayBeThin) {
      int x = random.nextInt(4);
      int y = random.nextInt(3);
      return switch (random.nextInt(mayBeThin ? 8 : 5)) {
        case 5, 6 -> "'POINT(%d %d)'^^geo:wktLiteral".formatted(x, y);
        case 7 -> "'LINESTRING(%d %d,5 %2$d)'^^geo:wktLiteral".formatted(x, y);
        default -> box(x, y, x + 1 + random.nextInt(4), y + 1 + random.nextInt(4));
      };
    }

    private static Node node(String literal) {
      return statement(":a :b " + literal).asTriple().getObject();
    }

    private void offer(String triple) {
      pool.add(statement(triple).asTriple());
    }

    /** Adds or deletes a few triples. */
    void change(Graph graph) {
      for (int count = 1 + random.nextInt(4) / 2; count > 0; count--) {
        Triple triple = pool.get(random.nextInt(pool.size()));
        if (graph.contains(triple)) {
          graph.delete(triple);
        } else {
          graph.add(triple);
        }
      }
    }

    void fill(Graph graph) {
      graph.add(statement(":in rdfs:subPropertyOf geo:sfWithin").asTriple());
      graph.add(statement(":has owl:inverseOf :in").asTriple());
      pool.stream().filter(unused -> random.nextBoolean()).forEach(graph::add);
    }
  }

  private static Setup setup(double tolerance) {
    return new Setup(
        new Interpretation(List.of(), tolerance, new Literals()), Entailment.ALL, List.of(), false);
  }

  private static Set<String> topology(Snapshot snapshot) {
    return SpatialTriples.PROPERTIES.keySet().stream()
        .flatMap(predicate -> snapshot.find(Node.ANY, predicate, Node.ANY).toList().stream())
        .map(Examples::name)
        .collect(Collectors.toSet());
  }

  private static ReasonedGraph fresh(Graph graph, Setup setup) {
    Graph copy = GraphMemFactory.createDefaultGraphSameTerm();
    GraphUtil.addInto(copy, graph);
    return new SpatialReasoner(setup).bind(copy);
  }

  @Property(tries = 12, seed = "5")
  void aChangedGraphAnswersAsAFreshOne(@ForAll long seed, @ForAll boolean isLenient) {
    World world = new World(new Random(new Random(seed).nextLong()));
    Setup setup = setup(isLenient ? 0.4 : 0);
    Graph data = GraphMemFactory.createDefaultGraphSameTerm();
    world.fill(data);
    ReasonedGraph live = new SpatialReasoner(setup).bind(data);
    Topology base = live.snapshot().spatial().networks().base();
    for (int step = 0; step < STEPS; step++) {
      world.change(data);
      Snapshot now = live.snapshot();
      boolean isLocal = now.spatial().networks().base() == base;
      Statistics.collect(isLocal);
      base = now.spatial().networks().base();
      if (isLocal) {
        assertThat(topology(now))
            .as("%s", data.find().mapWith(Examples::name).toList())
            .isEqualTo(topology(fresh(data, setup).snapshot()));
      }
    }
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 40));
  }

  @Property(tries = 5, seed = "6")
  void aGuardRefusesJustWhatMakesCleanDataInconsistent(@ForAll long seed) {
    World world = new World(new Random(new Random(seed).nextLong()));
    Setup setup = setup(0);
    ServedDataset served = new ServedDataset(DatasetGraphFactory.createTxnMem(), setup, true);
    Graph accepted = GraphMemFactory.createDefaultGraphSameTerm();
    for (int step = 0; step < 2 * STEPS; step++) {
      Graph wanted = GraphMemFactory.createDefaultGraphSameTerm();
      GraphUtil.addInto(wanted, accepted);
      world.change(wanted);
      Graph before = accepted;
      Runnable update =
          () -> {
            before.find().filterDrop(wanted::contains).forEach(served.getDefaultGraph()::delete);
            GraphUtil.addInto(served.getDefaultGraph(), wanted);
          };
      if (fresh(wanted, setup).reasoning().conflictCount() == 0) {
        Txn.executeWrite(served, update);
        accepted = wanted;
      } else {
        assertThatThrownBy(() -> Txn.executeWrite(served, update))
            .isInstanceOf(RefusedUpdate.class);
      }
    }
    assertThat(served.getDefaultGraph().find().toSet()).isEqualTo(accepted.find().toSet());
    assertThat(topology(served.reasoned().getDefaultGraph().snapshot()))
        .isEqualTo(topology(fresh(accepted, setup).snapshot()));
    served.close();
  }
}
