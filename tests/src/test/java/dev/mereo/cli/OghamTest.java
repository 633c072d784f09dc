package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.fuzzer.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Irish townlands, baronies and counties, of which only some have geometries, and those rough. */
class OghamTest {
  private static final Path DATA = Prerequisites.shared("data/ogham-ireland");

  private static Run run(Object... command) throws IOException {
    Prerequisites.requireFolder(DATA);
    List<Object> args = new ArrayList<>(List.of(command));
    args.add("--map=http://ontology.ogham.link/within=sfWithin");
    try (Stream<Path> files = Files.list(DATA)) {
      files.filter(file -> file.toString().endsWith(".ttl")).forEach(args::add);
    }
    return Run.mereo(args.toArray());
  }

  @Test
  void theSliversAreWarnings() throws IOException {
    Run run = run("check", "--format=json");

    assertThat(run.status()).isZero();
    assertThat(run.warnings("near-miss")).hasSize(96);
    assertThat(run.warnings("geometry-ignored"))
        .hasSize(2)
        .allMatch(warning -> warning.contains("'nan'"));
  }

  @Test
  void withNoToleranceTheyAreConflicts() throws IOException {
    assertThat(run("check", "--format=json", "--tolerance=0", "--no-repair").explanations())
        .hasSize(96)
        .allMatch(text -> text.contains("lies outside"));
  }

  /** One barony has no class in the data, which the first run points out. */
  @Test
  void aPartitionFindsTheTownlandsInTwoBaronies(@TempDir Path folder) throws IOException {
    Run plain = run("check", "--format=json", "--no-repair", "--partition=oghamonto:Barony");
    assertThat(townlands(plain)).containsExactly("GSD7009044");
    assertThat(plain.warnings("missing-member"))
        .singleElement()
        .asString()
        .contains(": ogham:GSD5000162 (9 parts);");
    Path type =
        Files.writeString(
            folder.resolve("type.ttl"),
            "<http://lod.ogham.link/data/GSD5000162> a <http://ontology.ogham.link/Barony> .");
    assertThat(
            townlands(
                run("check", "--format=json", "--no-repair", "--partition=oghamonto:Barony", type)))
        .containsExactlyInAnyOrder(
            "GSD7008508",
            "GSD7008563",
            "GSD7008697",
            "GSD7008785",
            "GSD7008790",
            "GSD7008854",
            "GSD7008856",
            "GSD7008944",
            "GSD7008973",
            "GSD7009044");
  }

  private static List<String> townlands(Run run) {
    return run.conflicts().stream()
        .map(conflict -> conflict.get(0).split(" "))
        .filter(first -> first[1].equals("within"))
        .map(first -> first[0])
        .toList();
  }

  @Test
  void townlandsLieInTheirCountiesAllTheSame() throws IOException {
    assertThat(
            run(
                    "query",
                    "--results=csv",
                    "--query",
                    "SELECT * { ?part geo:sfWithin ogham:GSD4000025 }")
                .rows())
        .filteredOn(part -> !part.endsWith("_geom"))
        .hasSizeBetween(5250, 5300);
  }
}
