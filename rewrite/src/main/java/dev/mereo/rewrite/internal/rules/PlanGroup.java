package dev.mereo.rewrite.internal.rules;

import dev.mereo.calculus.TopologicalProperty;
import java.util.List;
import org.apache.jena.graph.Node;

/**
 * Groups the plans that share one search of the index, as they are run from a known end.
 *
 * @param there the path from that end to its literal
 * @param back for each plan, the path from its other end to a literal that the search finds
 */
record PlanGroup(List<Node> there, TopologicalProperty function, List<List<Node>> back) {}
