package dev.mereo.calculus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.mereo.calculus.internal.Subalgebra;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The laws that the reasoner relies on, each checked on every combination of relations. */
class AlgebraTest {
  private static final List<Relation> ALL =
      IntStream.range(0, 256).mapToObj(code -> Relation.ofCode((byte) code)).toList();
  private static final List<Relation> D41 = Subalgebra.GEOSPARQL.members();

  private interface Law {
    boolean holds(Relation r, Relation s, Relation t);
  }

  private static final Law DISTRIBUTIVE =
      (r, s, t) ->
          s.contradicts(t)
              || (r.compose(s.intersect(t)) == r.compose(s).intersect(r.compose(t))
                  && s.intersect(t).compose(r) == s.compose(r).intersect(t.compose(r)));

  private static void assertLaw(List<Relation> relations, Law law) {
    for (Relation r : relations) {
      for (Relation s : relations) {
        for (Relation t : relations) {
          if (!law.holds(r, s, t)) {
            fail("fails for %s, %s, %s", r, s, t);
          }
        }
      }
    }
  }

  @Test
  void relationsAreSetsOfBaseRelations() {
    for (Relation r : ALL) {
      assertThat(Relation.of(r.bases().toArray(Rcc8[]::new))).isSameAs(r);
      assertThat(Relation.ofCode(r.code())).isSameAs(r);
      assertThat(r.isDefinite()).isEqualTo(r.bases().size() == 1);
      for (Relation s : ALL) {
        List<Rcc8> common = r.bases().stream().filter(s.bases()::contains).toList();
        assertThat(r.intersect(s).bases()).isEqualTo(common);
        assertThat(r.union(s).bases()).hasSize(r.bases().size() + s.bases().size() - common.size());
        assertThat(r.implies(s)).isEqualTo(common.equals(r.bases()));
        assertThat(r.contradicts(s)).isEqualTo(common.isEmpty());
      }
    }
    assertThat(Relation.of(Rcc8.EQ, Rcc8.TPPI)).hasToString("{TPPi, EQ}");
  }

  @Test
  void identityEmptyAndUniversalBehave() {
    for (Relation r : ALL) {
      assertThat(r.compose(Relation.IDENTITY)).isSameAs(r);
      assertThat(Relation.IDENTITY.compose(r)).isSameAs(r);
      assertThat(r.converse().converse()).isSameAs(r);
      assertThat(r.compose(Relation.EMPTY)).isSameAs(Relation.EMPTY);
      assertThat(r.compose(Relation.UNIVERSAL).isUniversal()).isEqualTo(!r.isEmpty());
    }
  }

  @Test
  void compositionIsAssociative() {
    assertLaw(ALL, (r, s, t) -> r.compose(s).compose(t) == r.compose(s.compose(t)));
  }

  @Test
  void compositionAndConverseDistributeOverUnion() {
    assertLaw(ALL, (r, s, t) -> r.compose(s.union(t)) == r.compose(s).union(r.compose(t)));
    assertLaw(ALL, (r, s, t) -> s.union(t).converse() == s.converse().union(t.converse()));
  }

  @Test
  void converseReversesComposition() {
    assertLaw(ALL, (r, s, t) -> r.compose(s).converse() == s.converse().compose(r.converse()));
  }

  @Test
  void aTriangleIsContradictoryFromEveryCornerOrFromNone() {
    assertLaw(
        ALL, (r, s, t) -> r.compose(s).contradicts(t) == r.converse().compose(t).contradicts(s));
  }

  @Test
  void thePropertiesGenerateAClosedSetOf41Relations() {
    assertThat(D41).hasSize(41).doesNotHaveDuplicates().contains(Relation.UNIVERSAL);
    assertLaw(
        D41,
        (r, s, t) ->
            D41.contains(r.converse())
                && D41.contains(r.compose(s))
                && (r.contradicts(s) || D41.contains(r.intersect(s))));
    assertThat(ALL.stream().filter(Subalgebra.GEOSPARQL::contains)).hasSameElementsAs(D41);
  }

  @Test
  void compositionDistributesOverIntersectionInThe41ButNotInGeneral() {
    assertLaw(D41, DISTRIBUTIVE);
    assertThat(
            DISTRIBUTIVE.holds(
                Relation.of(Rcc8.DC), Relation.of(Rcc8.EQ, Rcc8.EC), Relation.of(Rcc8.EQ, Rcc8.PO)))
        .isFalse();
  }

  @Test
  void relationsOfThe41ThatAgreeInPairsAgreeAsAWhole() {
    assertLaw(
        D41,
        (r, s, t) ->
            r.contradicts(s)
                || r.contradicts(t)
                || s.contradicts(t)
                || !r.intersect(s).contradicts(t));
  }

  /** Why a search for parts, wholes or neighbours may ignore every other path. */
  @Test
  void parthoodAndConnectionComeFromOnePathThatNeverLeavesThem() {
    for (TopologicalProperty property :
        List.of(
            TopologicalProperty.SF_WITHIN,
            TopologicalProperty.SF_CONTAINS,
            TopologicalProperty.SF_INTERSECTS)) {
      Relation bound = property.relation();
      assertLaw(D41, (r, s, t) -> !r.compose(s).implies(bound) || r.implies(bound));
      assertLaw(
          D41,
          (r, s, t) ->
              r.contradicts(s)
                  || !r.intersect(s).implies(bound)
                  || r.implies(bound)
                  || s.implies(bound));
    }
  }
}
