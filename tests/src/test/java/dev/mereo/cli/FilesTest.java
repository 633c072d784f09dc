package dev.mereo.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.cli.internal.options.InputOptions;
import dev.mereo.cli.internal.serve.StoreLoader;
import dev.mereo.entailment.internal.data.ProvenanceDataset;
import dev.mereo.entailment.internal.data.TripleFeed;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How bytes get to a reader: compression, encodings, pipes and folders. */
class FilesTest extends Workspace {
  private static final String DATA = PREFIXES + "\n:Z\u00fcrich geo:sfWithin :CH .\n";
  private static final String TRIPLE = "Z\u00fcrich sfWithin CH";

  private static Run within(Object... arguments) {
    return Run.mereo(ArrayUtils.insert(0, arguments, "infer", "--relations=sfWithin"));
  }

  private Path bytes(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content);
  }

  private static byte[] compress(String method, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(method, bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  private static <T> T piping(byte[] content, Supplier<T> action) {
    InputStream usual = System.in;
    System.setIn(new ByteArrayInputStream(content));
    try {
      return action.get();
    } finally {
      System.setIn(usual);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2"})
  void compressionIsFoundByContent(String method) throws IOException {
    byte[] packed = compress(method, DATA.getBytes(UTF_8));
    byte[] twoMembers =
        ArrayUtils.addAll(packed, compress(method, ":a geo:sfWithin :b .".getBytes(UTF_8)));

    assertThat(within(bytes("a.ttl", packed)).triples()).containsExactly(TRIPLE);
    assertThat(within(bytes("twice", compress("gz", packed))).triples()).containsExactly(TRIPLE);
    assertThat(within(file("plain.ttl.gz", DATA)).triples()).containsExactly(TRIPLE);
    assertThat(piping(twoMembers, () -> within("-")).triples())
        .containsExactly(TRIPLE, "a sfWithin b");
    assertRefused(
        piping(Arrays.copyOf(packed, packed.length - 9), () -> within("-")),
        "<stdin>: cannot be read");
  }

  @Test
  void standardInputCanBeSentAgainAndMustNotBeEmpty() {
    String many = DATA + ":a geo:sfWithin [] .\n".repeat(10_000);

    List<Integer> sizes =
        piping(
            many.getBytes(UTF_8),
            () -> {
              TripleFeed feed = new InputOptions().feed(List.of("-", "-"));
              return List.of(size(feed), size(feed));
            });

    assertThat(sizes).containsExactly(10_001, 10_001);
    assertRefused(piping(new byte[0], () -> within("-")), "<stdin>: it is empty");
  }

  private static int size(TripleFeed feed) {
    return new ProvenanceDataset(feed).dataset().getDefaultGraph().size();
  }

  @Test
  void quadsAreFoundEvenAfterManyTriples() {
    String within = "<a:a> <http://www.opengis.net/ont/geosparql#sfWithin> ";
    String quads = (within + "<a:b> .\n").repeat(2000) + within + "<a:c> <a:g> .\n";

    assertThat(within(file("dump", quads)).triples()).hasSize(2);
    assertRefused(within(file("comma.ttl", quads)), "comma.ttl:2001:");
    assertThat(within(folder.resolve("comma.ttl"), "--syntax=N-Quads").triples()).hasSize(2);
    assertThat(within(turtle("graphs.ttl", ":g { :a geo:sfWithin :b }")).triples()).hasSize(1);
  }

  @Test
  void binaryRdfWithoutItsExtensionNeedsTheOption() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RDFDataMgr.write(out, RDFParser.fromString(DATA, Lang.TURTLE).toGraph(), Lang.RDFTHRIFT);
    Path file = bytes("dump", out.toByteArray());

    assertRefused(within(file), "--syntax rt");
    assertThat(within(file, "--syntax=rt").triples()).containsExactly(TRIPLE);
    assertRefused(within(file, "--syntax=doc"), "'doc' is not one of ttl");
  }

  @ParameterizedTest
  @CsvSource({"xl/workbook.xml, Excel", "places.shp, shapefile", "places.ttl, zip archive"})
  void anArchiveIsNamedForWhatItIs(String member, String message) throws IOException {
    Path file = folder.resolve("places.csv");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry(member));
    }

    assertRefused(within(file), "places.csv: this is", message);
  }

  @Test
  void theEncodingOptionAppliesOnlyToFilesThatShowNoOther() throws IOException {
    Path old = bytes("old.csv", "B\u00e2le,within,Z\u00fcrich".getBytes(ISO_8859_1));
    Path unmarked = bytes("wide.ttl", DATA.getBytes(UTF_16LE));

    assertRefused(within(old), "old.csv:1: this is not UTF-8", "--encoding");
    assertThat(within(old, file("new.ttl", DATA), unmarked, "--encoding=cp1252").triples())
        .containsExactly(TRIPLE, "B\u00e2le sfWithin Z\u00fcrich");
    assertRefused(within(old, "--encoding=ansi"), "'ansi' is not a known encoding");
  }

  @ParameterizedTest
  @CsvSource({"ISO-8859-1, ISO-8859-1", "UTF-8, UTF-16", "UTF-16, UTF-8"})
  void xmlIsInItsDeclaredEncodingUnlessItsBytesSayOtherwise(String declared, String actual)
      throws IOException {
    String xml =
        """
        <?xml version="1.0" encoding="%s"?>
        <r:Description xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" r:about="Z\u00fcrich">
        <sfWithin xmlns="http://www.opengis.net/ont/geosparql#" r:resource="CH"/></r:Description>
        """;

    assertThat(within(bytes("a", xml.formatted(declared).getBytes(actual))).triples())
        .containsExactly(TRIPLE);
  }

  @Test
  void linesThatEndInAReturnAloneAreCounted() {
    Path file = turtle("mac.ttl", "\r:a geo:sfWithin :b .\r:a geo:sfTouches :b .\r");

    assertThat(Run.mereo("check", "--format=json", file).linesOfConflicts())
        .containsExactlyInAnyOrder("2", "3");
  }

  @Test
  void aQueryIsDecodedAsDataIs() throws IOException {
    byte[] query = "\ufeffSELECT ?x { ?x geo:sfContains :Z\u00fcrich }".getBytes(UTF_16LE);
    Path data = file("a.ttl", DATA);

    assertThat(Run.mereo("query", "--results=csv", "--query", bytes("q.rq", query), data).rows())
        .contains("CH");
    assertThat(piping(query, () -> Run.mereo("query", "--results=csv", "--query=-", data)).rows())
        .contains("CH");
  }

  @Test
  void aFolderIsReadRecursivelyAndWhatIsNotDataIsNamedOnce() throws IOException {
    Files.createSymbolicLink(Files.createDirectory(folder.resolve("sub")).resolve("up"), folder);
    turtle("sub/noname", ":a geo:sfWithin :b .");
    file("more.csv", ":b,within,:c");
    List<Path> others =
        List.of(
            turtle(".hidden.ttl", ":a geo:sfTouches :b ."),
            turtle("a.ttl.bak", ":a geo:sfTouches :b ."),
            file("COPYRIGHT", "One, two, or three rights are reserved."),
            file("people.csv", "name,state,people\nWashington,DC,5\nAustin,TX,9\nReno,NV,2"),
            file("package.json", "{\"name\": \"places\"}"),
            file("ask.rq", "PREFIX a: <a:> ASK {}"));

    Run run = Run.mereo("check", "--format=json", folder, folder.resolve("more.csv"));

    assertThat(Run.field(run.json().get("counts"), "statements")).isEqualTo("2");
    assertThat(run.warnings("skipped-files"))
        .singleElement()
        .asString()
        .contains("skipped 6 files")
        .contains(others.stream().map(Path::toString).toList());
    assertThat(within(folder).triples()).contains("a sfWithin c");
  }

  @Test
  void aFileInAFolderThatClaimsToBeDataMustBe() {
    file("a.ttl", DATA);
    file("b.ttl", "<html><body>Not found");

    assertRefused(within(folder), "b.ttl: this is an HTML page");
  }

  @Test
  void theOutputMayNotBeAFileOfAnInputFolder() {
    Path data = file("a.ttl", DATA);

    assertRefused(within(folder, "-o", data), "it is also an input");
    assertThat(data).content(UTF_8).isEqualTo(DATA);
    assertThat(within(folder, "-o", folder.resolve("new.nt")).status()).isZero();
  }

  @Test
  void noStoreTakesTriplesInTheUnionGraph() {
    Path file = turtle("a.trig", "\n<urn:x-arq:UnionGraph> { :a geo:sfWithin :b }");

    assertRefused(Run.mereo("query", "--query=ASK {}", file), "a.trig:2: ", "union of all graphs");
    assertThatThrownBy(
            () ->
                new StoreLoader(List.of(file.toString()), new InputOptions())
                    .addTo(DatasetGraphFactory.create()))
        .hasMessageContainingAll("a.trig:2: ", "union of all graphs");
  }

  @Test
  void aStoreGetsTheSameBlankNodesWhateverElseIsLoadedWithThem() {
    String own = turtle("b.ttl", "_:x geo:sfWithin :b .").toString();
    turtle("a.ttl", "_:x geo:sfWithin :a .");
    DatasetGraph store = DatasetGraphFactory.create();

    new StoreLoader(List.of(own), new InputOptions()).addTo(store);
    new StoreLoader(List.of(folder.toString()), new InputOptions()).addTo(store);

    assertThat(store.stream().map(quad -> quad.getSubject())).hasSize(2).doesNotHaveDuplicates();
  }
}
