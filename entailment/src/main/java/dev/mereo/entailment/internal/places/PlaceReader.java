package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.data.Terms;
import dev.mereo.entailment.internal.places.GeometryLinks.GeometryLink;
import dev.mereo.entailment.internal.places.Places.Mark;
import dev.mereo.entailment.internal.places.Places.Tie;
import dev.mereo.entailment.internal.report.Count;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.report.Names;
import dev.mereo.entailment.internal.schema.DataVersion;
import dev.mereo.entailment.internal.schema.GeometryProperties;
import dev.mereo.entailment.internal.schema.Identities;
import dev.mereo.entailment.internal.schema.Statements;
import dev.mereo.geometry.internal.Shape;
import dev.mereo.reasoner.internal.PersistentTable;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out the shapes, kinds and ties of some places, and writes them to the tables. Those of any
 * other places are taken as they stand there.
 */
final class PlaceReader {
  private final Places places;
  private final DataVersion data;
  private final Corpus corpus;
  private final IntPredicate isInScope;
  private final Findings findings;
  private final GeometryLinks links;
  private final Drawings drawings;
  private final Declarations declarations;
  private final GeometryChoice choice;

  /** The drawing of each geometry, and of each feature that one stands for. */
  private final PersistentTable<Drawing> drawn;

  /** For each feature with its own literal as a label, the node that is made for that point. */
  private final Int2IntMap ownPoints = new Int2IntOpenHashMap();

  /** Takes a corpus, or a view of one, that describes whole groups which the tables lack. */
  PlaceReader(
      Places places, DataVersion data, Corpus corpus, IntPredicate isInScope, Findings findings) {
    this.places = places;
    this.data = data;
    this.corpus = corpus;
    this.isInScope = isInScope;
    this.findings = findings;
    GeometryProperties properties = data.ontology().geometries();
    links = new GeometryLinks(corpus, properties);
    drawings = new Drawings(corpus, properties, links, data.how(), places.planes, findings);
    declarations = new Declarations(corpus, data.ontology().properties(), drawings, isInScope);
    choice =
        new GeometryChoice(corpus, links, drawings, declarations, data.how().tolerance(), findings);
    drawn = drawnPlaces();
  }

  /** Takes at least the statements about those places whose kinds can rest on any. */
  void read(IntList statements) {
    places.planes = drawings.planes();
    drawings.forEachPlane((plane, geometry) -> places.planeOf.put(geometry, plane));
    drawings.unplaced().forEach(drawing -> places.marked(Mark.UNPLACED).set(drawing.geometry()));
    BitSet candidates = labelCandidates();
    LabelPoints labels =
        new LabelPoints(
            data.statements(),
            statements,
            candidates,
            declaredExtents(candidates),
            place -> isInScope.test(place) ? firstKind(place) : places.firstKind(place),
            place -> isInScope.test(place) ? shape(drawn.get(place)) : places.firstShape(place));
    labels.labels().stream().forEach(feature -> detach(feature, labels));
    settleKinds(labels, statements);
    places.shapes.add(drawn);
    tie(labels);
    ownPoints.values().forEach(drawn::remove);
    new Attributes(corpus, drawn, data.how().tolerance(), findings).check(declarations);
    BitSet empty = new BitSet();
    drawn.forEach(
        (drawing, place) -> {
          if (drawing.literal().shape().isEmpty()) {
            empty.set(place);
          }
        });
    // A place that statements relate has points, so its empty literal is only a placeholder.
    places.geometries.add(
        links,
        drawings,
        choice,
        place ->
            labels.labels().get(place)
                || (empty.get(place) && places.marked(Mark.MENTIONED).get(place)));
    markStanding(empty);
    markUnsettled(labels, statements, empty);
  }

  private void markStanding(BitSet empty) {
    BitSet standing = places.marked(Mark.STANDING);
    BitSet features = places.marked(Mark.FEATURE);
    forEachDescribed(
        place -> {
          boolean isFeature =
              links.owner(place) == Terms.NONE
                  && (places.shapes.has(place) || choice.chosen().has(place));
          if (isFeature) {
            features.set(place);
          }
          if (isFeature || places.shapes.has(place)) {
            standing.set(place);
          }
        });
    places.newTies.forEach(
        tie -> IntStream.of(tie.geometry(), tie.feature()).forEach(standing::set));
    standing.andNot(empty);
    ownPoints.values().forEach(standing::clear);
  }

  private void markUnsettled(LabelPoints labels, IntList among, BitSet empty) {
    Statements statements = data.statements();
    BitSet unsettled = places.marked(Mark.UNSETTLED);
    IntStream crossing =
        statements
            .saying(sense -> sense.is(TopologicalProperty.SF_CROSSES), among)
            .flatMap(s -> IntStream.of(statements.subject(s), statements.object(s)));
    Stream.of(
            crossing,
            labels.points().stream(),
            choice.withoutExtent().intStream(),
            declarations.terms().intStream())
        .flatMapToInt(Function.identity())
        .filter(place -> isInScope.test(place) && places.kinds.evidence(place).isEmpty())
        .forEach(unsettled::set);
    unsettled.or(labels.labels());
    unsettled.or(empty);
    labels.points().stream().filter(isInScope).forEach(places.marked(Mark.LABEL_CANDIDATE)::set);
  }

  private PersistentTable<Drawing> drawnPlaces() {
    PersistentTable<Drawing> all = drawings.usable().fork();
    choice
        .chosen()
        .forEach(
            (link, feature) -> {
              Drawing drawing = drawings.usable().get(link.geometry());
              if (drawing != null && drawing.geometry() != feature) {
                all.put(feature, drawing.through(link.triples()));
              }
            });
    return all;
  }

  /** Visits once each place that has a drawing, or a geometry that stands for it. */
  private void forEachDescribed(IntConsumer visitor) {
    drawn.forEach((drawing, place) -> visitor.accept(place));
    choice
        .chosen()
        .forEach(
            (link, feature) -> {
              if (!drawn.has(feature)) {
                visitor.accept(feature);
              }
            });
  }

  private static Optional<Shape> shape(@Nullable Drawing drawing) {
    return drawing == null ? Optional.empty() : drawing.literal().shape();
  }

  /** The declaration of a place, or else that of the geometry that stands for it. */
  private Optional<Declarations.Declaration> declared(int place) {
    GeometryLink link = declarations.terms().isEmpty() ? null : choice.chosen().get(place);
    if (link == null || !declarations.of(place).isEmpty()) {
      return declarations.strongest(place);
    }
    return declarations
        .strongest(link.geometry())
        .map(declaration -> declaration.through(link.triples()));
  }

  /** The kind of a place by its geometry or declaration alone. */
  private Optional<Kind> firstKind(int place) {
    Optional<Shape> shape = shape(drawn.get(place));
    return shape.isPresent()
        ? shape.map(Shape::kind)
        : declared(place).map(Declarations.Declaration::kind);
  }

  /** The features, as opposed to geometries, that a point stands for. */
  private BitSet labelCandidates() {
    BitSet candidates = new BitSet();
    forEachDescribed(
        place -> {
          if (links.owner(place) == Terms.NONE
              && declarations.dimension(place) != 0
              && firstKind(place).filter(Kind.POINT::hasDimensionOf).isPresent()) {
            candidates.set(place);
          }
        });
    return candidates;
  }

  /** A dimension says so, or a partition, or another name of the feature that has another point. */
  private BitSet declaredExtents(BitSet candidates) {
    BitSet features = new BitSet();
    candidates.stream()
        .filter(
            feature ->
                (declarations.dimension(feature) > 0 && geometryOf(feature) != feature)
                    || data.ontology().isMember(feature))
        .forEach(features::set);
    Identities identities = data.ontology().identities();
    Int2ObjectMap<Shape> points = new Int2ObjectOpenHashMap<>();
    BitSet scattered = new BitSet();
    for (int feature : candidates.stream().filter(identities::isLinked).toArray()) {
      int thing = identities.thing(feature);
      shape(drawn.get(feature))
          .filter(own -> points.computeIfAbsent(thing, unused -> own).relate(own).base() != Rcc8.EQ)
          .ifPresent(unused -> scattered.set(thing));
    }
    candidates.stream().filter(f -> scattered.get(identities.thing(f))).forEach(features::set);
    return features;
  }

  private int geometryOf(int feature) {
    GeometryLink link = choice.chosen().get(feature);
    return link == null ? feature : link.geometry();
  }

  private void detach(int feature, LabelPoints labels) {
    places.labels.put(
        feature,
        new Places.Label(
            firstKind(feature),
            shape(drawn.get(feature)),
            labels.isExtended(feature),
            labels.round(feature)));
    Drawing drawing = drawn.get(feature);
    drawn.remove(feature);
    if (drawing != null && drawing.geometry() == feature) {
      int point =
          corpus.addAuxiliary(
              "the point of " + new Names(corpus, IntStream.empty()).of(feature), feature);
      ownPoints.put(feature, point);
      drawn.put(point, drawing);
    }
  }

  private void settleKinds(LabelPoints labels, IntList statements) {
    Kinds kinds = places.kinds;
    choice.withoutExtent().forEach(feature -> kinds.set(feature, Kind.ANY, IntList.of()));
    declarations.terms().forEach(place -> kinds.set(place, Kind.ANY, IntList.of()));
    IntConsumer declare =
        place ->
            declared(place)
                .ifPresent(
                    declaration -> kinds.set(place, declaration.kind(), declaration.triples()));
    declarations.terms().forEach(declare);
    choice.chosen().forEach((link, feature) -> declare.accept(feature));
    drawn.forEach(
        (drawing, place) -> {
          if (drawing.literal().shape().isPresent()) {
            kinds.set(place, drawing.literal().shape().get().kind(), drawing.triples());
          }
        });
    for (int feature :
        labels.labels().stream().filter(f -> declarations.dimension(f) < 1).toArray()) {
      if (labels.isExtended(feature)) {
        kinds.forget(feature);
      } else {
        kinds.set(feature, Kind.ANY, IntList.of());
      }
    }
    new KindInference(kinds, data.statements(), isInScope)
        .run(
            statements,
            choice
                .chosen()
                .keys()
                .intStream()
                .filter(feature -> !labels.labels().get(feature))
                .filter(f -> kinds.known(f) == null || kinds.known(geometryOf(f)) == null)
                .mapToObj(feature -> new int[] {feature, geometryOf(feature)})
                .toList());
  }

  private void tie(LabelPoints labels) {
    int[] labelled = labels.labels().stream().toArray();
    IntArrays.mergeSort(labelled, corpus.terms()::compare);
    for (int feature : labelled) {
      int point = ownPoints.getOrDefault(feature, geometryOf(feature));
      TopologicalProperty lies =
          places.kinds.of(feature) == Kind.REGION
              ? TopologicalProperty.SF_WITHIN
              : TopologicalProperty.SF_INTERSECTS;
      GeometryLink link = choice.chosen().get(feature);
      IntList triples =
          new IntArrayList(link == null ? places.kinds.evidence(point) : link.triples());
      triples.addAll(labels.cause(feature));
      add(new Tie(point, lies, feature, triples));
      findings
          .about(Findings.Step.LABEL_POINT, feature)
          .count(
              "label-point", Findings.Step.LABEL_POINT, triples.getInt(0), labelWarning(feature));
    }
    IntList unshaped = choice.chosen().keys();
    unshaped.removeIf(feature -> labels.labels().get(feature) || places.shapes.has(feature));
    unshaped.sort(corpus.terms()::compare);
    for (int feature : unshaped) {
      GeometryLink link = Objects.requireNonNull(choice.chosen().get(feature));
      Kind kind = places.kinds.of(link.geometry());
      if (!places.shapes.has(link.geometry())
          && kind.canHave(TopologicalProperty.SF_EQUALS, places.kinds.of(feature))) {
        add(new Tie(link.geometry(), TopologicalProperty.SF_EQUALS, feature, link.triples()));
      }
    }
  }

  private static Findings.Summary labelWarning(int feature) {
    return (corpus, count) ->
        "%s needs an extent, so its point is read as a label that lies in it (%s in all)"
            .formatted(Names.full(corpus, feature), Count.of(count, "such feature"));
  }

  private void add(Tie tie) {
    places.ties.put(tie.feature(), tie);
    places.newTies.add(tie);
  }
}
