package dev.mereo.entailment.internal.files;

import dev.mereo.rif.internal.offline.SelfContainedXml;
import org.apache.jena.riot.system.ErrorHandler;
import org.xml.sax.Attributes;

/** Also checks that XML is within the {@link FileLimits}. Jena's parsers have no hook for that. */
final class BoundedXml extends SelfContainedXml {
  private final InputFile input;
  private final StrictDecoder text;
  private int depth;

  BoundedXml(InputFile input, StrictDecoder text, ErrorHandler errors) {
    super(errors);
    this.input = input;
    this.text = text;
    text.startToken(1);
  }

  @Override
  public void startElement(String namespace, String localName, String name, Attributes all) {
    super.startElement(namespace, localName, name, all);
    text.startToken(line());
    if (++depth > FileLimits.DEPTH) {
      throw input.error(line(), FileLimits.TOO_DEEP);
    }
  }

  @Override
  public void endElement(String namespace, String localName, String name) {
    depth--;
  }
}
