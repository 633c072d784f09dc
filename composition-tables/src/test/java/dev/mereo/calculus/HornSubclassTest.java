package dev.mereo.calculus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.mereo.calculus.internal.HornSubclass;
import dev.mereo.calculus.internal.Subalgebra;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HornSubclassTest {
  private static final List<Relation> ALL =
      IntStream.range(0, 256).mapToObj(code -> Relation.ofCode((byte) code)).toList();
  private static final List<Relation> MEMBERS =
      ALL.stream().filter(HornSubclass::contains).toList();

  @Test
  void has148MembersWithThoseOfGeoSparql() {
    assertThat(MEMBERS).hasSize(148).containsAll(Subalgebra.GEOSPARQL.members());
  }

  @Test
  void isClosed() {
    for (Relation first : MEMBERS) {
      assertThat(first.converse()).matches(HornSubclass::contains);
      assertThat(MEMBERS).allMatch(second -> HornSubclass.contains(first.intersect(second)));
      assertThat(MEMBERS).allMatch(second -> HornSubclass.contains(first.compose(second)));
    }
  }

  @Test
  void theApproximationIsTheTightestMemberAbove() {
    for (Relation relation : ALL) {
      assertThat(MEMBERS.stream().filter(relation::implies).reduce(Relation::intersect))
          .contains(HornSubclass.approximation(relation));
    }
  }

  /** Path consistency is a property of triangles, so this proves it for networks of any size. */
  @Test
  void refinementMakesAScenarioOfEveryPathConsistentTriangle() {
    List<Relation> satisfiable = MEMBERS.stream().filter(member -> !member.isEmpty()).toList();
    List<List<Relation>> broken = new ArrayList<>();
    int triangles = 0;
    for (Relation xy : satisfiable) {
      assertThat(refined(xy.converse())).isEqualTo(refined(xy).converse());
      assertThat(refined(xy).implies(xy)).isTrue();
      for (Relation yz : satisfiable) {
        Relation allowed = refined(xy).compose(refined(yz));
        for (Relation xz : satisfiable) {
          if (xz.implies(xy.compose(yz))
              && xy.implies(xz.compose(yz.converse()))
              && yz.implies(xy.converse().compose(xz))) {
            triangles++;
            if (!allowed.allows(HornSubclass.refine(xz))) {
              broken.add(List.of(xy, yz, xz));
            }
          }
        }
      }
    }
    assertThat(triangles).isGreaterThan(100_000);
    assertThat(broken).isEmpty();
  }

  @Test
  void refinesOnlySatisfiableMembers() {
    assertThatIllegalArgumentException().isThrownBy(() -> HornSubclass.refine(Relation.EMPTY));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> HornSubclass.refine(Relation.of(Rcc8.TPP, Rcc8.TPPI)));
  }

  private static Relation refined(Relation member) {
    return Relation.of(HornSubclass.refine(member));
  }
}
