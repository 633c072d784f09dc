package dev.mereo.reasoner.internal.disjunction;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.HornSubclass;
import dev.mereo.reasoner.internal.inference.TractableClosure;
import dev.mereo.reasoner.internal.network.Chain.Link;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.NodeLabels;
import dev.mereo.reasoner.internal.network.SearchQueue;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Indexes the disjunctions that the approximations do not already satisfy, and finds which of them
 * can bear on what.
 *
 * <p>A path through two constraints that allow DC says nothing. So a choice made for a pair can
 * only bear on pairs with an end that is <em>connected</em> to it, by a path that rules out DC. A
 * <em>cluster</em> is what disjunctions and such paths between their ends hold together, and
 * clusters are independent.
 *
 * <p>The approximations have a default scenario that needs no search, in which each pair has the
 * first of DC, EC, PO, TPP and TPPi that it may. A disjunction <em>holds by default</em> if that
 * satisfies it, as it does most negations, and otherwise <em>needs a choice</em>.
 */
final class OpenDisjunctions {
  /** An end of a disjunction, and the relation to it from some node that is connected to it. */
  record Contact(int end, Relation relation) {}

  private final TractableClosure tractable;
  private final List<Link> violated = new ArrayList<>();
  private final List<Link> needingChoice = new ArrayList<>();
  private final Int2ObjectMap<List<Link>> byEnd = new Int2ObjectLinkedOpenHashMap<>();
  private final Int2ObjectMap<List<Link>> closeByEnd = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<Relation> byApproximations = new Int2ObjectOpenHashMap<>();
  private volatile @Nullable Index index;

  OpenDisjunctions(
      TractableClosure tractable, Network network, IntComparator order, BitSet excluded) {
    this.tractable = tractable;
    IntList constraints = new IntArrayList(network.disjunctions().keySet());
    constraints.removeIf(excluded::get);
    constraints.sort(network.withFixedLast(order));
    for (int constraint : constraints) {
      int arc = Network.arcOf(constraint);
      Link link =
          new Link(
              constraint,
              false,
              network.source(arc),
              network.disjunctions().get(constraint),
              network.target(arc));
      Relation known = tractable.relation(link.from(), link.to());
      if (known.contradicts(link.relation())) {
        violated.add(link);
      } else if (!known.implies(link.relation())) {
        file(link, byEnd);
        if (!known.allows(Rcc8.DC)) {
          file(link, closeByEnd);
        }
        byApproximations.put(constraint, known);
        if (!holdsByDefault(link, known)) {
          needingChoice.add(link);
        }
      }
    }
  }

  private static void file(Link link, Int2ObjectMap<List<Link>> lists) {
    IntStream.of(link.from(), link.to())
        .forEach(end -> lists.computeIfAbsent(end, unused -> new ArrayList<>(1)).add(link));
  }

  static boolean holdsByDefault(Link disjunction, Relation known) {
    return disjunction.relation().allows(HornSubclass.refine(known));
  }

  boolean isEmpty() {
    return byEnd.isEmpty();
  }

  /** Those that the approximations rule out in every case. They are in no cluster. */
  List<Link> violated() {
    return violated;
  }

  /** What the approximations say of the two ends of a disjunction in a cluster. */
  Relation byApproximations(Link disjunction) {
    return byApproximations.get(disjunction.constraint());
  }

  List<Link> at(int end) {
    return byEnd.getOrDefault(end, List.of());
  }

  /** Those at an end whose two ends are connected. */
  List<Link> closeAt(int end) {
    return closeByEnd.getOrDefault(end, List.of());
  }

  /** The ends that a node is connected to, itself included if it is one. */
  List<Contact> contacts(int node) {
    return isEmpty() ? List.of() : index().contacts.getOrDefault(node, List.of());
  }

  /** The nodes that have contacts. */
  IntSet connectedNodes() {
    return index().contacts.keySet();
  }

  /** The disjunctions that need a choice, cluster by cluster. */
  Collection<List<Link>> clusters() {
    return needingChoice.isEmpty() ? List.of() : index().needingChoiceByCluster.values();
  }

  /** A number for the cluster of an end. */
  int cluster(int end) {
    return index().clusters.get(end);
  }

  List<Link> needingChoiceIn(int cluster) {
    return index().needingChoiceByCluster.getOrDefault(cluster, List.of());
  }

  /** Made on first use, since a check of disjunctions that hold by default needs none. */
  private Index index() {
    Index known = index;
    return known == null ? buildIndex() : known;
  }

  private synchronized Index buildIndex() {
    Index known = index == null ? new Index() : index;
    index = known;
    return known;
  }

  private final class Index {
    private final Int2ObjectMap<List<Contact>> contacts = new Int2ObjectOpenHashMap<>();
    private final Int2IntMap clusters = new Int2IntOpenHashMap();
    private final Int2ObjectMap<List<Link>> needingChoiceByCluster =
        new Int2ObjectLinkedOpenHashMap<>();

    Index() {
      byEnd.keySet().forEach(this::addContacts);
      byEnd.keySet().forEach(this::addCluster);
      for (Link link : needingChoice) {
        needingChoiceByCluster
            .computeIfAbsent(clusters.get(link.from()), unused -> new ArrayList<>())
            .add(link);
      }
    }

    private void addContacts(int end) {
      SearchQueue visits = tractable.connected(end);
      NodeLabels labels = new NodeLabels();
      for (int i = 0; i < visits.size(); i++) {
        labels.narrow(visits.key(i), visits.relation(i));
      }
      Map<Relation, Contact> shared = new HashMap<>();
      for (int node : labels.keys()) {
        contacts
            .computeIfAbsent(node, unused -> new ArrayList<>(1))
            .add(
                shared.computeIfAbsent(
                    labels.get(node), relation -> new Contact(end, relation.converse())));
      }
    }

    /** Names the cluster of an end after that end, unless it has a name. */
    private void addCluster(int first) {
      IntArrayList pending = IntArrayList.of(first);
      while (!pending.isEmpty()) {
        int end = pending.popInt();
        if (!clusters.containsKey(end)) {
          clusters.put(end, first);
          at(end).forEach(link -> pending.add(link.from() == end ? link.to() : link.from()));
          contacts.get(end).forEach(contact -> pending.add(contact.end()));
        }
      }
    }
  }
}
