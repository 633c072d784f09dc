package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the product's packages to the table of layers in docs/architecture.md. */
class LayersTest {
  private static final String ROOT = "dev.mereo";

  /** The public types that the layers below their own may use. */
  private static final Set<String> VALUES =
      Set.of("Conflict", "Entailment", "MereoException", "Options", "Verdict", "Warning");

  /** The internal types that make or implement a public one. */
  private static final Map<String, String> IMPLEMENTATIONS =
      Map.of("SpatialDataAccess", "SpatialData", "AssertionReasoner", "MereoReasoner");

  private static final List<String> LAYERS = new ArrayList<>();
  private static JavaClasses product;

  @BeforeAll
  static void read() throws IOException {
    try (JarFile jar = new JarFile("cli/target/mereo.jar")) {
      product =
          new ClassFileImporter()
              .withImportOption(location -> location.contains("!/dev/mereo/"))
              .importJar(jar);
    }
    String page = Files.readString(Path.of("docs/architecture.md"));
    String parent = "";
    for (String name :
        Pattern.compile("(?m)^\\|[^|]*\\|([^|]*)\\|")
            .matcher(page.substring(page.indexOf("## Layers")))
            .results()
            .flatMap(row -> Pattern.compile("`(.*?)`").matcher(row.group(1)).results())
            .map(cell -> cell.group(1))
            .toList()) {
      parent = name.startsWith(".") ? parent : name.replaceFirst("(?<=\\.internal).*", "");
      LAYERS.add(
          name.equals(ROOT) ? ROOT : ROOT + "." + (name.startsWith(".") ? parent : "") + name);
    }
  }

  @Test
  void theTableListsEveryPackageOnce() {
    assertThat(product.stream().map(JavaClass::getPackageName).distinct())
        .containsExactlyInAnyOrderElementsOf(LAYERS);
  }

  @Test
  void noPackageUsesAHigherLayer() {
    List<Dependency> uses =
        product.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()).toList();
    assertThat(uses).hasSizeGreaterThan(10_000);
    assertThat(uses.stream().filter(LayersTest::goesUp).map(Dependency::getDescription)).isEmpty();
  }

  private static boolean goesUp(Dependency use) {
    JavaClass from = outermost(use.getOriginClass());
    JavaClass to = outermost(use.getTargetClass().getBaseComponentType());
    return LAYERS.indexOf(to.getPackageName()) > LAYERS.indexOf(from.getPackageName())
        && !VALUES.contains(to.getSimpleName())
        && !to.getSimpleName().equals(IMPLEMENTATIONS.get(from.getSimpleName()));
  }

  private static JavaClass outermost(JavaClass type) {
    return type.getEnclosingClass().map(LayersTest::outermost).orElse(type);
  }

  @Test
  void everyPackageIsCheckedForNullness() {
    assertThat(LAYERS).allMatch(name -> product.getPackage(name).isAnnotatedWith(NullMarked.class));
  }

  @Test
  void noTwoTypesShareASimpleName() {
    Stream<String> names =
        product.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName);
    assertThat(names.filter(name -> !name.equals("package-info"))).doesNotHaveDuplicates();
  }
}
