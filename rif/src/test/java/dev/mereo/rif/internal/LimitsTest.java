package dev.mereo.rif.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.rif.internal.syntax.RifException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Documents that would cost far more than their size suggests. */
class LimitsTest {
  private static final String EITHER = "Or(ex:q(?x) ex:r(?x))";

  private static void assertRefused(String rules, String message) {
    assertThatThrownBy(() -> Rules.rules(rules))
        .isInstanceOf(RifException.class)
        .hasMessageMatching("test.rifps:" + message + ".*");
  }

  private static String rule(String head, String body) {
    return "Forall ?x (And(%s) :- And(ex:q(?x) %s))\n".formatted(head, body);
  }

  @Test
  void alternativesCountOverAllRules() {
    String widest = rule("ex:p(?x)", EITHER.repeat(12));

    assertThat(Rules.rules(widest).rules()).hasSize(4096);
    assertRefused(widest.repeat(100), "6:1: the rule and those before it .* 500,000 terms");
  }

  @Test
  void conclusionsMultiplyToo() {
    assertRefused(rule("ex:p(?x)".repeat(100), EITHER.repeat(12)), "2:1: .* 500,000 terms");
    assertRefused(
        rule("ex:p(External(ex:half(?x)))".repeat(5), EITHER.repeat(10)),
        "2:1: .* 4096 alternatives");
  }

  @Test
  void aCountTooLargeForAnyNumberIsRefused() {
    assertRefused(rule("ex:p(?x)", EITHER.repeat(2000) + "Or()"), "2:1: .* 4096 alternatives");
  }

  @Test
  void longNumbersAndStemsOfNamesAreRefused() {
    String path = "a/".repeat(1001);

    assertThat(Rules.rules("ex:p(%s <urn:%s>)".formatted("1".repeat(10_000), path)).rules())
        .hasSize(1);
    assertRefused("ex:p(" + "1".repeat(10_001) + ")", "2:6: .* limit of 10,000 characters");
    assertRefused("Prefix(p <urn:" + path + ">)", "2:10: .* limit of 2,000 characters");
    assertRefused("ex:p(<" + path + ">)", "2:6: .* limit of 2,000 characters");
  }

  @Test
  void aLiteralOnWhichItsDatatypeFailsIsRefusedInAShortMessage() {
    String cause = "2:6: .{1,700} is too long or too deep to be read as ";

    assertRefused("ex:p(\"2024-01-01T00:00:00." + "1".repeat(20) + "\"^^xs:dateTime)", cause);
    assertRefused("ex:p(\"en" + "-a".repeat(100_000) + "\"^^xs:language)", cause);
    assertRefused(
        "ex:p(\"" + "<a>".repeat(30_000) + "</a>".repeat(30_000) + "\"^^rdf:XMLLiteral)", cause);
  }

  @Test
  void aChainOfEntitiesIsReadUpToTheLimit() {
    assertThat(RuleSet.parse(chain(998), "test.rif", Rules.functions()).rules()).hasSize(1);
    assertThatThrownBy(() -> RuleSet.parse(chain(999), "test.rif", Rules.functions()))
        .hasMessageMatching("test.rif:1:\\d+: more than 1,000 entities are declared");
  }

  private static String chain(int length) {
    return XmlTest.document(
        IntStream.range(0, length)
            .mapToObj(i -> "<!ENTITY e%d '&e%d;'>".formatted(i + 1, i))
            .collect(Collectors.joining("", "<!ENTITY e0 'p'>", "")),
        "<Atom><op><Const type='&rif;iri'>&e" + length + ";</Const></op></Atom>");
  }
}
