package dev.mereo.sources.internal.wfs;

import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.geometry.internal.io.GeometryElement;
import dev.mereo.sources.internal.http.HttpCall;
import dev.mereo.sources.internal.http.HttpReply;
import dev.mereo.sources.internal.http.HttpSource;
import dev.mereo.sources.internal.views.Column;
import dev.mereo.sources.internal.views.LogicalTable;
import dev.mereo.sources.internal.views.Scan;
import dev.mereo.sources.internal.views.TableStore;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.atlas.lib.Cache;
import org.apache.jena.atlas.lib.CacheFactory;
import org.apache.jena.graph.Node;
import org.xml.sax.SAXException;

/** Reads a Web Feature Service. */
public final class FeatureService implements TableStore {
  private static final int BATCH = 36;
  private static final int MOST_KEPT = 256;
  private static final int LARGEST_KEPT = 1 << 16;
  private static final String ACCEPT = "application/gml+xml, text/xml, application/xml, */*;q=0.1";

  private final HttpSource http;
  private final GeometryElement capabilities;
  private final WfsVersion version;

  /** Several triples maps often come to the same small request. */
  private final Cache<Map<String, String>, GeometryElement> answers =
      CacheFactory.createCache(MOST_KEPT);

  private long largestPage;

  /**
   * Fetches the capabilities.
   *
   * @param wanted a version, or none for the later of the two that the server has
   */
  public FeatureService(HttpSource http, Optional<String> wanted) {
    this.http = http;
    List<WfsVersion> accepted =
        wanted.isEmpty()
            ? List.of(WfsVersion.values())
            : List.of(
                WfsVersion.named(wanted.get())
                    .orElseThrow(
                        () -> new InputException("mereo:version is \"1.1.0\" or \"2.0.0\"")));
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put(
        "acceptVersions",
        accepted.stream().map(one -> one.number).collect(Collectors.joining(",")));
    // Servers from before 2.0 go by this.
    parameters.put("version", accepted.get(0).number);
    capabilities = send("GetCapabilities", parameters, "WFS_Capabilities");
    String offered = capabilities.attribute("version").orElse("none");
    version =
        WfsVersion.named(offered)
            .filter(accepted::contains)
            .orElseThrow(
                () ->
                    failure(
                        "it offers version "
                            + offered
                            + ", not "
                            + parameters.get("acceptVersions")));
  }

  @Override
  public String name() {
    return http.name();
  }

  WfsVersion version() {
    return version;
  }

  InputException failure(String cause) {
    return http.failure(cause);
  }

  GeometryElement ask(String operation, Map<String, String> parameters, String root) {
    Map<String, String> all = new LinkedHashMap<>(Map.of("version", version.number));
    all.putAll(parameters);
    return send(operation, all, root);
  }

  /** An exception report may come with any status, 200 too. */
  private GeometryElement send(String operation, Map<String, String> parameters, String root) {
    Map<String, String> all = new LinkedHashMap<>(Map.of("service", "WFS"));
    all.put("request", operation);
    all.putAll(parameters);
    GeometryElement answer = answers.getIfPresent(all);
    if (answer != null) {
      return answer;
    }
    HttpReply reply = http.send(HttpCall.get(HttpCall.with(http.address(), all), ACCEPT));
    try (InputStream in = reply.open()) {
      answer = GeometryElement.parse(in);
    } catch (IOException | SAXException e) {
      http.require(reply);
      throw failure(
          "its answer to %s is cut short or is no XML: %s".formatted(operation, e.getMessage()));
    }
    if (answer.name().endsWith("ExceptionReport")
        && reply.status() != 401
        && reply.status() != 403) {
      String code =
          answer.children().stream()
              .flatMap(one -> one.attribute("exceptionCode").stream())
              .findFirst()
              .map(name -> " (" + name + ")")
              .orElse("");
      throw failure("%s failed%s: %s".formatted(operation, code, answer.text()));
    }
    http.require(reply);
    if (!answer.name().equals(root)) {
      throw failure(
          "it answered %s with <%s>, not with <%s>".formatted(operation, answer.name(), root));
    }
    if (reply.body().size() <= LARGEST_KEPT) {
      answers.put(all, answer);
    }
    return answer;
  }

  @Override
  public LogicalTable table(String name) {
    List<GeometryElement> names =
        capabilities
            .descendants("FeatureType")
            .flatMap(type -> type.children("Name").stream())
            .toList();
    List<GeometryElement> exact =
        names.stream().filter(one -> one.text().strip().equals(name)).toList();
    List<GeometryElement> found =
        exact.isEmpty()
            ? names.stream()
                .filter(
                    one -> FeatureType.local(one.text().strip()).equals(FeatureType.local(name)))
                .toList()
            : exact;
    if (found.size() != 1) {
      List<String> offered =
          (found.isEmpty() ? names : found).stream().map(one -> one.text().strip()).toList();
      throw failure(
          "'%s' is not one feature type; it has %s"
              .formatted(name, offered.isEmpty() ? "none" : CountText.list(offered, 10)));
    }
    String full = found.get(0).text().strip();
    String prefix = full.substring(0, Math.max(0, full.indexOf(':')));
    Map<String, String> naming = new LinkedHashMap<>(Map.of(version.typeParameter, full));
    found
        .get(0)
        .inherited("xmlns:" + prefix)
        .ifPresent(namespace -> naming.putAll(version.binding(prefix, namespace)));
    // The text of WFS 2.0 has both spellings for this operation, and servers differ.
    Map<String, String> describing = new LinkedHashMap<>(naming);
    describing.put(WfsVersion.V1_1.typeParameter, full);
    List<Column> columns =
        FeatureType.columnsIn(
            ask("DescribeFeatureType", describing, "schema"), FeatureType.local(full));
    if (columns.isEmpty()) {
      throw failure(
          "its schema does not list the properties of "
              + full
              + "; only simple features can be mapped");
    }
    String crs =
        capabilities
            .descendants("FeatureType")
            .filter(type -> type.children("Name").contains(found.get(0)))
            .flatMap(type -> type.children("DefaultCRS", "DefaultSRS").stream())
            .map(system -> FeatureType.urnOf(system.text()))
            .findFirst()
            .orElse("");
    return new FeatureType(
        this, naming, crs, Stream.concat(columns.stream(), Stream.of(FeatureType.ID)).toList());
  }

  @Override
  public LogicalTable query(String sql) {
    throw failure("a WFS takes no rr:sqlQuery; give the feature type as rr:tableName");
  }

  @Override
  public boolean canJoin() {
    return false;
  }

  @Override
  public int batchSize() {
    return BATCH;
  }

  /** A count that reaches the server's cap says only that there are no fewer. */
  @Override
  public long count(Scan scan) {
    FeatureType type = (FeatureType) scan.tables().get(0);
    long count =
        withOwnIdentifiers(scan)
            .map(
                own ->
                    hits(type, new FilterEncoding(version, type, own).parameter(List.of()))
                        .orElse(MOST_COUNTED))
            .orElse(0L);
    return count == cap().orElse(-1) ? MOST_COUNTED : Math.min(count, MOST_COUNTED);
  }

  /**
   * Where identifiers start with the name of their type, servers refuse those of another. Empty if
   * none is left.
   */
  private Optional<Scan> withOwnIdentifiers(Scan scan) {
    FeatureType type = (FeatureType) scan.tables().get(0);
    Scan.Field field = new Scan.Field(0, FeatureType.ID);
    String start = FeatureType.local(type.naming().getOrDefault(version.typeParameter, "")) + ".";
    Set<String> given = scan.lists().getOrDefault(field, Set.of());
    List<String> own = given.stream().filter(id -> id.startsWith(start)).toList();
    if (own.size() == given.size()) {
      return Optional.of(scan);
    }
    List<Node> sample = new ArrayList<>();
    new Paging(
            this,
            type,
            new Scan(scan.tables(), List.of(field), List.of(), Map.of(), Map.of(), 1),
            row -> !sample.addAll(row.values()))
        .run();
    if (!sample.stream().allMatch(id -> id.getLiteralLexicalForm().startsWith(start))) {
      return Optional.of(scan);
    }
    Map<Scan.Field, Set<String>> lists = new LinkedHashMap<>(scan.lists());
    lists.put(field, new LinkedHashSet<>(own));
    return Optional.of(scan.withLists(lists)).filter(unused -> !own.isEmpty());
  }

  /**
   * Whether a filter has no more than so many features. Its count may be capped, but not where the
   * server has given, or counts, more than that at once.
   */
  boolean hasAtMost(long features, FeatureType type, Map<String, String> filter) {
    return hits(type, filter).orElse(Long.MAX_VALUE) <= features
        && (allowsMoreThan(features) || hits(type, Map.of()).orElse(0) > features);
  }

  OptionalLong hits(FeatureType type, Map<String, String> filter) {
    Map<String, String> parameters = new LinkedHashMap<>(type.naming());
    parameters.put("resultType", "hits");
    parameters.putAll(filter);
    return number(
        ask("GetFeature", parameters, "FeatureCollection"),
        version == WfsVersion.V2 ? "numberMatched" : "numberOfFeatures");
  }

  static OptionalLong number(GeometryElement element, String attribute) {
    return element.attribute(attribute).stream()
        .filter(text -> text.matches("\\d{1,18}"))
        .mapToLong(Long::parseLong)
        .findFirst();
  }

  /** The most features in one answer, if the server tells. */
  private OptionalLong cap() {
    return capabilities
        .descendants("Constraint")
        .filter(
            constraint ->
                constraint.attribute("name").orElse("").matches("CountDefault|DefaultMaxFeatures"))
        .map(constraint -> constraint.text().strip())
        .filter(text -> text.matches("\\d{1,18}"))
        .mapToLong(Long::parseLong)
        .min();
  }

  void hasGiven(long features) {
    largestPage = Math.max(largestPage, features);
  }

  /** Whether it has shown that it would give more features at once. */
  boolean allowsMoreThan(long features) {
    return features < largestPage;
  }

  @Override
  public void read(Scan scan, Predicate<Map<Scan.Field, Node>> receiver) {
    withOwnIdentifiers(scan)
        .ifPresent(own -> new Paging(this, (FeatureType) own.tables().get(0), own, receiver).run());
  }

  /** It holds no connection. */
  @Override
  public void close() {}
}
