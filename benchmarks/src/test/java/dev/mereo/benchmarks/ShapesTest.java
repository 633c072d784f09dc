package dev.mereo.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.Mereo;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.riot.RDFDataMgr;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A generator that drew an impossible map would make its benchmark time the wrong work. */
class ShapesTest {
  @ParameterizedTest
  @EnumSource(ShapesBenchmark.Shape.class)
  void everyGeometryIsConsistent(ShapesBenchmark.Shape geometry, @TempDir Path folder)
      throws IOException {
    Model data =
        RDFDataMgr.loadModel(geometry.land(0.002).write(folder.resolve("land.ttl")).toString());

    assertThat(data.size()).isGreaterThan(200);
    assertThat(Mereo.over(data).check().conflicts()).isEmpty();
  }
}
