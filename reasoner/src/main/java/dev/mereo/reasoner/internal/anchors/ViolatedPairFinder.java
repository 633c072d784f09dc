package dev.mereo.reasoner.internal.anchors;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.elimination.Elimination;
import dev.mereo.reasoner.internal.explanation.PathConsequences;
import dev.mereo.reasoner.internal.network.Anchors;
import dev.mereo.reasoner.internal.network.Chain;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the pairs of anchored nodes that paths through an eliminated node get wrong.
 *
 * <p>Two touching regions may each hold 50,000 anchored places, and then say something of every
 * pair of those. But what they say allows DC, which is right for all pairs except near ones. So
 * only the pairs that the spatial index gives are tested, and only the wrong ones are kept.
 */
public final class ViolatedPairFinder implements Elimination.Kept {
  /** Up to this many on one side, testing each pair costs less than searches do. */
  private static final int FEW = 16;

  private final Anchors anchors;
  private final LongSet misses = new LongOpenHashSet();

  ViolatedPairFinder(Anchors anchors) {
    this.anchors = anchors;
  }

  @Override
  public boolean contains(int node) {
    return anchors.isAnchored(node);
  }

  @Override
  public void relate(int[] firsts, Relation required, int[] seconds) {
    if (firsts.length > seconds.length) {
      relate(/* firsts= */ seconds, required.converse(), /* seconds= */ firsts);
    } else if (firsts.length <= FEW || !required.allows(Rcc8.DC)) {
      for (int first : firsts) {
        Arrays.stream(seconds).forEach(second -> test(first, required, second));
      }
    } else {
      for (int first : firsts) {
        anchors.forEachNear(
            first,
            second -> {
              if (Arrays.binarySearch(seconds, second) >= 0) {
                test(first, required, second);
              }
            });
      }
    }
  }

  private void test(int first, Relation required, int second) {
    if (first != second && anchors.between(first, second).contradicts(required)) {
      boolean inOrder = anchors.compare(first, second) < 0;
      misses.add((long) (inOrder ? first : second) << Integer.SIZE | (inOrder ? second : first));
    }
  }

  /** The wrong pairs in the order of the anchors, each with what the paths say of it. */
  List<Chain.Link> misses(PathConsequences paths) {
    List<Chain.Link> links = new ArrayList<>();
    for (long pair : misses) {
      int from = (int) (pair >> Integer.SIZE);
      int to = (int) pair;
      links.add(new Chain.Link(Chain.Link.ANCHORED, false, from, paths.relation(from, to), to));
    }
    links.sort(byEnds(anchors));
    return links;
  }

  public static Comparator<Chain.Link> byEnds(Anchors anchors) {
    return Comparator.comparing(Chain.Link::from, anchors::compare)
        .thenComparing(Chain.Link::to, anchors::compare);
  }
}
