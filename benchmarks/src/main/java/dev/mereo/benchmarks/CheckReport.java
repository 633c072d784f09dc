package dev.mereo.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.mereo.benchmarks.data.Gazetteer;
import dev.mereo.benchmarks.data.GeneratedStatement;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code check --format json} printed. */
record CheckReport(JsonObject json) {
  private static final Pattern LOCATION = Pattern.compile("\\S+\\.ttl:\\d+|default graph");
  private static final Pattern BLANK_NODE = Pattern.compile("_:[\\w-]+");

  static TimedProcess process(Bench bench, String heap, Object... arguments) {
    return bench.mereo(
        heap, Stream.concat(Stream.of("check", "--format=json"), Stream.of(arguments)).toArray());
  }

  static CheckReport of(TimedProcess check) throws IOException {
    return parse(Files.readString(check.output()));
  }

  static CheckReport parse(String json) {
    return new CheckReport(JsonParser.parseString(json).getAsJsonObject());
  }

  /** Runs a check that is not timed. */
  static CheckReport withoutRepair(Bench bench, String heap, Object... arguments)
      throws IOException, InterruptedException {
    TimedProcess check =
        process(
            bench, heap, Stream.concat(Stream.of("--no-repair"), Stream.of(arguments)).toArray());
    check.run();
    return of(check);
  }

  boolean isConsistent() {
    return json.get("consistent").getAsBoolean();
  }

  /** The count of places, statements or geometries. */
  long count(String of) {
    return json.getAsJsonObject("counts").get(of).getAsLong();
  }

  /** The statements of all conflicts. */
  Set<GeneratedStatement> blamed() {
    return conflicts().stream().flatMap(List::stream).collect(Collectors.toSet());
  }

  List<List<GeneratedStatement>> conflicts() {
    return objects(json, "conflicts")
        .map(conflict -> objects(conflict, "statements").map(CheckReport::fact).toList())
        .toList();
  }

  /** The messages of the warnings with one code. */
  List<String> warnings(String code) {
    return objects(json, "warnings")
        .filter(warning -> warning.get("code").getAsString().equals(code))
        .map(warning -> warning.get("message").getAsString())
        .toList();
  }

  /** The conflicts and warnings as text, without files, lines and the labels of blank nodes. */
  Set<String> unlocated() {
    return Stream.concat(
            objects(json, "conflicts")
                .map(
                    conflict ->
                        conflict.get("explanation").getAsString()
                            + objects(conflict, "statements")
                                .map(statement -> anonymous(fact(statement).asTurtle()))
                                .sorted()
                                .toList()),
            objects(json, "warnings")
                .map(w -> w.get("code").getAsString() + " " + w.get("message").getAsString()))
        .map(text -> anonymous(LOCATION.matcher(text).replaceAll("")))
        .collect(Collectors.toSet());
  }

  private static String anonymous(String text) {
    return BLANK_NODE.matcher(text).replaceAll("[]");
  }

  private static Stream<JsonObject> objects(JsonObject owner, String array) {
    return owner.getAsJsonArray(array).asList().stream().map(JsonElement::getAsJsonObject);
  }

  List<GeneratedStatement> repair() {
    return json.getAsJsonArray("repair").asList().stream()
        .map(removal -> fact(removal.getAsJsonObject().get("statement")))
        .toList();
  }

  /**
   * Verifies that the data is consistent, and has the triples that Jena counted: two for each
   * geometry.
   */
  void verifyBeside(TimedProcess jena, Scoreboard board) {
    board.verify(
        isConsistent()
            && count("statements") + 2 * count("geometries") == (long) jena.medianReported(),
        "%,d statements about %,d places are consistent, and Jena counts the same",
        count("statements"),
        count("places"));
  }

  private static GeneratedStatement fact(JsonElement s) {
    return new GeneratedStatement(
        localName(s, "subject"), localName(s, "predicate"), localName(s, "object"));
  }

  private static String localName(JsonElement statement, String field) {
    return Gazetteer.localName(statement.getAsJsonObject().get(field).getAsString());
  }
}
