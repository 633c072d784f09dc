package dev.mereo.reasoner.internal.network;

import java.util.function.IntPredicate;

/** Gives the anchors of each encoding of some constraints. The same nodes are anchored in all. */
public interface AnchorSource {
  /** The test is read on every use, since a near miss that is excluded overrules nothing. */
  Anchors anchors(int encoding, IntPredicate isExcluded);
}
