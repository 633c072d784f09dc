package dev.mereo.rif.internal;

import static dev.mereo.rif.internal.Rules.EX;
import static dev.mereo.rif.internal.Rules.derive;
import static dev.mereo.rif.internal.Rules.graph;
import static dev.mereo.rif.internal.Rules.rules;
import static dev.mereo.rif.internal.Rules.triples;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.rif.internal.syntax.RifException;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What follows from rules and a few triples. */
class DeriveTest {
  private static final String TRANSITIVE =
      "Forall ?x ?y ?z (?x[ex:p->?z] :- And(?x[ex:p->?y] ?y[ex:p->?z]))";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ex:a[ex:p->1 ex:q->"x"@en] ex:a # ex:C | :z :z :z | :a :p 1; :q "x"@en; a :C
          ?x # ex:C :- Or(?x # ex:A ?x # ex:B) | :a a :A . :b a :B . :d a :D | :a a :C . :b a :C
          ?x # ex:C :- Or(?x # ex:A And(?x # ex:B Or())) | :a a :A . :b a :B | :a a :C
          And(?x # ex:B ?x[ex:p->?x]) :- ?x # ex:A | :a a :A | :a a :B; :p :a
          ?x # ex:C :- And(Exists ?y (?x[ex:p->?y]) Exists ?y (?x[ex:q->?y])) | :a :p 1; :q 2 | :a a :C
          ?x # ex:C :- And(?x # ex:A Exists ?x (?x # ex:B)) | :a a :A . :b a :B | :a a :C
          ?x # ex:C :- ?x[ex:p->?x] | :a :p :a . :b :p :a | :a a :C
          ?x[?y->ex:c] :- ?x[?y->ex:b] | :a :p :b; :q :b | :a :p :c; :q :c
          ?x[ex:q->External(ex:half(?y))] :- ?x[ex:p->?y] | :a :p 4 . :b :p 3 . :c :p "x" | :a :q 2
          ?x # ex:C :- And(External(ex:half(?y)) ?x[ex:p->?y]) | :a :p 4 . :b :p 0 . :c :p 1 | :a a :C
          ?x[ex:q->?y ex:r->External(ex:half(?y))] :- ?x[ex:p->?y] | :a :p 3 | :a :q 3
          ?x # ex:C :- And(?x[ex:p->?y ex:q->External(ex:half(?y))]) | :a :p 4; :q 2 . :b :p 4; :q 3 | :a a :C
          ?x # ex:C :- ?x[ex:p->7] | :a :p "07"^^xs:int . :b :p 7.0 . :c :p 7e0 . :d :p "7" | :a a :C . :b a :C
          ?x # ex:C :- ?x[ex:p->?y ex:q->?y] | :a :p true; :q "1"^^xs:boolean . :b :p 1; :q true | :a a :C
          ?x # ex:C :- ?x[ex:p->"en"] | :a :p "en"^^xs:language . :b :p "en"@en | :a a :C
          ?x # ex:C :- ?x[ex:p->"POINT(1 2)"^^geo:wktLiteral] | :a :p "POINT(1 2)"^^geo:wktLiteral . :b :p "POINT(1 2)" | :a a :C
          ?x # ex:C :- And(?x[ex:p->?y] External(pred:is-literal-not-string(?y))) | :a :p 1 . :b :p "x"^^xs:int, :c, "x"^^:t | :a a :C
          ?x[ex:q->?y] :- And(?x[ex:p->?z] External(pred:iri-string(?y ?z))) | :a :p "http://example.org/b", "b", "a b", 1 | :a :q :b
          ?x[ex:q->?y] :- And(?x # ex:A External(pred:iri-string(?x ?y))) | :a a :A . [] a :A | :a :q "http://example.org/a"
          ex:a[ex:p->?x] :- External(pred:list-contains(List(1 ex:b List(2)) ?x)) | :z :z :z | :a :p 1, :b
          ex:a[ex:p->1 ex:p->1e0 ex:p->"1" ex:p->"1"@en ex:p->"1"@de ex:p->"1"^^ex:t] | :z :z :z | :a :p 1, 1e0, "1", "1"@en, "1"@de, "1"^^:t
          ?y[ex:q->?x] :- ?x[ex:p->?y] | :a :p 1, :b | :b :q :a
          """)
  void derives(String clause, String facts, String expected) {
    String rule = clause.contains(":-") ? "Forall ?x ?y ?z (" + clause + ")" : clause;

    assertThat(derive(rule, facts)).containsExactlyInAnyOrderElementsOf(triples(expected));
  }

  @Test
  void whatIsNotRdfTakesPartButIsNotReturned() {
    String rules =
        """
        ex:pair(ex:a List(1 2))
        Forall ?x ?l (?x[ex:list->?l] :- ex:pair(?x ?l))
        Forall ?x ?l (External(func:count(?l))[_of->?x] :- ?x[ex:list->?l])
        Forall ?x ?n (?x[ex:count->?n] :- ?n[_of->?x])""";

    assertThat(derive(rules, "")).containsExactlyElementsOf(triples(":a :count 2"));
  }

  @Test
  void aFiringNamesItsRuleAndTheTriplesAsTheDataSpellsThem() {
    RuleSet rules =
        rules(
            """
            Forall ?x (ex:small(?x) :- ?x[ex:size->1])
            (* ex:halts *) Forall ?x (?x # ex:Halt :- And(?x # ex:Station ex:small(?x)))""");

    Firing firing =
        rules.derive(graph(":a a :Station; :size 01")).get(triples(":a a :Halt").get(0));

    assertThat(firing.rule().id()).contains(EX + "halts");
    assertThat(firing.rule().line()).isEqualTo(3);
    assertThat(firing.premises())
        .containsExactly(triples(":a a :Station").get(0), triples(":a :size 01").get(0));
  }

  @Test
  void aRuleMayHaveMoreVariablesThanJenaAllows() {
    String rule =
        "Forall %s (?v0[ex:far->?v40] :- And(%s))"
            .formatted(
                repeat(41, i -> "?v" + i), repeat(40, i -> "?v%d[ex:p->?v%d]".formatted(i, i + 1)));

    Map<Triple, Firing> derived = rules(rule).derive(graph(chain(42)));

    assertThat(derived.keySet())
        .containsExactlyInAnyOrderElementsOf(triples(":n0 :far :n40 . :n1 :far :n41"));
    assertThat(derived.values()).allMatch(firing -> firing.premises().size() == 40);
  }

  @Test
  @Timeout(60)
  void closesALongChain() {
    assertThat(derive(TRANSITIVE, chain(400)).size()).isEqualTo(400 * 399 / 2 - 399);
  }

  @Test
  void oneSetServesManyThreads() {
    RuleSet rules = rules(TRANSITIVE);
    Graph facts = graph(chain(30));
    Set<Triple> expected = rules.derive(facts).keySet();

    assertThat(IntStream.range(0, 16).parallel().mapToObj(i -> rules.derive(facts).keySet()))
        .allMatch(expected::equals);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1      | func:numeric-add(?n 1)       | 100,000 rounds
          2      | func:numeric-multiply(?n ?n) | 2,000 digits in a number
          "ab"   | func:concat(?n ?n)           | 20,000,000 characters in a value
          "ab"   | func:concat(?n "abcdefgh")   | 100,000,000 characters of values
          List() | func:make-list(?n)           | 200 levels in a list
          """)
  void anEndlessRuleIsNamed(String seed, String next, String limit) {
    RuleSet rules =
        rules(
            "ex:n(%s)\n(* ex:up *) Forall ?n (ex:n(External(%s)) :- ex:n(?n))"
                .formatted(seed, next));

    assertThatThrownBy(() -> rules.derive(graph("")))
        .isInstanceOf(RifException.class)
        .hasMessageStartingWith("test.rifps:3:13: the rule <" + EX + "up> ")
        .hasMessageContaining("the limit of " + limit);
  }

  @Test
  void aBoundedRecursionThatComputesEnds() {
    String depths =
        """
        ex:n0[ex:depth->0]
        Forall ?x ?y ?d (?y[ex:depth->External(func:numeric-add(?d 1))] :- ?x[ex:p->?y ex:depth->?d])""";

    assertThat(derive(depths, chain(1000))).hasSize(1000).containsAll(triples(":n999 :depth 999"));
  }

  @Test
  void rulesCanBeLeftOutById() {
    RuleSet rules = rules("(* ex:one *) ex:a # ex:A  (* ex:two *) ex:a # ex:B");

    assertThat(rules.without(EX + "one").derive(graph("")).keySet())
        .containsExactlyElementsOf(triples(":a a :B"));
    assertThat(rules.rules()).hasSize(2);
    assertThat(rules.without(EX + "one").without(EX + "two").rules()).isEmpty();
    assertThat(RuleSet.empty().derive(graph(":a a :A"))).isEmpty();
  }

  private static String chain(int nodes) {
    return repeat(nodes - 1, i -> ":n%d :p :n%d .".formatted(i, i + 1));
  }

  private static String repeat(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(" "));
  }
}
