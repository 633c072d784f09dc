package dev.mereo.rif.internal;

import java.util.List;
import org.apache.jena.graph.Triple;

/**
 * Records one derivation of a triple.
 *
 * @param premises the RDF triples that the rule matched, as the graph spells them or as they were
 *     derived. A positional atom stands for the triples that it was derived from in turn.
 */
public record Firing(HornRule rule, List<Triple> premises) {}
