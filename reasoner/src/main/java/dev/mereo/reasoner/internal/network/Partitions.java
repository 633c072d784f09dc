package dev.mereo.reasoner.internal.network;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Holds groups of nodes, in each of which no two share interior. The pairs are never listed. */
public final class Partitions {
  public static final Partitions NONE = new Partitions(List.of());

  /** What holds between two members. */
  public static final Relation DISCRETE = Relation.of(Rcc8.DC, Rcc8.EC);

  /** A node as a member of a group, and its position in it. */
  public record Member(int group, int position, int node) {
    public static final Comparator<Member> ORDER =
        Comparator.comparingInt(Member::group).thenComparingInt(Member::position);
  }

  private final int groupCount;
  private final List<Member> members;
  private final Int2ObjectMap<List<Member>> byNode;
  private final Set<Member> excluded = new HashSet<>();

  /** The members that {@link #of} leaves out. */
  private final Set<Member> omitted = new HashSet<>();

  /**
   * Some nodes that share no interior.
   *
   * @param excluded those of them that are known to share interior after all. Their conflicts are
   *     still looked for, but nothing is derived from their being members.
   */
  public record Group(IntList members, IntSet excluded) {
    public Group(IntList members) {
      this(members, IntSet.of());
    }
  }

  /** Takes groups and members in an order that does not depend on the numbers of the nodes. */
  public Partitions(List<Group> groups) {
    groupCount = groups.size();
    members = new ArrayList<>();
    byNode = new Int2ObjectOpenHashMap<>();
    for (int group = 0; group < groups.size(); group++) {
      IntList nodes = groups.get(group).members();
      for (int position = 0; position < nodes.size(); position++) {
        Member member = new Member(group, position, nodes.getInt(position));
        add(member);
        if (groups.get(group).excluded().contains(member.node())) {
          excluded.add(member);
        }
      }
    }
  }

  private Partitions(Partitions all) {
    groupCount = all.groupCount;
    members = all.members;
    byNode = all.byNode;
    omitted.addAll(all.excluded);
  }

  private void add(Member member) {
    members.add(member);
    byNode.computeIfAbsent(member.node(), unused -> new ArrayList<>(1)).add(member);
  }

  /** A view without the members that are excluded, or are in a pair that is blamed. */
  public Partitions inForce(List<NetworkFaults.Pair> pairs) {
    Partitions rest = new Partitions(this);
    for (NetworkFaults.Pair pair : pairs) {
      if (pair.isBlamed()) {
        Stream.concat(of(pair.first()).stream(), of(pair.second()).stream())
            .filter(member -> member.group() == pair.partition())
            .forEach(rest.omitted::add);
      }
    }
    return rest;
  }

  /** The members among some nodes, each of which is renumbered by its position. */
  public Partitions among(int[] nodes) {
    List<Member> some = new ArrayList<>();
    for (int i = 0; i < nodes.length && !isEmpty(); i++) {
      for (Member member : of(nodes[i])) {
        some.add(new Member(member.group(), member.position(), i));
      }
    }
    some.sort(Member.ORDER);
    List<Group> groups =
        Stream.generate(() -> new Group(new IntArrayList())).limit(groupCount).toList();
    some.forEach(member -> groups.get(member.group()).members().add(member.node()));
    return new Partitions(groups);
  }

  /** Whether any member is not anchored. */
  public boolean hasUnanchored(Anchors anchors) {
    return members.stream().anyMatch(member -> !anchors.isAnchored(member.node()));
  }

  public boolean isEmpty() {
    return members.size() == omitted.size();
  }

  public List<Member> members() {
    return members;
  }

  public List<Member> of(int node) {
    List<Member> all = byNode.getOrDefault(node, List.of());
    return all.isEmpty() || omitted.isEmpty()
        ? all
        : all.stream().filter(member -> !omitted.contains(member)).toList();
  }
}
