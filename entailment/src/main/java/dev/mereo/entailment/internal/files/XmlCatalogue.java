package dev.mereo.entailment.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mereo.rif.internal.offline.SelfContainedXml;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.xml.sax.Attributes;

/**
 * An OASIS XML catalogue, as Protégé writes one: {@code uri}, {@code rewriteURI} and {@code
 * nextCatalog}, with {@code xml:base}. The JDK's reader is not used, because it fetches a next
 * catalogue from wherever that is.
 */
final class XmlCatalogue {
  static final String USUAL_NAME = "catalog-v001.xml";

  private final Map<String, URI> entries = new HashMap<>();
  private final Map<String, URI> rewrites = new HashMap<>();
  private final List<XmlCatalogue> next = new ArrayList<>();

  /**
   * Reads a catalogue, and the local ones that it leads to.
   *
   * @throws dev.mereo.entailment.internal.data.InputException if one cannot be read
   */
  XmlCatalogue(Path file, ReadOptions options) {
    this(file, options, new HashSet<>());
  }

  private XmlCatalogue(Path file, ReadOptions options, Set<Path> seen) {
    InputFile input = InputFile.of(file.toString(), file, options);
    Entries reader = new Entries(input);
    try (StrictDecoder text = input.text()) {
      if (!seen.add(file.toRealPath())) {
        return;
      }
      if (!input.headText().stripLeading().startsWith("<")) {
        throw input.error(-1, "it is not XML, and only query takes a catalogue of sources");
      }
      reader.check(text);
    } catch (IOException e) {
      throw input.unreadable(e, -1);
    }
    reader.others.stream()
        .flatMap(other -> localFile(other).stream())
        .forEach(other -> next.add(new XmlCatalogue(other, options, seen)));
  }

  /** Where the document with an IRI is said to be, which need not be a file. */
  Optional<URI> find(String iri) {
    return Optional.ofNullable(entries.get(OwlImports.key(iri)))
        .or(() -> rewritten(iri))
        .or(() -> next.stream().flatMap(other -> other.find(iri).stream()).findFirst());
  }

  private Optional<URI> rewritten(String iri) {
    return rewrites.entrySet().stream()
        .filter(rule -> iri.startsWith(rule.getKey()))
        .max(Comparator.comparingInt(rule -> rule.getKey().length()))
        .map(rule -> reference(rule.getValue() + iri.substring(rule.getKey().length())));
  }

  /** The file at an address, if that is one on this machine. One with a host is not. */
  static Optional<Path> localFile(URI address) {
    try {
      return "file".equalsIgnoreCase(address.getScheme())
              && !String.valueOf(address.getPath()).startsWith("//")
          ? Optional.of(Path.of(URI.create(address.toASCIIString()))).filter(Files::isRegularFile)
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** People and tools write file names here without escaping them. */
  private static URI reference(String text) {
    try {
      return new URI(text.replace('\\', '/').replace(" ", "%20"));
    } catch (URISyntaxException e) {
      return URI.create(URLEncoder.encode(text, UTF_8).replace("+", "%20").replace("%2F", "/"));
    }
  }

  private final class Entries extends SelfContainedXml {
    private final InputFile input;
    private final Deque<URI> bases = new ArrayDeque<>();
    private final List<URI> others = new ArrayList<>();

    Entries(InputFile input) {
      super(new XmlFaults(input.name()));
      this.input = input;
      bases.push(URI.create(input.base()));
    }

    @Override
    public void startElement(String namespace, String localName, String name, Attributes all) {
      super.startElement(namespace, localName, name, all);
      String tag = name.substring(name.indexOf(':') + 1);
      if (bases.size() == 1 && !tag.equals("catalog")) {
        throw input.error(line(), "not an XML catalogue: its root is <" + name + ">");
      }
      String base = all.getValue("xml:base");
      bases.push(base == null || base.isEmpty() ? bases.element() : resolve(base));
      switch (tag) {
        case "uri" ->
            entries.putIfAbsent(OwlImports.key(value(all, "name")), resolve(value(all, "uri")));
        case "rewriteURI" ->
            rewrites.putIfAbsent(
                value(all, "uriStartString"), resolve(value(all, "rewritePrefix")));
        case "nextCatalog" -> others.add(resolve(value(all, "catalog")));
        default -> {}
      }
    }

    private String value(Attributes all, String attribute) {
      String value = all.getValue(attribute);
      if (value == null) {
        throw input.error(line(), "this entry lacks the attribute '" + attribute + "'");
      }
      return value.strip();
    }

    private URI resolve(String text) {
      return bases.element().resolve(reference(text));
    }

    @Override
    public void endElement(String namespace, String localName, String name) {
      bases.pop();
    }
  }
}
