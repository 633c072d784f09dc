package dev.mereo.rewrite.internal.functions;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.io.GeometryLiteral;
import dev.mereo.geometry.internal.io.Serialisation;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Reads geometry literals and remembers them, failures included. Safe for concurrent use. */
public final class GeometryLiteralCache {
  /** The characters of the literals that are remembered but not kept. */
  private static final int MOST_CHARACTERS = 16_000_000;

  /** What an entry costs beyond its text, in characters. */
  private static final int OVERHEAD = 200;

  private static final List<TopologicalProperty> BOTH_EMPTY =
      List.of(
          TopologicalProperty.SF_EQUALS,
          TopologicalProperty.EH_EQUALS,
          TopologicalProperty.SF_DISJOINT,
          TopologicalProperty.EH_DISJOINT);
  private static final List<TopologicalProperty> ONE_EMPTY =
      List.of(TopologicalProperty.SF_DISJOINT, TopologicalProperty.EH_DISJOINT);

  /** A value, or why there is none. */
  private record Outcome<T>(@Nullable T value, String failure) {
    static <T> Outcome<T> of(Supplier<T> work) {
      try {
        return new Outcome<>(work.get(), "");
      } catch (RuntimeException e) {
        // JTS and Proj4J have no one exception for input that they cannot handle.
        return new Outcome<>(null, String.valueOf(e.getMessage()));
      }
    }

    T orThrow() {
      if (value == null) {
        throw new BadGeometryException(failure);
      }
      return value;
    }
  }

  private final Cache<Node, GeometryLiteral> kept =
      Caffeine.newBuilder().executor(Runnable::run).weakValues().build();
  private final Cache<Node, Outcome<GeometryLiteral>> recent =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(MOST_CHARACTERS)
          .<Node, Outcome<GeometryLiteral>>weigher(
              (node, unused) ->
                  // The cap lets a huge constant stay, rather than be read again for every row.
                  Math.min(node.getLiteralLexicalForm().length(), MOST_CHARACTERS / 4) + OVERHEAD)
          .build();

  /** Starts with nothing remembered. */
  public GeometryLiteralCache() {}

  /** Whether a node is a literal of one of the four datatypes. */
  public static boolean isGeometry(Node node) {
    return GeometryDatatypes.formatOf(node).isPresent();
  }

  /**
   * Reads a literal, and remembers it while there is room.
   *
   * @throws BadGeometryException unless it is a readable literal of one of the four datatypes
   */
  public GeometryLiteral read(Node literal) {
    GeometryLiteral known = kept.getIfPresent(literal);
    if (known != null) {
      return known;
    }
    Serialisation format = requireFormat(literal);
    return recent.get(literal, node -> parse(node, format)).orThrow();
  }

  /**
   * Like {@link #read}, but remembers the literal for as long as anyone holds the result. So the
   * next version of the data finds it read, and a literal that was deleted is forgotten.
   */
  public GeometryLiteral keep(Node literal) {
    Serialisation format = requireFormat(literal);
    return kept.get(
        literal,
        node ->
            Objects.requireNonNullElseGet(recent.asMap().remove(node), () -> parse(node, format))
                .orThrow());
  }

  /** The geometry of a node, unless it is empty or is no readable geometry literal. */
  public Optional<PlanarGeometry> geometry(Node node) {
    try {
      return read(node).planar();
    } catch (BadGeometryException e) {
      return Optional.empty();
    }
  }

  /** The value of the property's function, and false where that would be an error. */
  public boolean holds(TopologicalProperty property, Node first, Node second) {
    Cancellation.check();
    try {
      return holds(property, read(first).planar(), read(second).planar());
    } catch (BadGeometryException e) {
      return false;
    }
  }

  /** The same for literals that have been read. */
  static boolean holds(
      TopologicalProperty property,
      Optional<PlanarGeometry> first,
      Optional<PlanarGeometry> second) {
    List<TopologicalProperty> properties = Outcome.of(() -> properties(first, second)).value();
    return properties != null && properties.contains(property);
  }

  /**
   * All the properties that hold of two literals.
   *
   * @throws BadGeometryException if either is unreadable, or they cannot be compared
   */
  List<TopologicalProperty> relate(Node first, Node second) {
    return Outcome.of(() -> properties(read(first).planar(), read(second).planar())).orThrow();
  }

  private static List<TopologicalProperty> properties(
      Optional<PlanarGeometry> a, Optional<PlanarGeometry> b) {
    if (a.isPresent() && b.isPresent()) {
      return a.get().relate(b.get()).properties();
    }
    return a.isEmpty() && b.isEmpty() ? BOTH_EMPTY : ONE_EMPTY;
  }

  private static Outcome<GeometryLiteral> parse(Node literal, Serialisation format) {
    return Outcome.of(() -> GeometryLiteral.read(literal.getLiteralLexicalForm(), format));
  }

  private static Serialisation requireFormat(Node node) {
    return GeometryDatatypes.formatOf(node)
        .orElseThrow(() -> new BadGeometryException("it is not a geometry literal"));
  }
}
