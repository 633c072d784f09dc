package dev.mereo.calculus.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Represents a set of non-empty relations that is closed under converse, intersection and
 * composition.
 */
public final class Subalgebra {
  /**
   * The 41 relations that the GeoSPARQL properties generate. Among them composition distributes
   * over non-empty intersection, and relations that agree in pairs agree as a whole (the Helly
   * property). The literature calls this subalgebra D41: Li, Long, Liu, Duckham and Both, "On
   * redundant topological constraints", 2015.
   */
  public static final Subalgebra GEOSPARQL =
      new Subalgebra(
          Arrays.stream(TopologicalProperty.values()).map(TopologicalProperty::relation).toList());

  private final List<Relation> members = new ArrayList<>();
  private final boolean[] isMember = new boolean[256];

  private final Relation[] approximations = new Relation[256];

  private Subalgebra(List<Relation> generators) {
    generators.forEach(this::add);
    for (int i = 0; i < members.size(); i++) {
      Relation latest = members.get(i);
      add(latest.converse());
      for (int j = 0; j <= i; j++) {
        Relation earlier = members.get(j);
        add(latest.intersect(earlier));
        add(latest.compose(earlier));
        add(earlier.compose(latest));
      }
    }
    for (int code = 0; code < approximations.length; code++) {
      approximations[code] = Relation.UNIVERSAL;
      for (Relation member : members) {
        if (Relation.ofCode((byte) code).implies(member)) {
          approximations[code] = approximations[code].intersect(member);
        }
      }
    }
  }

  private void add(Relation relation) {
    if (!relation.isEmpty() && !contains(relation)) {
      isMember[Byte.toUnsignedInt(relation.code())] = true;
      members.add(relation);
    }
  }

  public boolean contains(Relation relation) {
    return isMember[Byte.toUnsignedInt(relation.code())];
  }

  /** The smallest member that allows all that the relation allows, or the empty relation. */
  public Relation approximation(Relation relation) {
    return approximations[Byte.toUnsignedInt(relation.code())];
  }

  public List<Relation> members() {
    return List.copyOf(members);
  }
}
