package dev.mereo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.CheckResult;
import dev.mereo.DataFiles;
import dev.mereo.Mereo;
import dev.mereo.ReportFormat;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What {@code docs/library.md} shows and promises. */
class LibraryGuideTest extends Workspace {
  private static final Pattern JAVA_BLOCK = Pattern.compile("(?s)```java\n(.*?)```");

  private static final String PROGRAM =
      """
      import dev.mereo.*; import dev.mereo.calculus.*;
      import java.io.*; import java.nio.file.*; import java.time.*; import java.util.*;
      import org.apache.jena.query.*; import org.apache.jena.rdf.model.*; import org.apache.jena.riot.*;
      %s
      public class Example { public static void run() throws Exception {
      %s
      } }
      """;

  /** A block is the body of a method, after any imports. Its comment lines are what it prints. */
  @TestFactory
  List<DynamicTest> everyExampleCompilesAndPrintsWhatItShows() throws Exception {
    List<DynamicTest> tests =
        JAVA_BLOCK
            .matcher(Files.readString(Path.of("docs/library.md")))
            .results()
            .map(block -> block.group(1))
            .map(
                code ->
                    DynamicTest.dynamicTest(
                        code.lines().findFirst().orElseThrow(),
                        () -> assertThat(run(code).lines().toList()).isEqualTo(comments(code))))
            .toList();
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static List<String> comments(String code) {
    return code.lines().filter(line -> line.startsWith("// ")).map(l -> l.substring(3)).toList();
  }

  private String run(String code) throws Exception {
    var isImport =
        code.lines()
            .collect(
                Collectors.partitioningBy(
                    line -> line.startsWith("import "), Collectors.joining("\n")));
    Path classes = Files.createTempDirectory(folder, "example");
    Path source = classes.resolve("Example.java");
    Files.writeString(source, PROGRAM.formatted(isImport.get(true), isImport.get(false)));
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                printed,
                printed,
                "-proc:none",
                "-Xlint:deprecation",
                "-Werror",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(status).as(printed.toString(UTF_8)).isZero();
    PrintStream usual = System.out;
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      loader.loadClass("Example").getMethod("run").invoke(null);
    } finally {
      System.setOut(usual);
    }
    return printed.toString(UTF_8);
  }

  @ParameterizedTest
  @EnumSource(ReportFormat.class)
  void theLibraryWritesTheReportOfTheCommand(ReportFormat format) throws Exception {
    Path file = Path.of("examples/basel.ttl");
    StringWriter out = new StringWriter();
    Mereo.read(DataFiles.of(file)).check().withRepair().write(format, out);
    assertThat(out.toString()).isEqualTo(Run.mereo("check", "--format", format, file).out());
  }

  @Test
  void owlSyntaxesAreReadWhenTheirModuleIsThere() {
    DataFiles files = DataFiles.of(Path.of("examples/alsace/towns.omn"));
    CheckResult result =
        Mereo.read(files.withCatalog(Path.of("examples/alsace/catalog-v001.xml"))).check();
    assertThat(Run.mereo("check", "examples/alsace/towns.omn").out()).endsWith(result + "\n");
  }
}
