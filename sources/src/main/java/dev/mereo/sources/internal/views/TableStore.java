package dev.mereo.sources.internal.views;

import java.util.Map;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;

/**
 * Gives the rows of a database or a feature service. A failure is an {@link
 * dev.mereo.entailment.internal.data.InputException} that names it.
 */
public interface TableStore {
  /** Beyond this, a count says only that there are many rows. */
  long MOST_COUNTED = 200_000;

  String name();

  /** The table or feature type with a name. */
  LogicalTable table(String name);

  /** The result of a query, as a table. */
  LogicalTable query(String sql);

  /** Whether a scan may have several tables. */
  boolean canJoin();

  /** How many values of one column a scan may list. */
  int batchSize();

  /** About how many rows a scan has, up to {@link #MOST_COUNTED}. */
  long count(Scan scan);

  /** Gives rows, perhaps one twice, for as long as the receiver says true. A null is absent. */
  void read(Scan scan, Predicate<Map<Scan.Field, Node>> receiver);

  void close();
}
