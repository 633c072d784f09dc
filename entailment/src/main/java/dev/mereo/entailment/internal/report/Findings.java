package dev.mereo.entailment.internal.report;

import dev.mereo.Warning;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.PredicateMapping;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.ReferenceOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Collects the conflicts and warnings that are found before any reasoning, each under the step that
 * found it and the places that it is about. A change replaces those about the places that it
 * touches.
 */
public final class Findings {
  /** The steps, in the order of a report. */
  public enum Step {
    LITERAL,
    LITERAL_FORM,
    REFERENCE_SYSTEM,
    GEOMETRY_CHOICE,
    LABEL_POINT,
    ATTRIBUTE,
    SAME_AS,
    STATEMENT,
    STATEMENT_PAIR,
    DENIAL,
    PARTITION
  }

  private static final Set<Step> UNORDERED =
      EnumSet.of(Step.LITERAL, Step.LITERAL_FORM, Step.GEOMETRY_CHOICE);

  /** Words the one warning that stands for several findings, from the first and their number. */
  public interface Summary {
    String of(EncodedGraph graph, int count);
  }

  /** One or two places. With one, both are the same. */
  public record Subject(Step step, int first, int second) {}

  private record Counted(String code, Object key, int triple, Summary summary) {}

  /** The finding is a conflict, a warning or a counted one. */
  private record Entry(Subject subject, Object finding) {}

  private final EncodedGraph graph;
  private final List<Entry> entries = new ArrayList<>();
  private boolean isRevised;

  public Findings(EncodedGraph graph) {
    this.graph = graph;
  }

  /** Takes the findings of one step about one place. */
  public Sink about(Step step, int place) {
    return about(step, place, place);
  }

  public Sink about(Step step, int first, int second) {
    return new Sink(new Subject(step, first, second));
  }

  /** Adds findings under one subject. */
  public final class Sink {
    private final Subject subject;

    private Sink(Subject subject) {
      this.subject = subject;
    }

    /** Adds a conflict among the triples of all the given groups. */
    public void conflict(
        String explanation, List<PredicateMapping> mappings, IntCollection... groups) {
      IntSet triples = new IntLinkedOpenHashSet();
      Arrays.stream(groups).forEach(triples::addAll);
      add(new ExplainedConflict(graph.statements(triples), mappings, List.of(), explanation));
    }

    public void add(ExplainedConflict conflict) {
      entries.add(new Entry(subject, conflict));
    }

    /** Adds a warning that starts with the file and line of a triple. */
    public void warn(String code, int triple, String message) {
      warn(code, graph.location(triple) + ": " + message);
    }

    public void warn(String code, String message) {
      entries.add(new Entry(subject, new Warning(code, message)));
    }

    /**
     * Counts towards the one warning for all with an equal key. The summary holds no encoded graph.
     */
    public void count(String code, Object key, int triple, Summary summary) {
      entries.add(new Entry(subject, new Counted(code, key, triple, summary)));
    }
  }

  /** Takes over the findings of an earlier version of the data, but for those that are outdated. */
  public void keep(Findings earlier, Predicate<Subject> isOutdated) {
    isRevised = true;
    earlier.entries.stream()
        .filter(entry -> !isOutdated.test(entry.subject()))
        .forEach(entries::add);
  }

  /** Takes over findings that were collected apart. */
  public void addAll(Findings others) {
    entries.addAll(others.entries);
  }

  /** What any finding is about, with repeats. */
  public Stream<Subject> subjects() {
    return entries.stream().map(Entry::subject);
  }

  /** What the conflicts are about, with repeats. */
  public Stream<Subject> subjectsOfConflicts() {
    return entries.stream()
        .filter(entry -> entry.finding() instanceof ExplainedConflict)
        .map(Entry::subject);
  }

  public List<ExplainedConflict> conflicts() {
    return conflicts(any -> true);
  }

  private List<ExplainedConflict> conflicts(Predicate<Object> isWanted) {
    return entries.stream()
        .filter(
            entry -> entry.finding() instanceof ExplainedConflict && isWanted.test(entry.finding()))
        .sorted(order())
        .map(entry -> (ExplainedConflict) entry.finding())
        .toList();
  }

  /** The conflicts that were not taken over from, or by, another version. */
  public List<ExplainedConflict> conflictsNotIn(Findings other) {
    Set<Object> known = new ReferenceOpenHashSet<>();
    other.entries.stream()
        .map(Entry::finding)
        .filter(ExplainedConflict.class::isInstance)
        .forEach(known::add);
    return conflicts(conflict -> !known.contains(conflict));
  }

  public List<Warning> warnings() {
    Comparator<Entry> order = order();
    List<Entry> told = new ArrayList<>();
    Map<Object, Entry> firsts = new LinkedHashMap<>();
    Map<Object, Integer> counts = new HashMap<>();
    for (Entry entry : entries) {
      if (entry.finding() instanceof Counted counted) {
        counts.merge(counted.key(), 1, Integer::sum);
        firsts.merge(counted.key(), entry, BinaryOperator.minBy(order));
      }
    }
    for (Entry entry : entries) {
      if (entry.finding() instanceof Warning) {
        told.add(entry);
      } else if (entry.finding() instanceof Counted counted
          && entry.equals(firsts.get(counted.key()))) {
        firsts.remove(counted.key());
        String message = counted.summary().of(graph, counts.getOrDefault(counted.key(), 0));
        told.add(
            new Entry(
                entry.subject(),
                new Warning(counted.code(), graph.location(counted.triple()) + ": " + message)));
      }
    }
    return told.stream().sorted(order).map(entry -> (Warning) entry.finding()).toList();
  }

  /** Some steps have an order of their own, which is kept as long as nothing is revised. */
  private Comparator<Entry> order() {
    Comparator<Subject> byName =
        Comparator.comparing(Subject::first, graph.terms()::compare)
            .thenComparing(Subject::second, graph.terms()::compare);
    return Comparator.comparing(
        Entry::subject,
        Comparator.comparing(Subject::step)
            .thenComparing(
                (a, b) -> isRevised || UNORDERED.contains(a.step()) ? byName.compare(a, b) : 0));
  }
}
