package dev.mereo.reasoner.internal.network;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Holds what deciding some {@link EncodedNetworks} finds: conflicts, near misses and violated
 * pairs.
 *
 * @param nearMisses by encoding
 * @param equalNodes at least the nodes on cycles of containment
 */
public record NetworkFaults(
    List<Conflict> conflicts,
    List<List<Chain.Link>> nearMisses,
    List<Pair> pairs,
    IntList equalNodes) {

  /** Conflicts of up to this length may share constraints. */
  public static final int LONGEST_OVERLAPPING = 16;

  public static NetworkFaults none(int encodings) {
    return new NetworkFaults(
        List.of(), Collections.nCopies(encodings, List.of()), List.of(), IntList.of());
  }

  /**
   * A conflict, and the pass of the diagnosis that found it.
   *
   * @param pass the encodings are decided in turn, and the first again if the second excluded
   *     anything
   */
  public record Conflict(int pass, Chain chain, boolean isDisjunctiveConflict) {
    public int encoding() {
      return pass % 2;
    }

    public boolean hasAnchors() {
      return chain.links().stream().anyMatch(link -> link.constraint() == Chain.Link.ANCHORED);
    }

    /**
     * Whether all conflicts of its pass, sort and length were excluded at once. The others are
     * taken one after another, so that each can hide the next.
     */
    public boolean isSimultaneous() {
      return pass < 2
          && !isDisjunctiveConflict
          && chain.links().size() <= LONGEST_OVERLAPPING
          && chain.links().stream().noneMatch(Chain.Link::isApart);
    }

    /** Grows in the order in which simultaneous conflicts are found. */
    public int level() {
      int lengths = LONGEST_OVERLAPPING + 1;
      return (2 * pass + (hasAnchors() ? 1 : 0)) * lengths + chain.links().size();
    }

    /** The constraints that are excluded for it. */
    public IntStream blamed(Network network) {
      return chain.links().stream()
          .mapToInt(Chain.Link::constraint)
          .filter(constraint -> constraint >= 0 && !network.isFixed(constraint));
    }
  }

  /**
   * Two anchored nodes that a path gets wrong, or two members of a partition that share interior.
   * The diagnosis joins such a pair by a constraint of its own.
   *
   * @param partition the number of that partition, or {@link #ANCHORED}
   * @param mayBePart whether the first is part of the second, or the path leaves that open
   * @param mayBeWhole the same for the converse
   * @param isBlamed whether the memberships were excluded, since the conflict had nothing else to
   *     blame
   */
  public record Pair(
      int first,
      int second,
      int partition,
      boolean mayBePart,
      boolean mayBeWhole,
      boolean isBlamed) {
    public static final int ANCHORED = -1;

    private static final Relation PROPER_PART = Relation.of(Rcc8.TPP, Rcc8.NTPP);

    public static Pair of(Chain.Link miss, Anchors anchors) {
      Relation actual = anchors.between(miss.from(), miss.to());
      return new Pair(
          miss.from(),
          miss.to(),
          ANCHORED,
          ArcRoles.leadsUp(actual) || !miss.relation().contradicts(PROPER_PART),
          ArcRoles.leadsDown(actual) || !miss.relation().contradicts(PROPER_PART.converse()),
          false);
    }

    public int otherThan(int node) {
      return node == first ? second : first;
    }

    public boolean leadsUpFrom(int node) {
      return node == first ? mayBePart : mayBeWhole;
    }
  }
}
