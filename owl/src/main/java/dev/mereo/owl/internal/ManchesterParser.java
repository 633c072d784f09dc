package dev.mereo.owl.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntax;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxParserImpl;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxTokenizer;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxTokenizer.Token;
import org.semanticweb.owlapi.manchestersyntax.renderer.ParserException;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyManager;

/**
 * Parses Manchester syntax. OWLAPI wants a frame for every name, which for GeoSPARQL's would be in
 * an import that needs no file. So a name that has none is taken for what its position calls for.
 */
final class ManchesterParser {
  private static final Pattern NAME =
      Pattern.compile("<[^\\s<>]+>|(?!_:|true$|false$)[\\p{L}_:][^\\s\"]*(?<!:)");
  private static final Pattern DATA =
      Pattern.compile("(?s)[\"+\\-\\d].*|true|false|xsd:.*|.*Literal>?|<.*XMLSchema#.*");
  private static final Set<String> OTHER_FRAMES =
      Set.of("ObjectProperty:", "DataProperty:", "AnnotationProperty:", "Datatype:");
  private static final Set<String> COUNTS = Set.of("min", "max", "exactly");
  private static final Set<String> QUANTIFIERS = Set.of("some", "only", "value", "Self");

  private final String text;
  private final List<Token> tokens;
  private final Set<String> objectProperties = new HashSet<>();
  private final Set<String> dataProperties = new HashSet<>();
  private final Set<String> annotationProperties = new HashSet<>();
  private final Set<String> datatypes = new HashSet<>();
  private final Set<String> classes = new HashSet<>();
  private final Set<String> individuals = new HashSet<>();

  ManchesterParser(String text) {
    this.text = text;
    tokens = new ManchesterOWLSyntaxTokenizer(text).tokenize();
    guessClassesAndIndividuals();
  }

  /** These are too many to learn from the parser's complaints, one run for each. */
  private void guessClassesAndIndividuals() {
    Set<String> others = new HashSet<>();
    for (int i = 0; i < tokens.size(); i++) {
      String name = token(i);
      if (isName(name)) {
        individuals.add(name);
        boolean isOther =
            isQuantifier(token(i + 1))
                || token(i + 1).equals("(")
                || token(i - 1).equals("^")
                || OTHER_FRAMES.contains(token(i - 1))
                || DATA.matcher(name).matches();
        (isOther ? others : classes).add(name);
      }
    }
    classes.removeAll(others);
  }

  private static boolean isName(String token) {
    return NAME.matcher(token).matches() && ManchesterOWLSyntax.parse(token) == null;
  }

  private static boolean isQuantifier(String token) {
    return QUANTIFIERS.contains(token) || COUNTS.contains(token);
  }

  private String token(int index) {
    return index < 0 || index >= tokens.size() ? "" : tokens.get(index).getToken();
  }

  /**
   * Adds the axioms to an ontology.
   *
   * @throws ParserException if the text is malformed
   */
  OWLDocumentFormat parse(OWLOntology ontology, AxiomLines axiomLines) {
    while (true) {
      Run run = new Run(ontology.getOWLOntologyManager());
      axiomLines.follow(run::line);
      try {
        return run.parseOntology(ontology);
      } catch (ParserException e) {
        if (!learn(e)) {
          throw e;
        }
      }
    }
  }

  /** Whether the complaint is of a name that can be given an entity type which it did not have. */
  private boolean learn(ParserException complaint) {
    String name = complaint.getCurrentToken();
    if (!isName(name) || objectProperties.contains(name) || dataProperties.contains(name)) {
      return false;
    }
    boolean mayBeObject = complaint.isObjectPropertyNameExpected();
    if (complaint.isDataPropertyNameExpected() && (!mayBeObject || hasDataFiller(complaint))) {
      return dataProperties.add(name);
    }
    if (mayBeObject) {
      return objectProperties.add(name);
    }
    return complaint.isAnnotationPropertyNameExpected()
        ? annotationProperties.add(name)
        : complaint.isDatatypeNameExpected() && datatypes.add(name);
  }

  private boolean hasDataFiller(ParserException complaint) {
    int at =
        IntStream.range(0, tokens.size())
            .filter(i -> tokens.get(i).getPos() == complaint.getStartPos())
            .findFirst()
            .orElse(tokens.size());
    String next = token(at + 1);
    int filler = at + (COUNTS.contains(next) ? 3 : QUANTIFIERS.contains(next) ? 2 : 1);
    return DATA.matcher(token(filler)).matches();
  }

  /** What the parser found and wanted, in one line. */
  static String cause(ParserException complaint) {
    String token = complaint.getCurrentToken();
    String found =
        ManchesterOWLSyntaxTokenizer.eof(token)
            ? ParserErrors.TOO_SHORT
            : ParserErrors.unexpected(token);
    return complaint.isClassNameExpected()
        ? found + "; expected a class"
        : complaint.isIndividualNameExpected() ? found + "; expected an individual" : found;
  }

  private final class Run extends ManchesterOWLSyntaxParserImpl {
    Run(OWLOntologyManager manager) {
      super(manager.getOntologyConfigurator(), manager.getOWLDataFactory());
      objectPropertyNames.addAll(objectProperties);
      dataPropertyNames.addAll(dataProperties);
      annotationPropertyNames.addAll(annotationProperties);
      dataTypeNames.addAll(datatypes);
      classNames.addAll(classes);
      individualNames.addAll(individuals);
      setStringToParse(text);
    }

    int line() {
      return getLastToken().getRow();
    }
  }
}
