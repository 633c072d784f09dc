package dev.mereo.entailment.internal.data;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Stores triples of term numbers, with their files and lines, numbered in the order they were read.
 * A negative object stands for a literal. A triple that is hidden keeps its number, and no search
 * finds it.
 */
public final class TripleTable {
  /** The line of a triple in a syntax whose parser gives none. */
  public static final int NO_LINE = 0;

  private final IntColumn subjects;
  private final IntColumn predicates;
  private final IntColumn objects;
  private final IntColumn lines;
  private final IntColumn firstTriples;
  private final List<SourceFile> sources;
  private final BitSet hidden;
  private final Int2IntOpenHashMap linkCounts;

  /** The triples that a view is confined to. */
  private final @Nullable IntList only;

  /** There is none for as long as the first triples are being added. */
  private @Nullable IncidenceIndex incidence;

  TripleTable() {
    subjects = new IntColumn();
    predicates = new IntColumn();
    objects = new IntColumn();
    lines = new IntColumn();
    firstTriples = new IntColumn();
    sources = new ArrayList<>();
    hidden = new BitSet();
    linkCounts = new Int2IntOpenHashMap();
    only = null;
  }

  /** A fork, or a view in which {@link #withPredicates} finds only some triples. */
  private TripleTable(TripleTable all, @Nullable IntList only) {
    UnaryOperator<IntColumn> share = only == null ? IntColumn::fork : column -> column;
    subjects = share.apply(all.subjects);
    predicates = share.apply(all.predicates);
    objects = share.apply(all.objects);
    lines = share.apply(all.lines);
    firstTriples = share.apply(all.firstTriples);
    sources = only == null ? new ArrayList<>(all.sources) : all.sources;
    hidden = only == null ? (BitSet) all.hidden.clone() : all.hidden;
    linkCounts = only == null ? all.linkCounts.clone() : all.linkCounts;
    incidence = only == null ? all.incidence().fork() : all.incidence();
    this.only = only;
  }

  TripleTable fork() {
    return new TripleTable(this, null);
  }

  /** Takes the triples in ascending order. */
  TripleTable view(IntList some) {
    return new TripleTable(this, some);
  }

  private synchronized IncidenceIndex incidence() {
    if (incidence == null) {
      incidence = new IncidenceIndex(size(), subjects::get, objects::get);
    }
    return incidence;
  }

  /** Builds now the index that the first change would. */
  public void prepareToRevise() {
    incidence().prepare();
  }

  /** Makes the given source that of the triples added from now on. */
  void begin(SourceFile source) {
    if (sources.isEmpty() || !sources.get(sources.size() - 1).equals(source)) {
      firstTriples.add(size());
      sources.add(source);
    }
  }

  void replace(SourceFile before, SourceFile after) {
    sources.replaceAll(source -> source.equals(before) ? after : source);
  }

  void add(int subject, int predicate, int object, long line) {
    if (incidence != null) {
      incidence.add(size(), subject, object);
    }
    subjects.add(subject);
    predicates.add(predicate);
    objects.add(object);
    lines.add(line < 1 || line > Integer.MAX_VALUE ? NO_LINE : (int) line);
    if (object >= 0) {
      linkCounts.addTo(predicate, 1);
    }
  }

  void hide(int triple) {
    if (!hidden.get(triple) && !hasLiteral(triple)) {
      linkCounts.addTo(predicate(triple), -1);
    }
    hidden.set(triple);
  }

  /** How many triples between two terms have each predicate. The caller may change the map. */
  public Int2IntMap countLinks() {
    Int2IntMap counts = linkCounts.clone();
    counts.values().removeIf(count -> count == 0);
    return counts;
  }

  /** One more than the highest number. */
  public int size() {
    return subjects.size();
  }

  public boolean isHidden(int triple) {
    return hidden.get(triple);
  }

  /** The triples that are not hidden. */
  public IntStream all() {
    return IntStream.range(0, size()).filter(triple -> !hidden.get(triple));
  }

  /** The triples that this fork has hidden or added, and not both. */
  IntList changedSince(TripleTable before) {
    BitSet changed = (BitSet) before.hidden.clone();
    changed.set(before.size(), size());
    changed.xor(hidden);
    return IntArrayList.toList(changed.stream());
  }

  /** The triples that have the term for their subject or object, in ascending order. */
  public IntStream at(int term) {
    return incidence().at(term).filter(triple -> !hidden.get(triple));
  }

  /** The triple and its repeats, as far as they are not hidden, for ends that are both terms. */
  public IntStream matching(int subject, int predicate, int object) {
    return at(subject)
        .filter(t -> object(t) == object && subject(t) == subject && predicate(t) == predicate);
  }

  public int subject(int triple) {
    return subjects.get(triple);
  }

  public int predicate(int triple) {
    return predicates.get(triple);
  }

  public int object(int triple) {
    return objects.get(triple);
  }

  /** The object, given the subject, or the subject, given the object. */
  public int otherEnd(int triple, int end) {
    return subject(triple) == end ? object(triple) : subject(triple);
  }

  public boolean hasLiteral(int triple) {
    return object(triple) < 0;
  }

  /**
   * The triples that have one of the predicates, and a literal or else a resource as the object.
   */
  public IntList withPredicates(IntSet wanted, boolean withLiteral) {
    BitSet isWanted = new BitSet();
    wanted.intStream().filter(predicate -> predicate != TermDictionary.NONE).forEach(isWanted::set);
    IntList result = new IntArrayList();
    int count = isWanted.isEmpty() ? 0 : only == null ? size() : only.size();
    for (int i = 0; i < count; i++) {
      int triple = only == null ? i : only.getInt(i);
      if (isWanted.get(predicate(triple))
          && hasLiteral(triple) == withLiteral
          && !hidden.get(triple)) {
        result.add(triple);
      }
    }
    return result;
  }

  public int line(int triple) {
    return lines.get(triple);
  }

  public SourceFile source(int triple) {
    int low = 0;
    int high = sources.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (firstTriples.get(middle) <= triple) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return sources.get(low);
  }
}
