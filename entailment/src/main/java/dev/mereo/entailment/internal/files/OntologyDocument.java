package dev.mereo.entailment.internal.files;

import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.rif.internal.offline.SelfContainedXml;
import java.io.IOException;
import org.apache.commons.io.IOUtils;

/**
 * Holds a decoded file in OWL/XML, functional or Manchester syntax. XML is known to be well formed
 * and to need nothing from outside.
 *
 * @param base what relative IRIs are resolved against
 * @param scope keeps its blank nodes apart from those of other files
 */
public record OntologyDocument(
    String name, String base, FileSyntax syntax, String text, int scope) {
  static OntologyDocument of(InputFile input, FileSyntax syntax, int scope) throws IOException {
    boolean isXml = syntax == FileSyntax.OWL_XML;
    if (isXml) {
      try (StrictDecoder text = input.text()) {
        new BoundedXml(input, text, new XmlFaults(input.name())).check(text);
      }
    }
    try (StrictDecoder text = input.text()) {
      String all = IOUtils.toString(isXml ? SelfContainedXml.withoutExternalDtd(text) : text);
      return new OntologyDocument(input.name(), input.base(), syntax, all, scope);
    }
  }

  /** A fault at a line, if that is positive. */
  public InputException error(long line, String cause) {
    return InputException.at(name, line, -1, "not valid " + syntax.label() + ": " + cause);
  }
}
