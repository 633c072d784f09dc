package dev.mereo.entailment.internal.lint;

import dev.mereo.Warning;
import dev.mereo.base.internal.UserAction;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.PlainNames;
import dev.mereo.entailment.internal.data.TripleTable;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * Points at what tables and features say in vain: a relation that nothing gives a meaning, and a
 * name that misses the place it seems to mean. No reader can tell, as each sees only its own file.
 */
final class PlainNameHints {
  private static final int MOST_RELATIONS = 8;

  private final EncodedGraph graph;
  private final TripleTable triples;

  private PlainNameHints(EncodedGraph graph) {
    this.graph = graph;
    this.triples = graph.triples();
  }

  /** The warnings, given the predicates that are topological. */
  static List<Warning> warnings(EncodedGraph graph, IntSet understood) {
    if (!graph.prefixes().hasPlainNames()) {
      return List.of();
    }
    PlainNameHints hints = new PlainNameHints(graph);
    List<Warning> warnings = hints.unknownRelations(understood);
    hints.similarNames().ifPresent(warnings::add);
    return warnings;
  }

  private List<Warning> unknownRelations(IntSet understood) {
    Int2IntLinkedOpenHashMap firstUses = new Int2IntLinkedOpenHashMap();
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
    for (int triple : triples.all().toArray()) {
      int predicate = triples.predicate(triple);
      if (!triples.hasLiteral(triple)
          && !understood.contains(predicate)
          && (isPlain(predicate) || isForeignRelationInTable(triple))) {
        firstUses.putIfAbsent(predicate, triple);
        counts.addTo(predicate, 1);
      }
    }
    List<Warning> warnings = new ArrayList<>();
    for (int predicate : firstUses.keySet().intStream().limit(MOST_RELATIONS).toArray()) {
      String text = graph.terms().text(predicate);
      String word = isPlain(predicate) ? PlainNames.name(text) : text;
      warnings.add(
          new Warning(
              "unknown-relation",
              "%s: the relation \"%s\" is not known, and is ignored in %s; to read it, add %s with a NAME such as sfWithin"
                  .formatted(
                      graph.location(firstUses.get(predicate)),
                      word,
                      CountText.of(counts.get(predicate), "row"),
                      UserAction.MAP_AS.words(word, "NAME"))));
    }
    if (firstUses.size() > MOST_RELATIONS) {
      String rest = CountText.of(firstUses.size() - MOST_RELATIONS, "more relation");
      warnings.add(new Warning("unknown-relation", "the same goes for " + rest));
    }
    return warnings;
  }

  /** Types, axioms and links to geometries have their own meaning. A store has no lines. */
  private boolean isForeignRelationInTable(int triple) {
    String iri = graph.terms().text(triples.predicate(triple));
    return !iri.startsWith("http://www.w3.org/")
        && !(iri.startsWith(TopologicalProperty.NAMESPACE) && iri.endsWith("Geometry"))
        && triples.line(triple) != TripleTable.NO_LINE
        && triples.source(triple).prefixes().hasPlainNames();
  }

  private Optional<Warning> similarNames() {
    BitSet places = new BitSet();
    for (int triple : triples.all().toArray()) {
      places.set(triples.subject(triple));
      if (!triples.hasLiteral(triple)) {
        places.set(triples.object(triple));
      }
    }
    Map<String, Integer> plain = new HashMap<>();
    for (int term : places.stream().filter(this::isPlain).toArray()) {
      plain.putIfAbsent(fold(PlainNames.name(graph.terms().text(term))), term);
    }
    plain.remove("");
    String first = "";
    int count = 0;
    for (int term : places.stream().toArray()) {
      int namesake = namesake(term, plain);
      if (namesake != term && count++ == 0) {
        first = graph.shorten(namesake) + " and " + graph.shorten(term);
      }
    }
    String more = count > 1 ? " (and " + CountText.of(count - 1, "more such pair") + ")" : "";
    return count == 0
        ? Optional.empty()
        : Optional.of(
            new Warning(
                "similar-names",
                "%s are called alike, but are read as two places%s; to join them, write them the same"
                    .formatted(first, more)));
  }

  /** The plain name that a term's own name or label resembles, or else the term. */
  private int namesake(int term, Map<String, Integer> plain) {
    String text = graph.terms().text(term);
    String name =
        isPlain(term)
            ? PlainNames.name(text)
            : text.substring(Math.max(text.lastIndexOf('#'), text.lastIndexOf('/')) + 1);
    int byName = plain.getOrDefault(fold(name), term);
    return byName == term
        ? graph.labels().of(term).map(label -> plain.get(fold(label))).orElse(term)
        : byName;
  }

  /** Without what typing and spreadsheets change: case, gaps, and the zeros that start a code. */
  private static String fold(String name) {
    return StringUtils.stripStart(StringUtils.replaceChars(name, " _", ""), "0")
        .toLowerCase(Locale.ROOT);
  }

  private boolean isPlain(int term) {
    return graph.terms().text(term).startsWith(PlainNames.NAMESPACE);
  }
}
