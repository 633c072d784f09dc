package dev.mereo.benchmarks;

import dev.mereo.benchmarks.data.GeneratedStatement;
import dev.mereo.benchmarks.data.Pair;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The report on a gazetteer as pairs of places, to compare with what a peer finds. */
final class ReportedPairs {
  private static final Pattern STATED = Pattern.compile(":(\\S+) (\\S+) :(\\S+) is a near miss");
  private static final Pattern IMPLIED =
      Pattern.compile("^statements imply (.*?), which is a near miss.*relate :(\\S+) :(\\S+)'");

  private final Set<Pair> setAside = new HashSet<>();
  private final Set<Pair> outside = new HashSet<>();
  private final Set<Pair> nearlyWithin = new HashSet<>();
  private final Set<Pair> falseBorders = new HashSet<>();
  private final Set<Pair> nearlyTouching = new HashSet<>();
  private final Set<Pair> nearlyApart = new HashSet<>();

  ReportedPairs(CheckReport report) {
    for (List<GeneratedStatement> conflict : report.conflicts()) {
      addConflict(
          conflict.stream()
              .filter(fact -> !Set.of("hasGeometry", "asWKT").contains(fact.property()))
              .toList());
    }
    report.warnings("near-miss").forEach(this::addNearMiss);
  }

  private void addConflict(List<GeneratedStatement> statements) {
    List<Pair> chain =
        statements.stream()
            .filter(fact -> !fact.property().equals("neighbour"))
            .map(fact -> new Pair(fact.subject(), fact.object()))
            .toList();
    setAside.addAll(chain);
    if (chain.isEmpty() && statements.size() == 1) {
      falseBorders.add(
          new Pair(statements.get(0).subject(), statements.get(0).object()).unordered());
    } else if (chain.size() == statements.size()) {
      Set<String> parts = chain.stream().map(Pair::first).collect(Collectors.toSet());
      Set<String> wholes = chain.stream().map(Pair::second).collect(Collectors.toSet());
      for (Pair step : chain) {
        if (!wholes.contains(step.first())) {
          wholes.stream()
              .filter(whole -> !parts.contains(whole))
              .forEach(whole -> outside.add(new Pair(step.first(), whole)));
        }
      }
    }
  }

  private void addNearMiss(String message) {
    Matcher stated = STATED.matcher(message);
    Matcher implied = IMPLIED.matcher(message);
    if (implied.find()) {
      Pair pair = new Pair(implied.group(2), implied.group(3));
      if (implied.group(1).contains(" is disjoint from ")) {
        nearlyApart.add(pair.unordered());
      } else {
        nearlyWithin.add(implied.group(1).contains(" contains ") ? pair.converse() : pair);
      }
    } else if (stated.find()) {
      Pair pair = new Pair(stated.group(1), stated.group(3));
      if (stated.group(2).endsWith("neighbour")) {
        nearlyTouching.add(pair.unordered());
      } else {
        nearlyWithin.add(pair);
      }
    }
  }

  /** The stated containments that are in a conflict, from which nothing is derived. */
  Set<Pair> setAside() {
    return setAside;
  }

  /** The ends of each chain of containments, one or more long, that the shapes contradict. */
  Set<Pair> outside() {
    return outside;
  }

  /** Containments that the shapes miss by less than the tolerance, and that are believed. */
  Set<Pair> nearlyWithin() {
    return nearlyWithin;
  }

  /** Unordered, as are the two that follow. */
  Set<Pair> falseBorders() {
    return falseBorders;
  }

  Set<Pair> nearlyTouching() {
    return nearlyTouching;
  }

  /** Pairs that are believed to be disjoint although their shapes meet. */
  Set<Pair> nearlyApart() {
    return nearlyApart;
  }
}
