package dev.mereo.reasoner.internal.anchors;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.reasoner.internal.network.Chain.Link;
import dev.mereo.reasoner.internal.network.Partitions;
import dev.mereo.reasoner.internal.network.Partitions.Member;
import dev.mereo.reasoner.internal.network.SearchQueue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Derives what partitions add to a network that agrees with them.
 *
 * <p>A path that says anything has at most one step between two members, and before and after it
 * never allows DC. So all that matters of a node is which members it is connected to, and how. Two
 * for each relation are enough, since the step only needs its ends to differ. Safe for concurrent
 * use.
 */
public final class PartitionPropagation {
  private static final int MOST_REMEMBERED = 1 << 18;

  /** A relation from some node to a member. */
  record Contact(Relation relation, Member member) {
    /** What follows for the two nodes, through the members. */
    Relation through(Contact other) {
      return member.group() == other.member.group() && !member.equals(other.member)
          ? relation.compose(Partitions.DISCRETE).compose(other.relation.converse())
          : Relation.UNIVERSAL;
    }
  }

  private final ConsistentSubset subset;
  private final Partitions partitions;
  private final Map<Integer, List<Contact>> remembered = new ConcurrentHashMap<>();

  public PartitionPropagation(ConsistentSubset subset, Partitions partitions) {
    this.subset = subset;
    this.partitions = partitions;
  }

  /** Whether the partitions may say something of a node. */
  public boolean concerns(int node) {
    return !partitions.isEmpty() && !contacts(node).isEmpty();
  }

  /** Narrows what the network says of a pair. Only near misses can make the two disagree. */
  public Relation tighten(int from, Relation known, int to) {
    if (known.isDefinite() || !concerns(from)) {
      return known;
    }
    Relation result = known.intersect(through(contacts(from), contacts(to)));
    return result.isEmpty() ? known : result;
  }

  private static Relation through(List<Contact> firsts, List<Contact> seconds) {
    Relation result = Relation.UNIVERSAL;
    for (Contact first : firsts) {
      for (Contact second : seconds) {
        result = result.intersect(first.through(second));
      }
    }
    return result;
  }

  private List<Contact> contacts(int node) {
    List<Contact> contacts = remembered.get(node);
    if (contacts == null) {
      contacts = search(node);
      if (remembered.size() >= MOST_REMEMBERED) {
        remembered.clear();
      }
      remembered.put(node, contacts);
    }
    return contacts;
  }

  private List<Contact> search(int node) {
    SearchQueue visits =
        subset.within(
            node,
            TopologicalProperty.SF_INTERSECTS.relation(),
            GeometryPropagation.Steps.WITHOUT_SLIVERS);
    Map<Integer, List<Contact>> byGroup = new TreeMap<>();
    for (int i = 0; i < visits.size(); i++) {
      for (Member member : partitions.of(visits.key(i))) {
        byGroup
            .computeIfAbsent(member.group(), unused -> new ArrayList<>())
            .add(new Contact(visits.relation(i), member));
      }
    }
    // A place in the sliver that two members share is in one of them at most, and it is unknown
    // which.
    return byGroup.values().stream()
        .map(contacts -> representatives(node, contacts))
        .filter(contacts -> through(contacts, contacts).allows(Rcc8.EQ))
        .flatMap(List::stream)
        .toList();
  }

  private List<Contact> representatives(int node, List<Contact> contacts) {
    contacts.sort(
        Comparator.comparingInt((Contact contact) -> contact.relation().isDefinite() ? 0 : 1)
            .thenComparingInt(contact -> contact.relation().code())
            .thenComparing(Contact::member, Member.ORDER));
    List<Contact> kept = new ArrayList<>();
    for (Contact contact : contacts) {
      boolean hasTwo =
          kept.size() > 1 && kept.get(kept.size() - 2).relation() == contact.relation();
      if (!hasTwo
          && (!subset.isOverridden()
              || subset.relation(node, contact.member().node()).implies(contact.relation()))) {
        kept.add(contact);
      }
    }
    return kept;
  }

  /** Links that include a justification of what {@link #tighten} gives. */
  public List<Link> evidence(int from, int to) {
    List<Link> links = new ArrayList<>();
    addJustification(from, to, links);
    Relation soFar = subset.relation(from, to);
    for (Contact first : contacts(from)) {
      for (Contact second : contacts(to)) {
        if (!soFar.implies(first.through(second))) {
          soFar = soFar.intersect(first.through(second));
          addJustification(from, first.member().node(), links);
          addJustification(second.member().node(), to, links);
          links.add(
              Link.apart(first.member().group(), first.member().node(), second.member().node()));
        }
      }
    }
    return links;
  }

  private void addJustification(int from, int to, List<Link> links) {
    subset.justification(from, to).forEach(chain -> links.addAll(chain.links()));
  }
}
