package dev.mereo.entailment.internal.data;

import dev.mereo.Warning;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.geometry.internal.io.Serialisation;
import dev.mereo.reasoner.internal.collect.PersistentTable;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/**
 * Stores the triples of the data as one graph of numbered terms. {@link EncodedGraphLoader} reads
 * one from a feed, and an {@link EncodedGraphEdit} makes a later version.
 *
 * <p>Every triple between two resources is kept, in 16 bytes, because a later line may make its
 * predicate topological. Of the literals, only labels and those that may describe a geometry are
 * kept.
 */
public final class EncodedGraph {
  static {
    JenaSystem.init();
  }

  /** The namespace of the properties of a measurement. */
  public static final String QUDT = "http://qudt.org/schema/qudt/";

  /** The namespaces of the classes of geometries. */
  public static final List<String> GEOMETRY_TYPES =
      List.of("http://www.opengis.net/ont/sf#", "http://www.opengis.net/ont/gml#");

  /** How often a predicate has a literal as its object, and where it first does. */
  public record LiteralUse(int count, String firstLocation) {}

  /** A triple that the data gives in another form: where, and by which triples. */
  public record Quotation(Triple triple, SourceFile source, long line, List<Triple> stated) {}

  /** A warning, and the term from which it was spelled out, if any. */
  private record Note(int term, Warning warning) {}

  private final TermDictionary terms;
  private final TermLabels labels;
  private final TripleTable triples;

  /** By triple. */
  private final PersistentTable<Node> literals;

  /** For each triple that is spelled out, the ones that state it. */
  private final PersistentTable<List<Triple>> origins;

  private final BitSet predicates = new BitSet();
  private final Int2ObjectMap<LiteralUse> literalUses = new Int2ObjectOpenHashMap<>();
  private final List<Quotation> quotations;
  private final List<Note> notes;
  private final List<SourceFile> files = new ArrayList<>();
  private final Predicate<String> keepsLiteralsOf;
  private final DerivedTripleOrigins premises;
  private Prefixes prefixes = new Prefixes();
  private SourceFile source = new SourceFile("", new Prefixes());
  private int firstDerived = Integer.MAX_VALUE;
  private long literalLength;

  /** An empty one, which also keeps the literals of the predicates that pass the test. */
  EncodedGraph(Predicate<String> keepsLiteralsOf) {
    this.keepsLiteralsOf = keepsLiteralsOf;
    terms = new TermDictionary();
    labels = new TermLabels();
    triples = new TripleTable();
    literals = new PersistentTable<>();
    origins = new PersistentTable<>();
    quotations = new ArrayList<>();
    notes = new ArrayList<>();
    premises = new DerivedTripleOrigins();
  }

  private EncodedGraph(EncodedGraph whole, @Nullable IntList only) {
    boolean isFork = only == null;
    terms = isFork ? whole.terms.fork() : whole.terms;
    labels = isFork ? whole.labels.fork() : whole.labels;
    triples = only == null ? whole.triples.fork() : whole.triples.view(only);
    literals = isFork ? whole.literals.fork() : whole.literals;
    origins = isFork ? whole.origins.fork() : whole.origins;
    notes = isFork ? new ArrayList<>(whole.notes) : whole.notes;
    quotations = whole.quotations;
    premises = whole.premises;
    prefixes = whole.prefixes;
    predicates.or(whole.predicates);
    literalUses.putAll(whole.literalUses);
    files.addAll(whole.files);
    keepsLiteralsOf = whole.keepsLiteralsOf;
    literalLength = whole.literalLength;
  }

  /** Just some axioms, for data that has the given predicates and is not read. */
  public static EncodedGraph ofAxioms(List<Triple> axioms, Collection<Node> predicates) {
    EncodedGraph graph = new EncodedGraph(predicate -> false);
    graph.begin("axioms", /* isDerived= */ false);
    axioms.stream()
        .filter(EncodedGraph::admits)
        .forEach(axiom -> graph.add(axiom, TripleTable.NO_LINE));
    predicates.forEach(predicate -> graph.predicates.set(graph.terms.add(predicate)));
    return graph;
  }

  /** A graph in memory may hold anything in any position. */
  static boolean admits(Triple triple) {
    return TermDictionary.isTerm(triple.getSubject()) && triple.getPredicate().isURI();
  }

  /** A copy for an {@link EncodedGraphEdit}. Every term and triple keeps its number. */
  EncodedGraph fork() {
    return new EncodedGraph(this, null);
  }

  /** A view in which a search by predicates finds only some triples. */
  public EncodedGraph among(IntCollection some) {
    return new EncodedGraph(this, IntArrayList.toList(some.intStream().sorted()));
  }

  void begin(String name, boolean isDerived) {
    source = new SourceFile(name, new Prefixes());
    files.add(source);
    triples.begin(source);
    firstDerived = isDerived ? Math.min(firstDerived, triples.size()) : firstDerived;
  }

  void addPrefix(String prefix, String namespace) {
    source.prefixes().add(prefix, namespace);
    prefixes.add(prefix, namespace);
  }

  void replacePrefixes(Map<String, String> declarations) {
    if (files.size() == 1 && !prefixes.unambiguous().equals(declarations)) {
      prefixes = new Prefixes();
      declarations.forEach(prefixes::add);
      SourceFile renamed = new SourceFile(files.get(0).name(), prefixes);
      triples.replace(files.set(0, renamed), renamed);
    }
  }

  /** Adds a triple to the first source. */
  void state(Triple triple) {
    source = files.get(0);
    triples.begin(source);
    add(triple, TripleTable.NO_LINE);
  }

  /** Adds a triple that the data states in another form. */
  public void spellOut(Quotation quotation) {
    source = quotation.source();
    triples.begin(source);
    origins.put(triples.size(), quotation.stated());
    add(quotation.triple(), quotation.line());
  }

  /** A triple as some others give it, at the line of the first of those. */
  public Quotation quote(Triple triple, int... stated) {
    return new Quotation(
        triple,
        triples.source(stated[0]),
        triples.line(stated[0]),
        Arrays.stream(stated).mapToObj(this::triple).toList());
  }

  public DerivedTripleOrigins premises() {
    return premises;
  }

  public void warn(Warning warning) {
    warn(TermDictionary.NONE, warning);
  }

  /** Adds a warning that holds for as long as what is spelled out about a term does. */
  public void warn(int term, Warning warning) {
    notes.add(new Note(term, warning));
  }

  IntStream warnedOf() {
    return notes.stream().mapToInt(Note::term).filter(term -> term != TermDictionary.NONE);
  }

  void retractWarnings(int term) {
    notes.removeIf(note -> note.term() == term);
  }

  public boolean isDerivedByRule(int triple) {
    return triple >= firstDerived && isStated(triple);
  }

  /** Whether the data has the triple as it stands, and not in another form. */
  public boolean isStated(int triple) {
    return origins.get(triple) == null;
  }

  /** The triples that state one in another form, if any do. */
  List<Triple> origin(int triple) {
    return origins.getOrDefault(triple, List.of());
  }

  void add(Triple triple, long line) {
    int subject = terms.add(triple.getSubject());
    int predicate = terms.add(triple.getPredicate());
    predicates.set(predicate);
    Node object = triple.getObject();
    if (TermDictionary.isTerm(object)) {
      triples.add(subject, predicate, terms.add(object), line);
      return;
    }
    if (object.isLiteral() && triple.getPredicate().equals(RDFS.Nodes.label)) {
      labels.offer(subject, object);
    } else if (object.isLiteral() && mayDescribeGeometry(triple.getPredicate().getURI(), object)) {
      literals.put(triples.size(), object);
      literalLength += object.getLiteralLexicalForm().length();
      triples.add(subject, predicate, TermDictionary.NONE, line);
    } else if (object.isTripleTerm() && triple.getPredicate().equals(RDF.Nodes.reifies)) {
      quotations.add(new Quotation(object.getTriple(), source, line, List.of(triple)));
    }
    LiteralUse use = literalUses.get(predicate);
    literalUses.put(
        predicate,
        use == null
            ? new LiteralUse(1, LocatedTriple.location(source.name(), line))
            : new LiteralUse(use.count() + 1, use.firstLocation()));
  }

  void countLiterals(int predicate, IntUnaryOperator change) {
    LiteralUse use = literalUses.getOrDefault(predicate, new LiteralUse(0, files.get(0).name()));
    literalUses.put(predicate, new LiteralUse(change.applyAsInt(use.count()), use.firstLocation()));
  }

  boolean keepsAllLiteralsOf(String predicate) {
    return predicate.startsWith(TopologicalProperty.NAMESPACE)
        || predicate.startsWith(QUDT)
        || keepsLiteralsOf.test(predicate);
  }

  private boolean mayDescribeGeometry(String predicate, Node literal) {
    return keepsAllLiteralsOf(predicate)
        || literal.getLiteralDatatypeURI().startsWith(TopologicalProperty.NAMESPACE)
        || Serialisation.guess(literal.getLiteralLexicalForm()).isPresent();
  }

  /** Adds a labelled term that the data lacks, for something that belongs to one of its terms. */
  public int addAuxiliary(String label, int owner) {
    int term =
        terms.add(
            TermDictionary.blank(
                "point of " + shorten(owner), terms.isBlank(owner) ? terms.scope(owner) : 0));
    labels.clear(term);
    labels.offer(term, NodeFactory.createLiteralString(label));
    return term;
  }

  /** The terms that some triple has for its predicate. */
  public IntStream predicates() {
    return predicates.stream();
  }

  boolean isPredicate(int term) {
    return predicates.get(term);
  }

  void forgetPredicate(int term) {
    predicates.clear(term);
    literalUses.remove(term);
  }

  public List<Quotation> quotations() {
    return Collections.unmodifiableList(quotations);
  }

  /** The object of a triple that has a literal. */
  public Node literal(int triple) {
    return Objects.requireNonNull(literals.get(triple));
  }

  /** As {@link TripleTable#withPredicates}, but by name and without repeats. */
  public IntList sortedTriples(IntSet predicates, boolean withLiteral) {
    return new TripleOrder(this).byName(triples.withPredicates(predicates, withLiteral));
  }

  /** The same with the subjects by number, which for very many is much the quicker. */
  public IntList groupedTriples(IntSet predicates, boolean withLiteral) {
    return new TripleOrder(this).bySubject(triples.withPredicates(predicates, withLiteral));
  }

  /** Roughly the memory that it and its geometries take, in triples. Hidden ones count too. */
  public long weight() {
    return triples.size() + literalLength / Long.SIZE;
  }

  public TermDictionary terms() {
    return terms;
  }

  public TripleTable triples() {
    return triples;
  }

  public TermLabels labels() {
    return labels;
  }

  /** The prefixes of all files together. */
  public Prefixes prefixes() {
    return prefixes;
  }

  public Optional<LiteralUse> literalUse(int predicate) {
    return Optional.ofNullable(literalUses.get(predicate)).filter(use -> use.count() > 0);
  }

  /** What the parsers accepted with misgivings. */
  public List<Warning> warnings() {
    return notes.stream().map(Note::warning).toList();
  }

  /** Orders triples by the names of their terms, and equal ones by where they stand. */
  public int compare(int first, int second) {
    return new TripleOrder(this).compare(first, second);
  }

  /** The file of a triple and, where it is known, its line. */
  public String location(int triple) {
    return LocatedTriple.location(triples.source(triple).name(), triples.line(triple));
  }

  public List<LocatedTriple> statements(IntCollection some) {
    return premises.addedTo(some).intStream().mapToObj(this::statement).toList();
  }

  public Triple triple(int triple) {
    return Triple.create(
        terms.node(triples.subject(triple)),
        terms.node(triples.predicate(triple)),
        triples.hasLiteral(triple) ? literal(triple) : terms.node(triples.object(triple)));
  }

  public LocatedTriple statement(int triple) {
    List<Triple> stated = isStated(triple) ? List.of(triple(triple)) : origin(triple);
    return new TripleFormatter(this, triples.source(triple)).statement(triple, stated);
  }

  /** The file that a blank node belongs to. */
  public String fileOf(int blankNode) {
    return files.get(Math.min(terms.scope(blankNode), files.size() - 1)).name();
  }

  /** A term as Turtle would write it with the data's prefixes. */
  public String shorten(int term) {
    String text = terms.text(term);
    return terms.isBlank(term) ? text : prefixes.shorten(text).orElse("<" + text + ">");
  }

  /**
   * The terms that an IRI, bare or in angle brackets, a prefixed name or a blank node's label may
   * stand for.
   */
  public List<Integer> resolve(String name) {
    if (name.startsWith("_:")) {
      return terms.all().filter(term -> terms.text(term).equals(name)).boxed().toList();
    }
    return Stream.concat(Stream.of(name), prefixes.iris(name).stream())
        .distinct()
        .map(terms::find)
        .filter(term -> term != TermDictionary.NONE)
        .toList();
  }
}
