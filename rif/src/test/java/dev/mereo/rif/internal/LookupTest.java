package dev.mereo.rif.internal;

import static dev.mereo.rif.internal.Rules.graph;
import static dev.mereo.rif.internal.Rules.rules;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.base.internal.Cancellation;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.NiceIterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the caller's graph is read. It may be virtual, and quadratic in size. */
class LookupTest {
  private static final String LARGE =
      IntStream.range(0, 1000)
          .mapToObj(
              i -> ":n%d geo:sfWithin :n%d; geo:sfDisjoint :far; :size %1$d .".formatted(i, i + 1))
          .collect(Collectors.joining());

  private final CountingGraph facts =
      new CountingGraph(graph(LARGE + ":n7 a :Station; :name 'Seven' . :n8 a :Park ."));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?x # ex:Station ?x[geo:sfWithin->?y]",
        "?x[geo:sfWithin->?y] ?x # ex:Station",
        "?x[geo:sfWithin->?y] ?y # ex:Park",
        "?x[geo:sfDisjoint->?y] ?x[ex:name->?z]",
        "?x[geo:sfDisjoint->ex:far] ?x # ex:Station ?y = ?x",
        "?x[geo:sfWithin->?y] ?y[geo:sfWithin->?z] ?z = ex:n9",
        "?x[geo:sfWithin->?y] ?x[ex:name->\"Seven\"]",
        "?x[geo:sfWithin->?y] ex:chosen(?x)",
        "?x[?z->?y] ?x # ex:Station ?z = geo:sfWithin",
        "?x[geo:sfWithin->?y] External(pred:list-contains(List(ex:n7) ?x))"
      })
  void readsOnlyWhatTheBoundPatternsMatch(String conditions) {
    RuleSet rules =
        rules("ex:chosen(ex:n7) Forall ?x ?y ?z (?x[ex:in->?y] :- And(" + conditions + "))");

    assertThat(rules.derive(facts)).hasSize(1);
    assertThat(facts.triplesRead).isLessThanOrEqualTo(2);
    assertThat(facts.lookups)
        .noneMatch(lookup -> lookup.getPredicate().equals(Node.ANY))
        .noneMatch(lookup -> lookup.getPredicate().getURI().equals(Rules.EX + "in"));
  }

  @Test
  void recursionFollowsOnlyWhatItReaches() {
    RuleSet rules =
        rules(
            """
            ex:n990 # ex:Reached
            Forall ?x ?y (?y # ex:Reached :- And(?x[geo:sfWithin->?y] ?x # ex:Reached))""");

    assertThat(rules.derive(facts)).hasSize(11);
    assertThat(facts.triplesRead).isEqualTo(10);
  }

  @Test
  void aJoinOnNumbersIsNotQuadratic() {
    RuleSet rules =
        rules("Forall ?x ?y ?n (?x[ex:like->?y] :- And(?x[ex:size->?n] ?y[ex:size->?n]))");

    assertThat(rules.derive(facts)).hasSize(1000);
    assertThat(facts.triplesRead).isEqualTo(2000);
  }

  @Test
  void cancellingStopsTheRules() {
    RuleSet rules = rules("Forall ?x ?y (?x[ex:in->?y] :- ?x[geo:sfWithin->?y])");
    assertThatThrownBy(() -> Cancellation.during(() -> true, () -> rules.derive(facts)))
        .isInstanceOf(CancellationException.class);
    assertThat(facts.triplesRead).isEqualTo(1);
  }

  @Test
  void aFailingLookupIsClosedAndItsFailureIsNotRetriedAway() {
    AtomicBoolean hasFailed = new AtomicBoolean();
    AtomicBoolean isClosed = new AtomicBoolean();
    Graph failingOnce =
        new GraphBase() {
          @Override
          protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
            return new NiceIterator<>() {
              @Override
              public boolean hasNext() {
                if (!hasFailed.getAndSet(true)) {
                  throw new IllegalStateException("out of time");
                }
                return false;
              }

              @Override
              public void close() {
                isClosed.set(true);
              }
            };
          }
        };

    assertThatThrownBy(() -> rules("Forall ?x (?x # ex:B :- ?x # ex:A)").derive(failingOnce))
        .hasMessage("out of time");
    assertThat(isClosed).isTrue();
  }
}
