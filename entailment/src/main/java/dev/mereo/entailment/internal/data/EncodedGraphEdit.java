package dev.mereo.entailment.internal.data;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;

/** Edits a fork of an encoded graph, to match a changed Jena graph or to leave some triples out. */
public final class EncodedGraphEdit {
  private final EncodedGraph before;
  private final EncodedGraph after;
  private final IntSet relabelled = new IntOpenHashSet();

  /** The nodes of triples that are gone, which the data may no longer mention. */
  private final Set<Node> possiblyUnused = new HashSet<>();

  public EncodedGraphEdit(EncodedGraph before) {
    this.before = before;
    this.after = before.fork();
  }

  /** The encoded graph as it is so far. */
  public EncodedGraph graph() {
    return after;
  }

  /** Leaves out just these triples, and not their repeats. */
  public EncodedGraphEdit hide(BitSet some) {
    some.stream().forEach(after.triples()::hide);
    return this;
  }

  /** The triples that were added or hidden. */
  public IntList changed() {
    return after.triples().changedSince(before.triples());
  }

  /** The terms that have another label than before. */
  public IntSet relabelled() {
    return relabelled;
  }

  /** Whether names are shortened otherwise than before. */
  public boolean hasNewPrefixes() {
    return !after.prefixes().unambiguous().equals(before.prefixes().unambiguous());
  }

  /** The terms about which spelling out gave warnings. */
  public IntList warnedOf() {
    return IntArrayList.toList(after.warnedOf());
  }

  /** Hides some triples and their repeats. Their terms stay. */
  public EncodedGraphEdit remove(IntCollection removed) {
    TripleTable triples = after.triples();
    BitSet subjects = new BitSet();
    Set<List<Object>> keys = new HashSet<>();
    for (int triple : removed) {
      subjects.set(triples.subject(triple));
      keys.add(key(triple));
    }
    for (int triple = 0; triple < triples.size(); triple++) {
      if (subjects.get(triples.subject(triple)) && keys.contains(key(triple))) {
        triples.hide(triple);
      }
    }
    return this;
  }

  private List<Object> key(int triple) {
    TripleTable triples = after.triples();
    return List.of(
        // The same triple in another form is no repeat: it takes an edit of its own to remove.
        after.origin(triple),
        triples.subject(triple),
        triples.predicate(triple),
        triples.hasLiteral(triple) ? after.literal(triple) : (Object) triples.object(triple));
  }

  /** Hides what was spelled out about a term from triples with some predicates. */
  public void retract(int term, Predicate<String> isSpelling) {
    TripleTable triples = after.triples();
    for (int triple : triples.at(term).filter(t -> triples.subject(t) == term).toArray()) {
      if (after.origin(triple).stream().anyMatch(t -> isSpelling.test(t.getPredicate().getURI()))) {
        triples.hide(triple);
        possiblyUnused.add(after.terms().node(triples.predicate(triple)));
      }
    }
    after.retractWarnings(term);
  }

  /**
   * Takes over what a graph says now of some triples.
   *
   * @param isCounted the predicates whose literals a report counts, even if they are not kept
   */
  public void follow(Graph graph, Set<Triple> difference, IntPredicate isCounted) {
    Set<Triple> values = new LinkedHashSet<>();
    for (Triple triple : difference) {
      if (EncodedGraph.admits(triple) && TermDictionary.isTerm(triple.getObject())) {
        followLink(triple, graph.contains(triple));
      } else if (EncodedGraph.admits(triple)) {
        values.add(Triple.create(triple.getSubject(), triple.getPredicate(), Node.ANY));
      }
    }
    Set<Node> recounted = new HashSet<>();
    for (Triple pattern : values) {
      int known = before.terms().find(pattern.getPredicate());
      if (!after.keepsAllLiteralsOf(pattern.getPredicate().getURI())
          && (known == TermDictionary.NONE
              || !before.isPredicate(known)
              || isCounted.test(known))) {
        recounted.add(pattern.getPredicate());
      }
      followValues(pattern, graph.find(pattern).filterDrop(EncodedGraphEdit::isLink).toSet());
    }
    for (Node predicate : recounted) {
      long count =
          Iter.count(
              graph.find(Node.ANY, predicate, Node.ANY).filterDrop(EncodedGraphEdit::isLink));
      after.countLiterals(after.terms().find(predicate), unused -> (int) count);
    }
  }

  private static boolean isLink(Triple triple) {
    return TermDictionary.isTerm(triple.getObject());
  }

  private void followLink(Triple triple, boolean isPresent) {
    TermDictionary terms = after.terms();
    int subject = terms.find(triple.getSubject());
    int object = terms.find(triple.getObject());
    int[] held =
        subject == TermDictionary.NONE || object == TermDictionary.NONE
            ? new int[0]
            : after
                .triples()
                .matching(subject, terms.find(triple.getPredicate()), object)
                .filter(after::isStated)
                .toArray();
    if (!isPresent) {
      Arrays.stream(held).forEach(after.triples()::hide);
      possiblyUnused.addAll(
          List.of(triple.getSubject(), triple.getPredicate(), triple.getObject()));
    } else if (held.length == 0) {
      after.state(triple);
    }
  }

  /** All values are read again, since a store may give one back in another spelling. */
  private void followValues(Triple pattern, Set<Triple> present) {
    TripleTable triples = after.triples();
    int subject = after.terms().find(pattern.getSubject());
    int predicate = after.terms().find(pattern.getPredicate());
    Set<Triple> missing = new HashSet<>(present);
    if (subject != TermDictionary.NONE) {
      if (pattern.getPredicate().equals(RDFS.Nodes.label)) {
        after.labels().clear(subject);
        relabelled.add(subject);
      }
      for (int triple :
          triples.at(subject).filter(t -> triples.predicate(t) == predicate).toArray()) {
        if (triples.hasLiteral(triple) && after.isStated(triple)) {
          missing.remove(after.triple(triple));
          if (!present.contains(after.triple(triple))) {
            triples.hide(triple);
            after.countLiterals(predicate, count -> count - 1);
          }
        }
      }
    }
    missing.forEach(after::state);
    possiblyUnused.addAll(List.of(pattern.getSubject(), pattern.getPredicate()));
  }

  /** Takes the prefixes of a graph, if that is the only source. */
  public void followPrefixes(Map<String, String> prefixes) {
    after.replacePrefixes(prefixes);
  }

  /** Forgets the terms that neither the graph nor anything spelled out mentions any more. */
  public void forgetUnused(Graph graph) {
    TripleTable triples = after.triples();
    for (Node node : possiblyUnused) {
      int term = after.terms().find(node);
      if (term == TermDictionary.NONE) {
        continue;
      }
      if (after.isPredicate(term)
          && !graph.contains(Node.ANY, node, Node.ANY)
          && triples.all().noneMatch(triple -> triples.predicate(triple) == term)) {
        after.forgetPredicate(term);
      }
      if (!after.isPredicate(term)
          && triples.at(term).findAny().isEmpty()
          && !graph.contains(node, Node.ANY, Node.ANY)) {
        after.terms().forget(term);
      }
    }
  }
}
