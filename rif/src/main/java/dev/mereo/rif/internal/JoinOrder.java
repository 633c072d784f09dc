package dev.mereo.rif.internal;

import dev.mereo.rif.internal.builtins.Externals;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;

/**
 * Chooses the order in which to match a rule's conditions: greedily, the cheapest that can run
 * next. A rule is safe in the sense of RIF Core exactly if this order gives all its variables
 * values.
 */
final class JoinOrder {
  /** In place of the index of a condition to start with. */
  static final int ANY_START = -1;

  private static final String GEO = "http://www.opengis.net/ont/geosparql#";
  private static final Pattern TOPOLOGY = Pattern.compile(Pattern.quote(GEO) + "(sf|eh|rcc8).+");
  private static final Set<String> DISJOINTNESS =
      Set.of(GEO + "sfDisjoint", GEO + "ehDisjoint", GEO + "rcc8dc");

  /** Cheapest first. Nothing is known of the data but that topology may be inferred and vast. */
  private enum Cost {
    EQUALITY,
    CHECK,
    EXTERNAL,
    JOIN_BY_SUBJECT,
    JOIN_BY_OBJECT,
    JOIN_BY_TOPOLOGY,
    ONE_CONSTANT_END,
    ALL_TUPLES,
    ALL_OF_A_CLASS,
    ALL_APART_FROM_ONE,
    ALL_OF_A_PROPERTY,
    ALL_ABOUT_ONE,
    ALL_RELATED_PAIRS,
    ALL_DISJOINT_PAIRS,
    EVERYTHING,
    NOT_READY
  }

  private final Set<Node> bound = new HashSet<>();
  private final List<Integer> order = new ArrayList<>();

  private JoinOrder(List<Atom> body, int start) {
    BitSet left = new BitSet();
    left.set(0, body.size());
    int next = start == ANY_START ? cheapest(body, left) : start;
    while (next >= 0) {
      order.add(next);
      left.clear(next);
      bound.addAll(body.get(next).terms());
      next = cheapest(body, left);
    }
  }

  /** The indices of the conditions, beginning with {@code start}. */
  static List<Integer> of(List<Atom> body, int start) {
    return new JoinOrder(body, start).order;
  }

  /** The variables that make a rule unsafe. */
  static Set<Node> unbound(List<Atom> head, List<Atom> body) {
    JoinOrder order = new JoinOrder(body, ANY_START);
    return Stream.concat(head.stream(), body.stream())
        .flatMap(atom -> atom.terms().stream())
        .filter(term -> !order.isKnown(term))
        .collect(Collectors.toSet());
  }

  static boolean isTopological(Node predicate) {
    return predicate.isURI() && TOPOLOGY.matcher(predicate.getURI()).matches();
  }

  private int cheapest(List<Atom> body, BitSet left) {
    int best = -1;
    Cost least = Cost.NOT_READY;
    for (int i = left.nextSetBit(0); i >= 0; i = left.nextSetBit(i + 1)) {
      Cost cost = cost(body.get(i));
      if (cost.compareTo(least) < 0) {
        best = i;
        least = cost;
      }
    }
    return best;
  }

  private boolean isKnown(Node term) {
    return !term.isVariable() || bound.contains(term);
  }

  private boolean isJoined(Node term) {
    return term.isVariable() && bound.contains(term);
  }

  private Cost cost(Atom atom) {
    if (atom instanceof Atom.Frame frame) {
      return cost(frame);
    }
    if (atom instanceof Atom.Call call) {
      return call.arguments().stream().allMatch(this::isKnown) ? Cost.EXTERNAL : Cost.NOT_READY;
    }
    List<Node> terms = atom.terms();
    long known = terms.stream().filter(this::isKnown).count();
    if (atom instanceof Atom.Test test) {
      if (known == terms.size()) {
        return Cost.EXTERNAL;
      }
      boolean binds =
          (test.iri().equals(Externals.IRI_STRING) && known == 1)
              || (test.iri().equals(Externals.LIST_CONTAINS) && isKnown(terms.get(0)));
      return binds ? Cost.JOIN_BY_SUBJECT : Cost.NOT_READY;
    }
    if (atom instanceof Atom.Equal) {
      return known > 0 ? Cost.EQUALITY : Cost.NOT_READY;
    }
    if (known == terms.size()) {
      return Cost.CHECK;
    }
    return terms.stream().anyMatch(this::isJoined) ? Cost.JOIN_BY_SUBJECT : Cost.ALL_TUPLES;
  }

  private Cost cost(Atom.Frame frame) {
    Node predicate = frame.predicate();
    boolean hasSubject = isKnown(frame.subject());
    boolean hasObject = isKnown(frame.object());
    if (hasSubject && hasObject) {
      return isKnown(predicate) ? Cost.CHECK : Cost.JOIN_BY_TOPOLOGY;
    }
    if (!isKnown(predicate)) {
      return hasSubject || hasObject ? Cost.ALL_ABOUT_ONE : Cost.EVERYTHING;
    }
    if (predicate.isURI() && DISJOINTNESS.contains(predicate.getURI())) {
      return hasSubject || hasObject ? Cost.ALL_APART_FROM_ONE : Cost.ALL_DISJOINT_PAIRS;
    }
    // A property that a variable holds may turn out to be topological.
    boolean mayBeInferred = predicate.isVariable() || isTopological(predicate);
    if (!hasSubject && !hasObject) {
      return mayBeInferred ? Cost.ALL_RELATED_PAIRS : Cost.ALL_OF_A_PROPERTY;
    }
    if (hasObject && predicate.equals(RDF.Nodes.type)) {
      return Cost.ALL_OF_A_CLASS;
    }
    if (!isJoined(frame.subject()) && !isJoined(frame.object())) {
      return Cost.ONE_CONSTANT_END;
    }
    if (mayBeInferred) {
      return Cost.JOIN_BY_TOPOLOGY;
    }
    return hasSubject ? Cost.JOIN_BY_SUBJECT : Cost.JOIN_BY_OBJECT;
  }
}
