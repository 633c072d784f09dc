package dev.mereo.rif.internal;

import dev.mereo.rif.internal.builtins.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;

/**
 * Holds the values of a rule's variables during one match. The search is depth-first and each
 * variable is set by one fixed step, so backtracking has nothing to undo.
 */
final class Bindings {
  private final Map<Node, Integer> slots = new HashMap<>();
  private final List<Node> values = new ArrayList<>();

  /** Whether a term has a value after the steps that have been compiled so far. */
  boolean isKnown(Node term) {
    return !term.isVariable() || slots.containsKey(term);
  }

  /** The terms of the next step, which sets those of them that are not yet known. */
  Terms step(List<Node> terms) {
    return new Terms(terms);
  }

  /** Some terms at one step of the match. */
  final class Terms {
    private final int[] termSlots;
    private final boolean[] isKnown;
    private final boolean[] isSetHere;

    private Terms(List<Node> terms) {
      termSlots = new int[terms.size()];
      isKnown = new boolean[terms.size()];
      isSetHere = new boolean[terms.size()];
      int before = values.size();
      for (int i = 0; i < termSlots.length; i++) {
        Node term = terms.get(i);
        isSetHere[i] = !isKnown(term);
        Integer slot = slots.get(term);
        if (slot == null) {
          slot = values.size();
          slots.put(term, slot);
          values.add(term);
        }
        termSlots[i] = slot;
        isKnown[i] = slot < before || !term.isVariable();
      }
    }

    /** Their values before the step, with {@link Node#ANY} for those that it sets. */
    List<Node> values() {
      Node[] known = new Node[termSlots.length];
      for (int i = 0; i < termSlots.length; i++) {
        known[i] = isKnown[i] ? values.get(termSlots[i]) : Node.ANY;
      }
      return List.of(known);
    }

    /** Sets the new variables from a match, and tells whether the other terms agree with it. */
    boolean unify(List<Node> match) {
      for (int i = 0; i < termSlots.length; i++) {
        if (isSetHere[i]) {
          values.set(termSlots[i], match.get(i));
        } else if (!Values.same(values.get(termSlots[i]), match.get(i))) {
          return false;
        }
      }
      return true;
    }
  }
}
