package dev.mereo.entailment.internal.data;

import dev.mereo.reasoner.internal.collect.PersistentTable;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.BitSet;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Numbers the IRIs and blank nodes of the data from zero. */
public final class TermDictionary {
  /** Stands for a term that does not occur. */
  public static final int NONE = -1;

  /** Before the IRI of a predicate, it makes one that holds where that one does not. */
  private static final String NOT = "not ";

  private static final String BLANK = "_:";
  private static final Pattern SCOPE = Pattern.compile(" \\+?(\\d{1,9})$");

  /** Those of the first encoded graph. No fork changes them. */
  private final Object2IntOpenHashMap<String> numbers;

  /** Where this instance adds: the same map, or in a fork another. */
  private final Object2IntOpenHashMap<String> latest;

  private final PersistentTable<String> keys;
  private final BitSet forgotten = new BitSet();
  private final boolean isFork;
  private int size;

  TermDictionary() {
    numbers = new Object2IntOpenHashMap<>();
    numbers.defaultReturnValue(NONE);
    latest = numbers;
    keys = new PersistentTable<>();
    isFork = false;
  }

  private TermDictionary(TermDictionary original) {
    numbers = original.numbers;
    latest = original.isFork ? original.latest.clone() : new Object2IntOpenHashMap<>();
    latest.defaultReturnValue(NONE);
    keys = original.keys.fork();
    forgotten.or(original.forgotten);
    isFork = true;
    size = original.size;
  }

  TermDictionary fork() {
    return new TermDictionary(this);
  }

  /** A blank node that is distinct from those of other scopes and remembers its written label. */
  public static Node blank(String label, int scope) {
    return NodeFactory.createBlankNode(label + " " + scope);
  }

  /** A blank node that has no label, and so is distinct from all that do. */
  public static Node unlabelled(int number, int scope) {
    return NodeFactory.createBlankNode("anon" + number + " +" + scope);
  }

  /** Zero for a blank node that no file of ours made. */
  int scope(int blankNode) {
    Matcher scope = SCOPE.matcher(key(blankNode));
    return scope.find() ? Integer.parseInt(scope.group(1)) : 0;
  }

  public static boolean isTerm(Node node) {
    return node.isURI() || node.isBlank();
  }

  private static String key(Node node) {
    return node.isURI() ? node.getURI() : BLANK + node.getBlankNodeLabel();
  }

  private String key(int term) {
    return Objects.requireNonNull(keys.get(term));
  }

  int add(Node node) {
    String key = key(node);
    int number = isFork ? numbers.getInt(key) : NONE;
    number = number == NONE ? latest.putIfAbsent(key, size) : number;
    if (number == NONE) {
      keys.put(size, key);
      return size++;
    }
    if (forgotten.get(number)) {
      forgotten.clear(number);
    }
    return number;
  }

  /** Hides a term until it is added again. It keeps its number. */
  void forget(int term) {
    forgotten.set(term);
  }

  /** One more than the highest number. */
  public int size() {
    return size;
  }

  /** The terms that are not forgotten. */
  public IntStream all() {
    return IntStream.range(0, size).filter(term -> !forgotten.get(term));
  }

  /** The number of an IRI, or {@link #NONE}. */
  public int find(String iri) {
    int number = numbers.getInt(iri);
    number = number == NONE && isFork ? latest.getInt(iri) : number;
    return number != NONE && forgotten.get(number) ? NONE : number;
  }

  /** The number of a node, or {@link #NONE}. */
  public int find(Node node) {
    return isTerm(node) ? find(key(node)) : NONE;
  }

  /** The negation of a predicate. It is no valid IRI, and so no predicate of the data. */
  public static Node negated(Node predicate) {
    return NodeFactory.createURI(NOT + key(predicate));
  }

  /** The predicate that a term negates, or else the term. */
  public int affirmed(int term) {
    String key = key(term);
    int affirmed = key.startsWith(NOT) ? find(key.substring(NOT.length())) : NONE;
    return affirmed == NONE ? term : affirmed;
  }

  public boolean isBlank(int term) {
    return key(term).startsWith(BLANK);
  }

  /** The full IRI, or the blank node as its file writes it. */
  public String text(int term) {
    String key = key(term);
    return isBlank(term) ? SCOPE.matcher(key).replaceFirst("") : key;
  }

  public Node node(int term) {
    String key = key(term);
    return isBlank(term)
        ? NodeFactory.createBlankNode(key.substring(BLANK.length()))
        : NodeFactory.createURI(key);
  }

  /** The same order as of terms, for nodes that need not be among them. */
  public static int compare(Node first, Node second) {
    return key(first).compareTo(key(second));
  }

  /** Orders terms by name, and so independently of where they first occur. */
  public int compare(int first, int second) {
    return first == second ? 0 : key(first).compareTo(key(second));
  }
}
