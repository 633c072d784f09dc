package dev.mereo.entailment.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Interiors;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.entailment.internal.Vocabulary.Meaning;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The properties that hold from one place to others. Not safe for concurrent use. */
final class Inference {
  private record Key(Relation relation, Kind subject, Kind object) {}

  private final Topology topology;
  private final Statements statements;
  private final Kinds kinds;
  private final Map<Key, Set<TopologicalProperty>> decoded = new HashMap<>();

  /**
   * By each of their two places, the statements that the network does not give back in full: those
   * in a conflict, and those that say more of a non-region than RCC8 can.
   */
  private final Int2ObjectMap<IntList> unencoded = new Int2ObjectOpenHashMap<>();

  Inference(Topology topology) {
    this.topology = topology;
    this.statements = topology.statements();
    this.kinds = topology.kinds();
    for (int statement = 0; statement < statements.size(); statement++) {
      if (topology.isDisputed(statement) || !isGivenBack(statement)) {
        unencoded
            .computeIfAbsent(statements.subject(statement), unused -> new IntArrayList())
            .add(statement);
        unencoded
            .computeIfAbsent(statements.object(statement), unused -> new IntArrayList())
            .add(statement);
      }
    }
  }

  private boolean isGivenBack(int statement) {
    int subject = statements.subject(statement);
    int object = statements.object(statement);
    if (kinds.of(subject) == Kind.REGION && kinds.of(object) == Kind.REGION) {
      return true;
    }
    Set<TopologicalProperty> given = decode(subject, topology.relation(statement), object);
    return statements.meanings(statement).stream().allMatch(m -> given.contains(m.property()));
  }

  private Set<TopologicalProperty> decode(int subject, Relation relation, int object) {
    return decoded.computeIfAbsent(
        new Key(relation, kinds.of(subject), kinds.of(object)),
        key -> Interiors.decode(key.relation(), key.subject(), key.object()));
  }

  /** The properties that are entailed for a pair with the given tightest relation. */
  Set<TopologicalProperty> between(int subject, Relation relation, int object) {
    Int2ObjectMap<Set<TopologicalProperty>> found = new Int2ObjectOpenHashMap<>();
    found.put(object, decode(subject, relation, object));
    addStated(subject, found, false);
    return found.get(object);
  }

  /**
   * By object, properties from the subject that include all the wanted ones that are entailed or
   * stated. The sets are shared and must not be changed.
   */
  Int2ObjectMap<Set<TopologicalProperty>> from(int subject, Set<TopologicalProperty> wanted) {
    Relation goal = Relation.EMPTY;
    for (TopologicalProperty property : wanted) {
      goal =
          goal.union(Interiors.encode(property, Kind.ANY, Kind.REGION)).union(property.relation());
    }
    Int2ObjectMap<Set<TopologicalProperty>> found = new Int2ObjectOpenHashMap<>();
    topology
        .closure()
        .forEachRelated(
            subject,
            goal,
            (object, relation) -> found.put(object, decode(subject, relation, object)));
    addStated(subject, found, true);
    found.remove(subject);
    return found;
  }

  private void addStated(
      int place, Int2ObjectMap<Set<TopologicalProperty>> found, boolean disputedToo) {
    for (int statement : unencoded.getOrDefault(place, IntList.of())) {
      boolean forward = statements.subject(statement) == place;
      int other = forward ? statements.object(statement) : statements.subject(statement);
      Set<TopologicalProperty> properties = EnumSet.noneOf(TopologicalProperty.class);
      properties.addAll(found.getOrDefault(other, Set.of()));
      for (Meaning meaning : statements.meanings(statement)) {
        if (!topology.isDisputed(statement)) {
          properties.addAll(
              Interiors.impliedBy(forward ? meaning.property() : meaning.property().converse()));
        } else if (disputedToo && forward && meaning.isDirect()) {
          properties.add(meaning.property());
        }
      }
      found.put(other, properties);
    }
  }
}
