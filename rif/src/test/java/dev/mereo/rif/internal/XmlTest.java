package dev.mereo.rif.internal;

import static dev.mereo.rif.internal.Rules.EX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.rif.internal.syntax.RifException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the XML syntax accepts, and what it never reads. */
class XmlTest {
  private static final String RULE =
      """
      <Forall>
        <id><Const type="&rif;iri">rule</Const></id>
        <declare><Var>x</Var></declare>
        <formula><Implies>
          <if><Or>
            <formula><Member>
              <instance><Var>x</Var></instance><class><Const type="&rif;iri">A</Const></class>
            </Member></formula>
            <formula><Equal>
              <left><Var>x</Var></left><right><Const type="&rif;iri"> b </Const></right>
            </Equal></formula>
          </Or></if>
          <then><Frame>
            <object><Var>x</Var></object>
            <slot ordered="yes">
              <Const type="&rif;iri">name</Const>
              <Const type="http://www.w3.org/2001/XMLSchema#string">&text;</Const>
            </slot>
          </Frame></then>
        </Implies></formula>
      </Forall>""";

  /** The sentence starts at line 2, column 1. */
  static String document(String entities, String sentence) {
    return """
        <!DOCTYPE Document [<!ENTITY rif "http://www.w3.org/2007/rif#">%s]>\
        <Document xmlns="&rif;" xml:base="%s"><payload><Group><sentence>
        %s</sentence></Group></payload></Document>"""
        .formatted(entities, EX, sentence);
  }

  static String sample(String text) {
    return document("<!ENTITY text '" + text + "'>", RULE);
  }

  private static RuleSet parse(String text) {
    return RuleSet.parse(text, "test.rif", Rules.functions());
  }

  @Test
  void readsEntitiesBaseAndIds() {
    RuleSet rules = parse(sample(" x "));

    assertThat(rules.rules()).hasSize(2).allMatch(rule -> rule.id().get().equals(EX + "rule"));
    assertThat(rules.derive(Rules.graph(":a a :A")).keySet())
        .containsExactlyInAnyOrderElementsOf(Rules.triples(":a :name ' x ' . :b :name ' x '"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <Atom></Frame> | 9: not valid XML
          <Atom/> | 7: <Atom> needs <op>
          <Atom>p</Atom> | 6: unexpected text in <Atom>
          <Atom><op/></Atom> | 11: <op> takes one element, not 0
          <Atom><op/><op/></Atom> | 16: <Atom> takes only one <op>
          <Atom><op><Const>p</Const></op></Atom> | 17: <Const> needs a type attribute
          <Atom><slot/></Atom> | 6: a named argument is not part of RIF Core
          <Forall><pattern/></Forall> | 18: unexpected <pattern> in <Forall>
          <Subclass/> | 11: <Subclass> as a formula is not part of RIF Core
          <Frame><object><Var>x</Var></object><slot/></Frame> | 43: <slot> takes a name and a value
          <Atom xmlns="urn:other"/> | 25: <Atom> is not in RIF's namespace
          """)
  void anErrorHasItsPlaceAndCause(String sentence, String columnAndCause) {
    assertThatThrownBy(() -> parse(document("", sentence)))
        .isInstanceOf(RifException.class)
        .hasMessageStartingWith("test.rif:2:" + columnAndCause);
  }

  @Test
  void readsNoExternalEntityOrDtd(@TempDir Path folder) throws IOException {
    Path text = Files.writeString(folder.resolve("text.txt"), "outside");
    Path dtd = Files.writeString(folder.resolve("text.dtd"), "<!ENTITY text 'outside'>");
    String general = document("<!ENTITY text SYSTEM '" + text.toUri() + "'>", RULE);
    String parameter = document("<!ENTITY % dtd SYSTEM '" + dtd.toUri() + "'>%dtd;", RULE);
    String subset =
        document("", RULE).replace("Document [", "Document SYSTEM '" + dtd.toUri() + "' [");

    for (String document : new String[] {general, parameter, subset}) {
      assertThatThrownBy(() -> parse(document))
          .isInstanceOf(RifException.class)
          .hasMessageContaining("entity");
    }
  }

  @Test
  void aFileThatEndsInItsDoctypeIsRefusedAtItsEnd() {
    assertThatThrownBy(() -> parse("<!DOCTYPE Document [\n<!ENTITY a 'b'>"))
        .hasMessage("test.rif:2:16: not valid XML: the file ends before <Document> has begun");
    assertThat(parse("<Document xmlns='http://www.w3.org/2007/rif#'/>").rules()).isEmpty();
  }

  @Test
  void expansionAndDepthAreBounded() {
    StringBuilder entities = new StringBuilder("<!ENTITY e0 '" + "x".repeat(1000) + "'>");
    for (int i = 1; i <= 9; i++) {
      entities.append("<!ENTITY e%d '%s'>".formatted(i, ("&e" + (i - 1) + ";").repeat(10)));
    }

    assertThatThrownBy(() -> parse(document(entities + "<!ENTITY text '&e9;'>", RULE)))
        .isInstanceOf(RifException.class)
        .hasMessageContaining("limit");
    assertThatThrownBy(() -> parse(document("", "<And><formula>".repeat(10_000))))
        .hasMessageEndingWith("nested more than 200 deep");
  }
}
