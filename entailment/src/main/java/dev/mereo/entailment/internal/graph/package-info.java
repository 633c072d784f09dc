/**
 * Presents the reasoner as Jena graphs, datasets and a Jena reasoner.
 *
 * <p>Each query or call takes a {@link dev.mereo.entailment.internal.graph.Snapshot}, which builds
 * nothing until a lookup needs it, and shares what it builds with every snapshot that has the same
 * version token. It has three layers. {@link dev.mereo.entailment.internal.graph.RuleDeductions}
 * holds what the user's rules derive, in turns with the layers below until nothing is new. {@link
 * dev.mereo.entailment.internal.rdfs.RdfsGraph} adds RDFS by rewriting each lookup. {@link
 * dev.mereo.entailment.internal.graph.SpatialTriples} adds what the rewrite rules compute from two
 * geometries, and what statements entail of every other pair.
 */
@NullMarked
package dev.mereo.entailment.internal.graph;

import org.jspecify.annotations.NullMarked;
