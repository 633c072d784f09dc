package dev.mereo.reasoner.internal.disjunction;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.disjunction.OpenDisjunctions.Contact;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds the ends of disjunctions whose relations can be narrowed if a pair is assumed to have a
 * base relation. Only their clusters need a search to tell whether it can. Any other keeps its
 * scenario.
 */
final class DisjunctionInfluence {
  /** By a relation from y to an end, those from x to y that pass nothing on from afar. */
  private static final List<Relation> HARMLESS =
      IntStream.range(0, 256)
          .mapToObj(code -> harmlessBefore(Relation.ofCode((byte) code)))
          .toList();

  private DisjunctionInfluence() {}

  private static Relation harmlessBefore(Relation contact) {
    return Relation.of(
        Arrays.stream(Rcc8.values())
            .filter(
                base ->
                    Relation.of(Rcc8.DC).compose(Relation.of(base)).compose(contact).isUniversal())
            .toArray(Rcc8[]::new));
  }

  static IntSet of(OpenDisjunctions disjunctions, int from, Rcc8 base, int to) {
    IntSet ends = new IntLinkedOpenHashSet();
    addBeyond(disjunctions.contacts(from), base, disjunctions.contacts(to), disjunctions, ends);
    addBeyond(
        disjunctions.contacts(to),
        base.converse(),
        disjunctions.contacts(from),
        disjunctions,
        ends);
    return ends;
  }

  /**
   * Adds the far contacts that a path through the pair connects to another end, or says anything of
   * from an end of their own cluster.
   */
  private static void addBeyond(
      List<Contact> near,
      Rcc8 base,
      List<Contact> far,
      OpenDisjunctions disjunctions,
      IntSet ends) {
    Relation step = Relation.of(base);
    Map<Relation, IntSet> clustersByArrival = new HashMap<>();
    for (Contact contact : far.isEmpty() ? List.<Contact>of() : near) {
      clustersByArrival
          .computeIfAbsent(
              contact.relation().converse().compose(step), unused -> new IntOpenHashSet())
          .add(disjunctions.cluster(contact.end()));
    }
    for (Contact contact : far) {
      boolean learns = !HARMLESS.get(Byte.toUnsignedInt(contact.relation().code())).allows(base);
      for (Map.Entry<Relation, IntSet> arrival : clustersByArrival.entrySet()) {
        Relation path = arrival.getKey().compose(contact.relation());
        learns =
            learns
                || !path.allows(Rcc8.DC)
                || (!path.isUniversal()
                    && arrival.getValue().contains(disjunctions.cluster(contact.end())));
      }
      if (learns) {
        ends.add(contact.end());
      }
    }
  }
}
