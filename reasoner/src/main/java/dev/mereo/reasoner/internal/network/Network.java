package dev.mereo.reasoner.internal.network;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.Subalgebra;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Holds an immutable list of constraints, each a relation from one node to another. Nodes and
 * constraints are numbered from zero. An <em>arc</em> is a constraint read in one of its two
 * directions.
 *
 * <p>A relation outside {@link Subalgebra#GEOSPARQL} is a <em>disjunction</em>. Its arcs have its
 * <em>approximation</em>, the smallest relation of that subalgebra that contains it, and only
 * {@code DisjunctiveReasoner} reads more.
 */
public final class Network {
  private int nodeCount;

  /** The node that each arc leaves. */
  private final int[] sources;

  private final byte[] relations;
  private final BitSet fixed;

  /** Those of the fixed constraints that are excluded where a conflict has no other. */
  private final BitSet firm;

  private final Int2ObjectMap<Relation> disjunctions;

  /** The constraints that were added to a fork, in the same form. */
  private final BitSet addedFixed = new BitSet();

  private final IntArrayList addedSources = new IntArrayList();

  private final ByteArrayList addedRelations = new ByteArrayList();

  private Network(Network original, byte[] relations) {
    nodeCount = original.nodeCount;
    sources = original.sources;
    this.relations = relations;
    fixed = original.fixed;
    firm = original.firm;
    disjunctions = new Int2ObjectOpenHashMap<>(original.disjunctions);
    addedFixed.or(original.addedFixed);
    addedSources.addAll(original.addedSources);
    addedRelations.addAll(original.addedRelations);
  }

  private Network(Builder builder) {
    nodeCount = builder.nodeCount;
    sources = builder.sources.toIntArray();
    relations = builder.relations.toByteArray();
    fixed = (BitSet) builder.fixed.clone();
    firm = (BitSet) builder.firm.clone();
    disjunctions = new Int2ObjectOpenHashMap<>(builder.disjunctions);
  }

  public static Builder builder(int nodeCount) {
    return new Builder(nodeCount);
  }

  /** A copy that shares the arrays, and that one thread may add to until it hands it on. */
  public Network fork() {
    return new Network(this, relations);
  }

  /** A copy of this network, which is no fork, in which some constraints say nothing. */
  public Network without(BitSet constraints) {
    if (constraints.isEmpty()) {
      return this;
    }
    Network rest = new Network(this, relations.clone());
    constraints.stream().forEach(c -> rest.relations[c] = Relation.UNIVERSAL.code());
    rest.disjunctions.keySet().removeIf(constraints::get);
    return rest;
  }

  public int addNode() {
    return nodeCount++;
  }

  public int addConstraint(int from, Relation relation, int to, boolean isFixed) {
    requireValid(from, to, nodeCount);
    addedFixed.set(addedRelations.size(), isFixed);
    addedSources.add(from);
    addedSources.add(to);
    addedRelations.add(relation.code());
    return constraintCount() - 1;
  }

  /** How much a further fork has to copy. */
  public int changes() {
    return addedRelations.size();
  }

  private static void requireValid(int from, int to, int nodeCount) {
    Objects.checkIndex(from, nodeCount);
    Objects.checkIndex(to, nodeCount);
  }

  /**
   * A builder that starts with the approximations of the constraints of this network, which is no
   * fork.
   */
  public Builder toBuilder() {
    Builder builder = new Builder(nodeCount);
    builder.sources.addElements(0, sources);
    builder.relations.addElements(0, relations);
    builder.fixed.or(fixed);
    builder.firm.or(firm);
    return builder;
  }

  /** Extends an order of the other constraints to the fixed ones, which come last, by number. */
  public IntComparator withFixedLast(IntComparator order) {
    return (a, b) -> {
      int byFixity = Boolean.compare(isFixed(a), isFixed(b));
      if (byFixity != 0) {
        return byFixity;
      }
      return isFixed(a) ? Integer.compare(a, b) : order.compare(a, b);
    };
  }

  /** The relations of the disjunctions, by constraint. */
  public Int2ObjectMap<Relation> disjunctions() {
    return disjunctions;
  }

  public boolean isFixed(int constraint) {
    return constraint < relations.length
        ? fixed.get(constraint)
        : addedFixed.get(constraint - relations.length);
  }

  /** The fixed constraints of this network, which is no fork. */
  public IntStream fixedConstraints() {
    return fixed.stream();
  }

  /** Those constraints of a conflict that are excluded for it. */
  public int[] blamed(int[] constraints) {
    int[] blamed = Arrays.stream(constraints).filter(c -> !isFixed(c)).toArray();
    return blamed.length > 0 ? blamed : Arrays.stream(constraints).filter(firm::get).toArray();
  }

  public int nodeCount() {
    return nodeCount;
  }

  public int constraintCount() {
    return relations.length + addedRelations.size();
  }

  /** The arc that reads a constraint as it was stated. */
  public static int arcOf(int constraint) {
    return constraint << 1;
  }

  public static int constraintOf(int arc) {
    return arc >> 1;
  }

  public static int reverse(int arc) {
    return arc ^ 1;
  }

  static boolean isReversed(int arc) {
    return (arc & 1) != 0;
  }

  public int arcCount() {
    return 2 * constraintCount();
  }

  public int source(int arc) {
    return arc < sources.length ? sources[arc] : addedSources.getInt(arc - sources.length);
  }

  public int target(int arc) {
    return source(reverse(arc));
  }

  public Relation relation(int arc) {
    int constraint = constraintOf(arc);
    Relation stated =
        Relation.ofCode(
            constraint < relations.length
                ? relations[constraint]
                : addedRelations.getByte(constraint - relations.length));
    return isReversed(arc) ? stated.converse() : stated;
  }

  /** Collects constraints, which are numbered in the order they are added. */
  public static final class Builder {
    private final int nodeCount;
    private final IntArrayList sources = new IntArrayList();
    private final ByteArrayList relations = new ByteArrayList();
    private final BitSet fixed = new BitSet();
    private final BitSet firm = new BitSet();
    private final Int2ObjectMap<Relation> disjunctions = new Int2ObjectOpenHashMap<>();

    private Builder(int nodeCount) {
      this.nodeCount = nodeCount;
    }

    public Builder add(int from, Relation relation, int to) {
      requireValid(from, to, nodeCount);
      Relation approximation = Subalgebra.GEOSPARQL.approximation(relation);
      if (approximation != relation) {
        disjunctions.put(relations.size(), relation);
      }
      sources.add(from);
      sources.add(to);
      relations.add(approximation.code());
      return this;
    }

    /** Adds a constraint that stays in force even when it is in a conflict. */
    public Builder addFixed(int from, Relation relation, int to) {
      fixed.set(relations.size());
      return add(from, relation, to);
    }

    /** Adds a fixed constraint that is excluded only where a conflict has only fixed ones. */
    public Builder addFirm(int from, Relation relation, int to) {
      firm.set(relations.size());
      return addFixed(from, relation, to);
    }

    public Network build() {
      return new Network(this);
    }
  }
}
