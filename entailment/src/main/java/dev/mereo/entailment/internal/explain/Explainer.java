package dev.mereo.entailment.internal.explain;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.Rcc8Encoding;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.PlaceNames;
import dev.mereo.entailment.internal.network.RelationSentences;
import dev.mereo.entailment.internal.network.TopologyNetworks;
import dev.mereo.entailment.internal.report.ExplainedConflict;
import dev.mereo.entailment.internal.report.RelationPhrase;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.Chain.Link;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the chains of a conflict or a justification into words. */
public final class Explainer {
  /** A longer run of the same phrase is told by its ends. */
  private static final int LONGEST_RUN = 5;

  private static final int MOST_CLAUSES = 12;

  private final TopologyNetworks topology;
  private final Rcc8Encoding encoding;
  private final List<Chain> chains;
  private final Justification justification;
  private final RelationSentences sentences;
  private boolean isDisjunctive;

  /** The conclusion is a test on the intersection of the chains' relations. */
  Explainer(
      TopologyNetworks topology,
      Rcc8Encoding encoding,
      List<Chain> chains,
      Predicate<Relation> conclusion) {
    this.topology = topology;
    this.encoding = encoding;
    this.chains = chains;
    this.justification = new Justification(topology, encoding, chains, conclusion);
    this.sentences =
        new RelationSentences(
            topology.graph(),
            topology.places(),
            chains.stream()
                .flatMap(chain -> chain.links().stream())
                .flatMapToInt(link -> IntStream.of(link.from(), link.to())));
  }

  /**
   * Explains a cycle that contradicts itself, or a statement whose meanings contradict each other.
   */
  public static ExplainedConflict conflict(
      TopologyNetworks topology, TopologyNetworks.Cycle cycle) {
    Explainer explainer = of(topology, cycle);
    return new ExplainedConflict(
        topology.graph().statements(explainer.justification.triples()),
        explainer.justification.mappings(),
        explainer.justification.partitions(),
        cycle.isDisjunctiveConflict()
            ? explainer.enumerate() + " No arrangement of these places makes all of that true."
            : explainer.refute(explainer.chains.get(0).links()));
  }

  /** For links that form no chain, and give their conclusion only through a search. */
  static Explainer disjunctive(TopologyNetworks topology, Rcc8Encoding encoding, List<Link> links) {
    Explainer explainer =
        new Explainer(
            topology,
            encoding,
            links.stream().map(link -> new Chain(List.of(link))).toList(),
            relation -> false);
    explainer.isDisjunctive = true;
    return explainer;
  }

  /** The triples of a conflict, with no words. */
  public static int[] triples(TopologyNetworks topology, TopologyNetworks.Cycle cycle) {
    if (cycle.isDisjunctiveConflict()) {
      return of(topology, cycle).justification.triples().toIntArray();
    }
    Chain chain = arrange(cycle.chain(), topology);
    return new Justification(topology, cycle.encoding(), List.of(chain), refutation(chain))
        .triples()
        .toIntArray();
  }

  private static Explainer of(TopologyNetworks topology, TopologyNetworks.Cycle cycle) {
    if (cycle.isDisjunctiveConflict()) {
      return disjunctive(topology, cycle.encoding(), cycle.chain().links());
    }
    Chain chain = arrange(cycle.chain(), topology);
    return new Explainer(topology, cycle.encoding(), List.of(chain), refutation(chain));
  }

  private static Predicate<Relation> refutation(Chain cycle) {
    return (cycle.links().size() > 1 ? Relation.IDENTITY : Relation.UNIVERSAL)::contradicts;
  }

  /**
   * Turns a cycle so that most statements are read as they are written, and ends it with the link
   * to be refuted: that of the geometries, that of a partition, or else a statement that runs the
   * other way if there is one.
   */
  private static Chain arrange(Chain cycle, TopologyNetworks topology) {
    List<Link> stated = cycle.links().stream().filter(topology::isStatement).toList();
    Comparator<Link> byName =
        (a, b) -> topology.statements().compare(topology.statement(a), topology.statement(b));
    long against = stated.stream().filter(Link::reversed).count();
    boolean turn =
        (!stated.isEmpty() && 2 * against == stated.size())
            ? Collections.max(stated, byName).reversed()
            : 2 * against > stated.size();
    List<Link> links = new ArrayList<>((turn ? cycle.reverse() : cycle).links());
    Link last =
        links.stream()
            .filter(link -> link.constraint() == Link.ANCHORED)
            .findFirst()
            .or(() -> links.stream().filter(Link::isApart).findFirst())
            .or(
                () ->
                    links.stream()
                        .filter(topology::isStatement)
                        .max(Comparator.comparing(Link::reversed).thenComparing(byName)))
            .orElseThrow();
    Collections.rotate(links, links.size() - 1 - links.indexOf(last));
    return new Chain(links);
  }

  private String refute(List<Link> links) {
    Link last = links.get(links.size() - 1);
    List<Link> path = links.subList(0, links.size() - 1);
    if (path.isEmpty()) {
      return "No place " + phrase(last).affirmed() + " the same other place.";
    }
    if (last.constraint() == Link.ANCHORED) {
      return derive(path)
          + " But by their geometries, "
          + sentences.topologyError(encoding, last.to(), justification.relation(path), last.from())
          + ".";
    }
    if (last.isApart()) {
      return derive(path) + " " + RelationPhrase.bothAreMembers(className(last));
    }
    Link denied = last.reversed() ? last.reverse() : last;
    if (path.size() == 1
        && path.get(0).from() == denied.from()
        && phrase(path.get(0)).affirmed().equals(phrase(denied).denied())) {
      return "The data says both that %1$s %2$s %4$s, and that it %3$s %4$s."
          .formatted(
              sentences.name(denied.from()),
              phrase(denied).denied(),
              phrase(denied).affirmed(),
              sentences.name(denied.to()));
    }
    return narrate(path)
        + ", so "
        + sentences.name(denied.from())
        + " "
        + phrase(denied).denied()
        + " "
        + sentences.name(denied.to())
        + ".";
  }

  private String enumerate() {
    Stream<String> rest =
        chains.size() > MOST_CLAUSES
            ? Stream.of("and so on for " + CountText.of(chains.size() - MOST_CLAUSES, "more step"))
            : Stream.empty();
    return Stream.concat(
            chains.stream().limit(MOST_CLAUSES).map(chain -> narrate(chain.links())), rest)
        .collect(Collectors.joining("; ", "", "."));
  }

  /** A sentence for each chain, which tells how it leads to its relation, or one for all cases. */
  List<String> prove(String conclusion) {
    if (isDisjunctive) {
      return List.of(
          chains.size() == 1
              ? enumerate()
              : enumerate()
                  + " In every arrangement that makes all of that true, "
                  + conclusion
                  + ".");
    }
    return chains.stream().map(chain -> derive(chain.links())).toList();
  }

  Justification justification() {
    return justification;
  }

  private String derive(List<Link> links) {
    String conclusion =
        sentences.describe(
            encoding,
            links.get(0).from(),
            justification.relation(links),
            links.get(links.size() - 1).to());
    return narrate(links) + (links.size() == 1 ? "" : ", so " + conclusion) + ".";
  }

  private String narrate(List<Link> links) {
    StringBuilder text = new StringBuilder(sentences.name(links.get(0).from()));
    for (int i = 0; i < links.size(); i++) {
      RelationPhrase phrase = phrase(links.get(i));
      text.append(i == 0 ? " " : ", which ").append(phrase.affirmed());
      text.append(' ').append(sentences.name(links.get(i).to()));
      if (links.get(i).constraint() == Link.ANCHORED) {
        text.append(" by their geometries");
        continue;
      }
      if (links.get(i).isApart()) {
        text.append(" (both are of class ").append(className(links.get(i))).append(')');
        continue;
      }
      int end = i + 1;
      while (end < links.size()
          && topology.isStatement(links.get(end))
          && phrase(links.get(end)).equals(phrase)) {
        end++;
      }
      if (end - i > LONGEST_RUN) {
        text.append(", and so on for ")
            .append(CountText.of(end - i - 1, "more step"))
            .append(" to ");
        i = end - 1;
        text.append(sentences.name(links.get(i).to()));
      }
    }
    return text.toString();
  }

  private String className(Link apart) {
    return PlaceNames.ofClass(topology.graph(), topology.partition(apart).type());
  }

  private RelationPhrase phrase(Link link) {
    if (link.isApart()) {
      return RelationPhrase.DISCRETE;
    }
    return link.constraint() == Link.ANCHORED
        ? RelationPhrase.strongest(
                topology
                    .places()
                    .geometries()
                    .topologicalRelation(link.from(), link.to())
                    .properties())
            .orElseThrow()
        : RelationPhrase.allOf(justification.constraints(link));
  }
}
