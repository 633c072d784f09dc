package dev.mereo.sources.internal;

import dev.mereo.rif.internal.builtins.Values;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Holds the terms that one position of a pattern, or one variable, can have: any, or those of a
 * set.
 */
public final class TermDomain {
  public static final TermDomain ANY = new TermDomain(null, false);
  public static final TermDomain NONE = of(List.of());

  private final @Nullable Set<Node> nodes;

  /** Whether it also has every other spelling of its literals, as in rules. */
  private final boolean isByValue;

  private TermDomain(@Nullable Set<Node> nodes, boolean isByValue) {
    this.nodes = nodes;
    this.isByValue = isByValue;
  }

  public static TermDomain of(Collection<Node> nodes) {
    return new TermDomain(Collections.unmodifiableSet(new LinkedHashSet<>(nodes)), false);
  }

  /** Just this term, or any for a variable or a wildcard. */
  public static TermDomain of(Node term) {
    return term.isConcrete() ? of(List.of(term)) : ANY;
  }

  /** The same with every spelling of each value. */
  public TermDomain byValue() {
    return nodes == null || isByValue || nodes.stream().noneMatch(Node::isLiteral)
        ? this
        : new TermDomain(of(nodes.stream().map(Values::canonical).toList()).nodes, true);
  }

  public boolean isAny() {
    return nodes == null;
  }

  public boolean isByValue() {
    return isByValue;
  }

  public boolean isEmpty() {
    return nodes != null && nodes.isEmpty();
  }

  /** {@link Integer#MAX_VALUE} for any. */
  public int size() {
    return nodes == null ? Integer.MAX_VALUE : nodes.size();
  }

  /** One term for each value. It must not be {@link #ANY}. */
  public Set<Node> nodes() {
    return Objects.requireNonNull(nodes);
  }

  /** Every term that it contains, if they can be listed. */
  public Optional<Set<Node>> terms() {
    if (nodes == null || !isByValue) {
      return Optional.ofNullable(nodes);
    }
    return nodes.stream().anyMatch(Values::hasManySpellings)
        ? Optional.empty()
        : Optional.of(
            of(nodes.stream().flatMap(node -> Values.spellings(node).stream()).toList()).nodes());
  }

  /** Its {@link #terms}, or else the wildcard. */
  public Set<Node> lookups() {
    return terms().orElse(Set.of(Node.ANY));
  }

  public boolean contains(Node node) {
    return nodes == null || nodes.contains(isByValue ? Values.canonical(node) : node);
  }

  public boolean includes(TermDomain other) {
    return nodes == null
        || (other.nodes != null
            && (isByValue || !other.isByValue)
            && other.nodes.stream().allMatch(this::contains));
  }

  public TermDomain intersect(TermDomain other) {
    if (nodes == null || other.nodes == null) {
      return nodes == null ? other : this;
    }
    boolean isBase = isByValue == other.isByValue ? size() <= other.size() : other.isByValue;
    return isBase ? filter(other::contains) : other.filter(this::contains);
  }

  public TermDomain union(TermDomain other) {
    if (nodes == null || other.nodes == null) {
      return ANY;
    }
    TermDomain both = of(Stream.concat(nodes.stream(), other.nodes.stream()).toList());
    return isByValue || other.isByValue ? both.byValue() : both;
  }

  /** Leaves {@link #ANY} as it is. */
  public TermDomain filter(Predicate<Node> test) {
    return nodes == null
        ? this
        : new TermDomain(of(nodes.stream().filter(test).toList()).nodes, isByValue);
  }
}
