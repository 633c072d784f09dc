package dev.mereo.entailment.internal.version;

import static dev.mereo.Examples.statement;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.TDB2Factory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Without a cheap version token the answers are still right, but each query scans the graph. */
class GraphVersionTrackerTest {
  static Stream<Dataset> jenasOwnStoresNeedNoScan() {
    return Stream.of(
        DatasetFactory.create(), DatasetFactory.createTxnMem(), TDB2Factory.createDataset());
  }

  @ParameterizedTest
  @MethodSource
  void jenasOwnStoresNeedNoScan(Dataset dataset) {
    StatedDataset store =
        new StatedDataset(dataset.asDatasetGraph(), Optional.empty(), Optional.empty());
    Supplier<Object> token =
        () ->
            dataset.calculateRead(
                () ->
                    GraphVersionTracker.cheap(store.open(Set.of(Quad.unionGraph)).graph())
                        .orElseThrow());
    Object before = token.get();
    assertThat(token.get()).isEqualTo(before);
    dataset.executeWrite(() -> dataset.getNamedModel("urn:x:g").add(statement(":a :b :c")));
    assertThat(token.get()).isNotEqualTo(before);
  }
}
