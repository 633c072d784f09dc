package dev.mereo.entailment.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.Interiors;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.data.Statement;
import dev.mereo.reasoner.internal.Chain;
import dev.mereo.reasoner.internal.Chain.Link;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Puts a conflict or a proof into words, and lists the triples that it rests on. */
final class Explainer {
  /** A longer run of the same phrase is told by its ends. */
  private static final int LONGEST_RUN = 5;

  private final Corpus corpus;
  private final Statements statements;
  private final Kinds kinds;
  private final List<Chain> chains;
  private final Justification justification;
  private final Names names;

  Explainer(Topology topology, List<Chain> chains, Predicate<Relation> conclusion) {
    this.corpus = topology.corpus();
    this.statements = topology.statements();
    this.kinds = topology.kinds();
    this.chains = chains;
    this.justification = new Justification(statements, kinds, chains, conclusion);
    this.names =
        new Names(
            corpus,
            chains.stream()
                .flatMap(chain -> chain.links().stream())
                .flatMapToInt(link -> IntStream.of(link.from(), link.to())));
  }

  /** Explains a cycle that contradicts itself, or a statement that nothing satisfies. */
  static Conflict conflict(Topology topology, Chain cycle) {
    Chain chain = arrange(cycle, topology.statements());
    Link first = chain.links().get(0);
    boolean isClosed = chain.links().size() > 1 || first.from() == first.to();
    Relation required = isClosed ? Relation.IDENTITY : Relation.UNIVERSAL;
    Explainer explainer = new Explainer(topology, List.of(chain), required::contradicts);
    IntSet triples = explainer.triples();
    if (!isClosed) {
      topology
          .witnesses(first.constraint())
          .forEach(w -> triples.add(topology.statements().triple(w)));
    }
    return new Conflict(
        explainer.statements(triples), explainer.mappings(), explainer.refute(chain));
  }

  /**
   * Turns a cycle so that most statements are read as they are written, and ends it with one that
   * runs the other way if there is one. That statement is then the one to be denied.
   */
  private static Chain arrange(Chain cycle, Statements statements) {
    Comparator<Link> byName = (a, b) -> statements.compare(a.constraint(), b.constraint());
    long against = cycle.links().stream().filter(Link::reversed).count();
    boolean turn =
        2 * against == cycle.links().size()
            ? Collections.max(cycle.links(), byName).reversed()
            : 2 * against > cycle.links().size();
    List<Link> links = new ArrayList<>((turn ? cycle.reverse() : cycle).links());
    Link last = Collections.max(links, Comparator.comparing(Link::reversed).thenComparing(byName));
    Collections.rotate(links, links.size() - 1 - links.indexOf(last));
    return new Chain(links);
  }

  private String refute(Chain cycle) {
    List<Link> links = cycle.links();
    Link last = links.get(links.size() - 1);
    Link denied = last.reversed() ? last.reverse() : last;
    String subject = names.of(denied.from());
    String object = names.of(denied.to());
    if (links.size() > 1) {
      String denial = subject + " " + phrase(denied).denied() + " " + object;
      return narrate(links.subList(0, links.size() - 1)) + ", so " + denial + ".";
    }
    if (denied.from() == denied.to()) {
      return "No place " + phrase(denied).affirmed() + " itself.";
    }
    return justification.properties(denied).size() > 1
        ? "No place " + phrase(denied).affirmed() + " the same other place."
        : subject + " and " + object + " are regions, and a region never crosses a region.";
  }

  /** Tells how the chains, which run between the same two places, lead to their relation. */
  String prove() {
    List<String> sentences = new ArrayList<>();
    for (Chain chain : chains) {
      List<Link> links = chain.links();
      String conclusion =
          claim(
              links.get(0).from(), justification.relation(chain), links.get(links.size() - 1).to());
      sentences.add(narrate(links) + (links.size() == 1 ? "" : ", so " + conclusion) + ".");
    }
    return String.join(" ", sentences);
  }

  private String claim(int from, Relation relation, int to) {
    return claim(names, kinds, from, relation, to);
  }

  /** Says what a relation means for two places. */
  static String claim(Names names, Kinds kinds, int from, Relation relation, int to) {
    Relation possible = Interiors.restrict(relation, kinds.of(from), kinds.of(to));
    return possible == Interiors.restrict(Relation.UNIVERSAL, kinds.of(from), kinds.of(to))
            || possible.isEmpty()
        ? "nothing is known of how " + names.of(from) + " relates to " + names.of(to)
        : names.of(from) + " " + Phrase.describe(possible) + " " + names.of(to);
  }

  private String narrate(List<Link> links) {
    StringBuilder text = new StringBuilder(names.of(links.get(0).from()));
    for (int i = 0; i < links.size(); i++) {
      Phrase phrase = phrase(links.get(i));
      text.append(i == 0 ? " " : ", which ").append(phrase.affirmed());
      text.append(' ').append(names.of(links.get(i).to()));
      int end = i + 1;
      while (end < links.size() && phrase(links.get(end)).equals(phrase)) {
        end++;
      }
      if (end - i > LONGEST_RUN) {
        text.append(String.format(Locale.ROOT, ", and so on for %,d more steps to ", end - i - 1));
        i = end - 1;
        text.append(names.of(links.get(i).to()));
      }
    }
    return text.toString();
  }

  private Phrase phrase(Link link) {
    return Phrase.allOf(justification.properties(link));
  }

  /** The statements in the order of the chains, then the axioms. */
  IntSet triples() {
    IntSet triples = new IntLinkedOpenHashSet();
    for (Chain chain : chains) {
      chain.links().forEach(link -> triples.add(statements.triple(link.constraint())));
    }
    triples.addAll(justification.axioms());
    return triples;
  }

  List<Statement> statements(IntSet triples) {
    return triples.intStream().mapToObj(corpus::statement).toList();
  }

  List<Mapping> mappings() {
    return justification.mappings();
  }
}
