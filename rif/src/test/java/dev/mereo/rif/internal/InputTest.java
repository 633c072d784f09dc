package dev.mereo.rif.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.rif.internal.syntax.RifException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as editors save them, and as accidents leave them. */
class InputTest {
  private static final String PRESENTATION =
      """
      Document(
        Prefix(ex <http://example.org/>)
        # a remark
        Group((* ex:id ex:id[ex:n->1] *)
          Forall ?x ?y (?x[ex:name->"Zürich"] :- And(?x = ex:b Exists ?z (Or(
            ?y = External(func:count(List(1.5 "2001-01-01"^^xs:date _a "a\\n"@en)))
            And(?x # ?z ex:t(?y) External(pred:matches(?y, "a+")))))))))
      """;

  @TempDir Path folder;

  private Set<Triple> derive(byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("rules.txt"), content);
    return RuleSet.read(List.of(file), Rules.functions(), false).derive(Rules.graph("")).keySet();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false"})
  void eitherSyntaxIsReadInUnicodeWithAnyLineEnds(Charset charset, boolean isMarked)
      throws IOException {
    for (String text : List.of(PRESENTATION, XmlTest.sample("Zürich"))) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        byte[] content = ((isMarked ? "\uFEFF" : "") + text.replace("\n", end)).getBytes(charset);

        assertThat(derive(content)).containsExactlyElementsOf(Rules.triples(":b :name 'Zürich'"));
      }
    }
  }

  @Test
  void aCodePageMustBeDeclared() throws IOException {
    String declared = "<?xml version='1.0' encoding='ISO-8859-1'?>" + XmlTest.sample("Zürich");

    assertThat(derive(declared.getBytes(ISO_8859_1)))
        .containsExactlyElementsOf(Rules.triples(":b :name 'Zürich'"));
    assertThatThrownBy(() -> derive(PRESENTATION.getBytes(ISO_8859_1)))
        .hasMessageEndingWith("rules.txt:5:33: not valid UTF-8; save the file as UTF-8");
  }

  @Test
  void aFileWithNothingInItIsRefused() throws IOException {
    assertThatThrownBy(() -> derive(new byte[0]))
        .hasMessageEndingWith("rules.txt:1:1: the file has no rules");
    assertThat(derive("Document()".getBytes(ISO_8859_1))).isEmpty();
  }

  @Test
  void aBadHostIsRefusedWithoutTheNameOfAnException() {
    assertThatThrownBy(() -> Rules.rules("ex:p(<//\uffff>)"))
        .hasMessageContaining("2:6: <//\uffff> is not a valid IRI")
        .hasMessageNotContaining("Exception");
  }

  @Test
  void aMissingFileAndAFolderAreNamed() {
    Path missing = folder.resolve("missing.rif");

    assertThatThrownBy(() -> RuleSet.read(List.of(missing), Rules.functions(), false))
        .isInstanceOf(RifException.class)
        .hasMessage(missing + ": no such file");
    assertThatThrownBy(() -> RuleSet.read(List.of(folder), Rules.functions(), false))
        .hasMessage(folder + ": is a folder, not a file");
  }
}
