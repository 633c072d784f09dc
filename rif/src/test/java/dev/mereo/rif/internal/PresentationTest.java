package dev.mereo.rif.internal;

import static dev.mereo.rif.internal.Rules.EX;
import static dev.mereo.rif.internal.Rules.GEO;
import static dev.mereo.rif.internal.Rules.rules;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.rif.internal.syntax.RifException;
import java.util.List;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the presentation syntax accepts, and how it says what it does not. */
class PresentationTest {
  @Test
  void readsRulesInTheStyleOfOgc() {
    List<HornRule> rules =
        rules(
                """
                Group (
                  # geo:sfEquals
                  Forall ?f ?g ?s # ?s is a shape
                    (?f[geo:sfEquals->?f] :-
                      Or(And
                           # feature - feature rule
                           (?f[geo:hasDefaultGeometry->?g] ?g[geo:asWKT->?s]
                            External(pred:contains (?s,"#")))
                         # geo:asWKT
                         And(?f[geo:asWKT->?s] External(ex:half(?s))))))""")
            .rules();

    assertThat(rules).hasSize(2).allMatch(rule -> rule.line() == 4);
    assertThat(rules.get(1).body())
        .containsExactly(
            new Atom.Frame(Var.alloc("f"), NodeFactory.createURI(GEO + "asWKT"), Var.alloc("s")),
            new Atom.Test(EX + "half", List.of(Var.alloc("s"))));
  }

  /** A tilde stands for a line break. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ?x#ex:A | ?x # ex:A
          ?x #~ ex:A | ?x # ex:A
          ?x~ # ex:A | ?x # ex:A
          ?x # ex:A # ex:B | ?x # ex:A
          ?x # ex:A ## a "heading (~ | ?x # ex:A
          ?x # a remark~ [ex:p->1] | ?x[ex:p -> 1]
          ?x[ex:p->?y] # ex:A | ?x[ex:p -> ?y]
          ?x[ex:p->?y # ex:A~] | ?x[ex:p -> ?y]
          ex:t(?x # ex:A~ ?y) # ?x # ?y | ex:t(?x ?y)
          ?x = ex:a # ex:A | ?x = ex:a
          ?x = (* ex:note *) ex:a # ex:A | ?x = ex:a
          ?x = External(ex:half(2)) # ex:A | ?x = External(ex:half(2))
          Exists ?y # ex:A~ (?x # ?y) | Exists ?y (?x # ?y)
          ex:t(?x) External(ex:half(?x)) # ?x is even | ex:t(?x) External(ex:half(?x))
          ex:t(?x) External(ex:half(?x)) # 100 | ex:t(?x) External(ex:half(?x))
          ex:t(?x) External(ex:half(?x))~ # ex:A | ex:t(?x) External(ex:half(?x))
          ex:t(?x) External(ex:half(?x)) # ex:A | ex:t(?x) External(ex:half(?x))[rdf:type->ex:A]
          ?x[ex:a-b.c->-1,?y->?x] | ?x[<http://example.org/a-b.c> -> "-1"^^xs:integer ?y -> ?x]
          ?"x"[<http://example.org/#p>->"\\u0023 \\"a\\""] | ?x["http://example.org/#p"^^rif:iri->"# \\"a\\""]
          """)
  void theseConditionsAreTheSame(String written, String plain) {
    assertThat(body(written.replace('~', '\n'))).isEqualTo(body(plain));
  }

  private static List<Atom> body(String conditions) {
    return rules("Forall ?x ?y (ex:ok(?x):-And(" + conditions + "\n))").rules().get(0).body();
  }

  @Test
  void anIdComesFromTheRuleOrItsNearestGroup() {
    RuleSet rules =
        rules(
            """
            (* ex:outer *) Group(
              ex:a()
              (* ex:inner ex:inner[ex:title->"x"] *) Group(ex:b() (* ex:own *) ex:c())
              (* ex:about[ex:title->"x"] *) ex:d())
            ex:e()""");

    assertThat(rules.rules().stream().map(rule -> rule.id().orElse("").replace(EX, "")))
        .containsExactly("outer", "inner", "own", "outer", "");
  }

  @Test
  void relativeIrisFollowTheBase() {
    RuleSet rules =
        RuleSet.parse(
            "Document(Base(<" + EX + "dir/>) Prefix(: <../>) Group(<../a> # :A))",
            "-",
            Rules.functions());

    assertThat(rules.derive(Rules.graph("")).keySet())
        .containsExactlyElementsOf(Rules.triples(":a a :A"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          Group(ex:p() ~ 13: unexpected end of file
          ex:p()) ~ 7: unexpected ')'
          ex:a[ex:p ex:b] ~ 11: unexpected 'ex:b'; expected
          forall ?x (ex:p(?x)) ~ 1: unexpected 'forall'; a name needs a prefix
          ex:p("a) ~ 6: this string is not closed
          ex:p(<a b>) ~ 6: this IRI is not closed
          ex:p("\\d") ~ 6: this string has a bad escape
          ex:p(no:a) ~ 6: the prefix 'no' is not declared
          Prefix(ex <urn:other>) ~ 8: the prefix 'ex' is already declared
          ex:p("x"^^xs:integer) ~ 6: "x" is not a valid xs:integer
          ex:p("x"^^rdf:PlainLiteral) ~ 6: "x" is not a valid rdf:PlainLiteral
          ex:p("a b"^^rif:iri) ~ 6: <a b> is not a valid IRI
          ex:p() :- ex:q ~ 11: 'ex:q' is not a formula
          ex:p(?x) ~ 6: ?x is free
          ex:p() :- And(Exists ?x (ex:q(?x)) ex:q(?x)) ~ 41: ?x is free
          Forall ?x (ex:p(?x)) ~ 17: ?x is not safe
          Forall ?x (ex:p(?x) :- Or(ex:q(?x) ex:r())) ~ 17: ?x is not safe: nothing in one alternative
          Forall ?x (ex:p(?x) :- Exists ?x (ex:q(?x))) ~ 17: ?x is not safe
          Forall ?x (ex:p() :- 1 = External(ex:half(?x))) ~ 43: ?x is not safe
          Forall ?x (ex:p() :- ex:q(External(ex:half(?x)))) ~ 44: ?x is not safe
          Forall ?x (ex:p() :- External(pred:list-contains(?x 1))) ~ 50: ?x is not safe
          ex:p() :- External(ex:f(1)) ~ 20: <http://example.org/f> is not a known function
          ex:p() :- External(<java:java.lang.String>()) ~ 20: <java:java.lang.String> is not a known
          ex:p() :- External(ex:half(1 2)) ~ 20: <http://example.org/half> cannot be called with 2
          ex:p() :- External(pred:is-list()) ~ 20: pred:is-list takes 1 argument, not 0
          ex:p() :- External(func:count(1)) ~ 20: func:count is a function
          ex:p(External(pred:is-list(1))) ~ 15: pred:is-list is a predicate
          ex:p() :- ex:half(2) ~ 11: <http://example.org/half> is external
          ex:p(ex:p) ~ 6: <http://example.org/p> is an individual here and a predicate at test.rifps:2:1
          1(2) ~ 1: a literal cannot be a predicate
          ex:A ## ex:B ~ 6: the subclass operator ## is not part of RIF Core
          ex:a = ex:b ~ 1: equality in a conclusion is not part of RIF Core
          Or(ex:p() ex:q()) ~ 1: Or in a conclusion is not part of RIF Core
          ex:p(ex:f(1)) ~ 6: a function outside External(...) is not part of RIF Core
          ex:p(size->1) ~ 6: a named argument is not part of RIF Core
          ex:p(List(1|2)) ~ 12: a list with a tail is not part of RIF Core
          Forall ?x (ex:p(List(?x)) :- ex:q(?x)) ~ 22: a variable in a list is not part of RIF Core
          """)
  void anErrorHasItsPlaceAndCause(String text, String columnAndCause) {
    assertThatThrownBy(() -> rules(text))
        .isInstanceOf(RifException.class)
        .hasMessageStartingWith("test.rifps:2:" + columnAndCause);
  }

  @Test
  void sizeIsBounded() {
    assertThatThrownBy(() -> rules("ex:p() :- " + "And(".repeat(100_000)))
        .hasMessageEndingWith("nested more than 200 deep");
    assertThatThrownBy(() -> rules("ex:p() :- And(" + "Or(ex:a() ex:b()) ".repeat(40) + ")"))
        .hasMessageStartingWith("test.rifps:2:1: the rule multiplies out to more than 4096");
    assertThatThrownBy(() -> rules("ex:p() :- And(" + "ex:a() ".repeat(501) + ")"))
        .hasMessageContaining("more than 500 conditions");
    assertThat(rules("ex:p(" + "List(".repeat(199) + ")".repeat(200)).rules()).hasSize(1);
  }
}
