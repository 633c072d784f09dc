package dev.mereo.owl.internal;

import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.files.OntologyDocument;
import dev.mereo.entailment.internal.files.XmlFaults;
import dev.mereo.rif.internal.offline.SelfContainedXml;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.vocab.OWLXMLVocabulary;
import org.xml.sax.Attributes;

/**
 * Checks the elements of OWL/XML. OWLAPI passes over one that it does not know, and over a part
 * that an assertion has too many, and so would lose or change an axiom without a word.
 */
final class OwlXmlCheck extends SelfContainedXml {
  private static final Set<String> KNOWN =
      Arrays.stream(OWLXMLVocabulary.values())
          .map(OWLXMLVocabulary::getShortForm)
          .collect(Collectors.toUnmodifiableSet());

  /** The number of parts, apart from annotations, of the elements that reasoning rests on. */
  private static final Map<String, Integer> PARTS =
      Map.of(
          "ObjectPropertyAssertion", 3,
          "NegativeObjectPropertyAssertion", 3,
          "DataPropertyAssertion", 3,
          "ClassAssertion", 2,
          "SubClassOf", 2,
          "SubObjectPropertyOf", 2,
          "InverseObjectProperties", 2,
          "ObjectHasValue", 2,
          "ObjectInverseOf", 1,
          "ObjectComplementOf", 1);

  private final OntologyDocument document;

  /** For each open element, how many parts it has so far. */
  private final IntArrayList counts = new IntArrayList(new int[] {0});

  private OwlXmlCheck(OntologyDocument document) {
    super(new XmlFaults(document.name()));
    this.document = document;
  }

  static void check(OntologyDocument document) {
    try {
      new OwlXmlCheck(document).check(new StringReader(document.text()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The parser knows no namespaces, and so gives no local names. */
  private static String withoutPrefix(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  @Override
  public void startElement(String namespace, String localName, String name, Attributes all) {
    super.startElement(namespace, localName, name, all);
    if (!KNOWN.contains(withoutPrefix(name))) {
      throw document.error(line(), "unknown element <" + name + ">");
    }
    counts.push(counts.popInt() + (withoutPrefix(name).equals("Annotation") ? 0 : 1));
    counts.push(0);
  }

  @Override
  public void endElement(String namespace, String localName, String name) {
    int count = counts.popInt();
    int wanted = PARTS.getOrDefault(withoutPrefix(name), count);
    if (count != wanted) {
      throw document.error(
          line(), "<%s> takes %s, and has %d".formatted(name, CountText.of(wanted, "part"), count));
    }
  }
}
