package dev.mereo.benchmarks.data;

import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Towns with a class, a name, a population, a twin and a point in or near the United States. */
public record Towns(int count) implements Land {
  @Override
  public void forEachFact(Consumer<GeneratedStatement> sink) {}

  @Override
  public Stream<String> descriptions() {
    Random random = new Random(1);
    return IntStream.range(0, count)
        .mapToObj(
            town ->
                String.format(
                    Locale.ROOT,
                    """
                    :town%d a :Town ; rdfs:label "Town %1$d" ; :population %d ; :twin :town%d ; geo:hasDefaultGeometry :point%1$d .
                    :point%1$d geo:asWKT "POINT(%.5f %.5f)"^^geo:wktLiteral .\
                    """,
                    town,
                    random.nextInt(100_000),
                    random.nextInt(town + 1),
                    random.nextDouble(-124, -67),
                    random.nextDouble(25, 49)));
  }
}
