package dev.mereo.reasoner;

import static dev.mereo.calculus.Rcc8.DC;
import static dev.mereo.calculus.Rcc8.EC;
import static dev.mereo.calculus.Rcc8.NTPP;
import static dev.mereo.calculus.Rcc8.NTPPI;
import static dev.mereo.calculus.Rcc8.PO;
import static dev.mereo.calculus.Rcc8.TPP;
import static dev.mereo.calculus.Rcc8.TPPI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.calculus.Relation;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ConstraintNetworkTest {
  private final ConstraintNetwork.Builder<String> builder =
      ConstraintNetwork.<String>builder()
          .add("Bern", Relation.of(NTPP), "Switzerland")
          .add("Switzerland", Relation.of(EC), "France")
          .add("Paris", Relation.of(TPP, NTPP), "France");

  private ConsistentNetwork<String> decide(SearchOptions options) {
    return (ConsistentNetwork<String>) builder.build().decide(options);
  }

  @Test
  void aConsistentNetworkHasLabelsJustificationsAndAScenario() {
    ConsistentNetwork<String> places =
        decide(SearchOptions.defaults().withTimeLimit(ChronoUnit.FOREVER.getDuration()));

    assertThat(places.minimalLabel("Bern", "France")).isEqualTo(Relation.of(DC));
    assertThat(places.justification("Bern", "France"))
        .hasToString("[Bern {NTPP} Switzerland, Switzerland {EC} France]");
    assertThat(places.scenario().relation("Paris", "France"))
        .isIn(Relation.of(TPP), Relation.of(NTPP));
  }

  @Test
  void anInconsistentOneHasConflictsAndLeavesEarlierNetworksAlone() {
    ConstraintNetwork<String> earlier = builder.build();
    Consistency<String> verdict =
        builder.add("Bern", Relation.of(PO), "France").addNode("Rome").build().decide();

    assertThat(((InconsistentNetwork<String>) verdict).minimalConflicts())
        .hasToString("[[Bern {NTPP} Switzerland, Switzerland {EC} France, Bern {PO} France]]");
    assertThat(earlier.decide().isConsistent()).isTrue();
    assertThat(earlier.nodes()).containsExactly("Bern", "Switzerland", "France", "Paris");
  }

  @Test
  void aNetworkMayBeEmpty() {
    assertThat(ConstraintNetwork.builder().build().decide().isConsistent()).isTrue();
  }

  @Test
  void anUnknownNodeIsAnError() {
    ConsistentNetwork<String> places = decide(SearchOptions.defaults());
    List<ThrowingCallable> questions =
        List.of(
            () -> places.minimalLabel("Bern", "3"),
            () -> places.minimalLabel("3", "3"),
            () -> places.justification("3", "Bern"),
            () -> places.scenario().relation("Bern", "3"),
            () -> places.minimalNetwork().relation("3", "Bern"),
            () -> ConstraintNetwork.numbered(3).add(0, Relation.of(DC), 3));

    for (ThrowingCallable question : questions) {
      assertThatIllegalArgumentException()
          .isThrownBy(question)
          .withMessage("the network has no node 3");
    }
  }

  @Test
  void aSearchStopsAtItsTimeLimit() {
    SearchOptions options = SearchOptions.defaults().withTimeLimit(Duration.ZERO);

    assertThatThrownBy(() -> nested(300).decide(options))
        .isInstanceOf(CancellationException.class)
        .hasMessageContaining("time limit");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> options.withTimeLimit(Duration.ofSeconds(-1)));
  }

  /** The executor is first called in the middle of the search, and interrupts it there. */
  @Test
  void anInterruptedQuestionStopsAndCanBeAskedAgain() {
    Thread asker = Thread.currentThread();
    ConsistentNetwork<String> places =
        decide(SearchOptions.defaults().withExecutor(work -> asker.interrupt()));

    assertThatThrownBy(places::minimalNetwork)
        .isInstanceOf(CancellationException.class)
        .hasMessageContaining("interrupted");
    assertThatThrownBy(() -> places.minimalLabel("Bern", "Paris"))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(places.minimalLabel("Bern", "Paris")).isEqualTo(Relation.of(DC));
  }

  @Test
  void anExecutorMayHelpOrRefuse() {
    SearchOptions helped = SearchOptions.defaults().withExecutor(work -> new Thread(work).start());
    SearchOptions refused =
        helped.withExecutor(
            work -> {
              throw new RejectedExecutionException();
            });

    for (SearchOptions options : List.of(helped, refused)) {
      assertThat(decide(options).minimalNetwork().relation("Paris", "Switzerland"))
          .isEqualTo(Relation.of(DC, EC));
    }
  }

  /** Of any two regions, one is a proper part of the other. */
  private static ConstraintNetwork<Integer> nested(int count) {
    ConstraintNetwork.Builder<Integer> network = ConstraintNetwork.numbered(count);
    for (int from = 0; from < count; from++) {
      for (int to = 0; to < from; to++) {
        network.add(from, Relation.of(TPP, NTPP, TPPI, NTPPI), to);
      }
    }
    return network.build();
  }
}
