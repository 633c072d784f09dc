package dev.mereo.sources.internal.wfs;

import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.geometry.internal.io.GeometryElement;
import dev.mereo.sources.internal.views.Column;
import dev.mereo.sources.internal.views.Scan;
import dev.mereo.sources.internal.views.Scan.Field;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;

/**
 * Reads all features of one request. A server may cap each answer, and its count of hits too, and
 * say nothing. So only an empty page, or the total that WFS 2.0 gives with a page, is the end.
 *
 * <p>WFS 1.1 has no {@code startIndex}. Where that is ignored or pages overlap, features are sorted
 * by a property, and each request asks for those after the last value. If that fails too, it is an
 * error.
 */
final class Paging {
  private static final int PAGE = 1_000;

  private final FeatureService service;
  private final FeatureType type;
  private final Scan scan;
  private final FilterEncoding filter;
  private final Predicate<Map<Field, Node>> receiver;

  /** A feature is known by its identifier and by a hash of its values. */
  private final Set<List<Object>> seen = new HashSet<>();

  private boolean isWanted = true;

  Paging(
      FeatureService service, FeatureType type, Scan scan, Predicate<Map<Field, Node>> receiver) {
    this.service = service;
    this.type = type;
    this.scan = scan;
    this.filter = new FilterEncoding(service.version(), type, scan);
    this.receiver = receiver;
  }

  void run() {
    if (!byIndex() && !service.hasAtMost(seen.size(), type, filter.parameter(List.of()))) {
      byKey();
    }
  }

  /**
   * Says false if pages overlap: then the order shifts, or WFS 1.1 ignores the index, as it may.
   */
  private boolean byIndex() {
    long size = Math.min(scan.expected(), PAGE);
    for (long start = 0; isWanted; size = PAGE) {
      Map<String, String> more = new LinkedHashMap<>(filter.parameter(List.of()));
      if (start > 0) {
        more.put("startIndex", String.valueOf(start));
      }
      GeometryElement page = page(size, more);
      List<GeometryElement> features = featuresOn(page);
      start += features.size();
      long total = FeatureService.number(page, "numberMatched").orElse(-1);
      if (!take(features) || (features.isEmpty() && total > start)) {
        return false;
      }
      // A total that equals a full first page may only be the cap.
      boolean isProven =
          total == start && page.attribute("next").isEmpty() && service.allowsMoreThan(start);
      if (features.isEmpty() || isProven) {
        break;
      }
    }
    return true;
  }

  /** Sorts by one property, and asks each time for what does not come before the last value. */
  private void byKey() {
    Column key =
        Stream.concat(scan.fields().stream().map(Field::column), type.columns().stream())
            .filter(
                column ->
                    !scan.lists().containsKey(new Field(0, column))
                        || scan.lists().getOrDefault(new Field(0, column), Set.of()).size() > 1)
            .filter(
                column ->
                    !column.equals(FeatureType.ID)
                        && (column.type() == Column.Type.INTEGER
                            || column.type() == Column.Type.TEXT))
            .findFirst()
            .orElseThrow(this::cannotPage);
    List<String> bound = List.of();
    long received = 0;
    while (isWanted) {
      List<GeometryElement> features = sorted(key, bound);
      take(features);
      Optional<String> last =
          features.stream()
              .flatMap(feature -> type.valuesOf(feature, key).stream())
              .map(Node::getLiteralLexicalForm)
              .reduce((first, second) -> second);
      if (features.isEmpty() || !isWanted) {
        break;
      }
      // The page may have ended among the features that have its last value.
      String value = last.orElseThrow(this::cannotPage);
      List<String> same = List.of(filter.comparison("EqualTo", key, value));
      List<GeometryElement> tied = sorted(key, same);
      List<String> next = List.of(filter.comparison("GreaterThan", key, value));
      if (next.equals(bound)
          || (tied.size() > 1 && !service.hasAtMost(tied.size(), type, filter.parameter(same)))) {
        throw cannotPage();
      }
      take(tied);
      bound = next;
      received +=
          features.stream()
                  .filter(
                      feature ->
                          !type.valuesOf(feature, key).stream()
                              .map(Node::getLiteralLexicalForm)
                              .toList()
                              .contains(value))
                  .count()
              + tied.size();
    }
    if (isWanted && received < service.hits(type, filter.parameter(List.of())).orElse(0)) {
      throw cannotPage();
    }
  }

  private List<GeometryElement> sorted(Column key, List<String> conditions) {
    Map<String, String> more = new LinkedHashMap<>(filter.parameter(conditions));
    more.put("sortBy", key.name());
    more.put("propertyName", properties(Stream.of(key)));
    List<GeometryElement> features = featuresOn(page(PAGE, more));
    List<NodeValue> values =
        features.stream()
            .flatMap(feature -> type.valuesOf(feature, key).stream())
            .map(NodeValue::makeNode)
            .toList();
    // The order of text is the server's own affair.
    if (key.type() == Column.Type.INTEGER
        && !values.equals(values.stream().sorted(NodeValue::compareAlways).toList())) {
      throw cannotPage();
    }
    return features;
  }

  private InputException cannotPage() {
    return service.failure(
        "it limits its answers, and can page through %s neither by index nor by sorting"
            .formatted(type.naming().get(service.version().typeParameter)));
  }

  private GeometryElement page(long size, Map<String, String> more) {
    Map<String, String> parameters = new LinkedHashMap<>(type.naming());
    parameters.put("propertyName", properties(Stream.empty()));
    if (scan.fields().stream().anyMatch(field -> field.column().type() == Column.Type.GEOMETRY)
        && !type.crs().isEmpty()) {
      parameters.put("srsName", type.crs());
    }
    parameters.put(service.version().sizeParameter, String.valueOf(size));
    parameters.putAll(more);
    return service.ask("GetFeature", parameters, "FeatureCollection");
  }

  /** With none to ask for, the one that is likely to be the smallest. */
  private String properties(Stream<Column> more) {
    List<String> names =
        Stream.concat(scan.fields().stream().map(Field::column), more)
            .filter(column -> !column.equals(FeatureType.ID))
            .map(Column::name)
            .distinct()
            .toList();
    return names.isEmpty()
        ? type.columns().stream().min(Comparator.comparing(Column::type)).orElseThrow().name()
        : String.join(",", names);
  }

  private List<GeometryElement> featuresOn(GeometryElement page) {
    List<GeometryElement> features =
        page.children("member", "featureMember", "featureMembers").stream()
            .flatMap(member -> member.children().stream())
            .toList();
    if (!page.children("truncatedResponse").isEmpty()
        || FeatureService.number(page, "numberReturned").orElse(0) > features.size()) {
      throw service.failure(
          "its answer is cut short: "
              + page.descendants("ExceptionText")
                  .map(GeometryElement::text)
                  .findFirst()
                  .orElse("features are missing"));
    }
    service.hasGiven(features.size());
    return features;
  }

  /** Passes on the rows of a page, and says whether none of its features was on an earlier one. */
  private boolean take(List<GeometryElement> features) {
    Set<List<Object>> own = new HashSet<>();
    for (GeometryElement feature : features) {
      List<Map<Field, Node>> rows = type.rowsOf(feature, scan.fields());
      own.add(List.of(FeatureType.idOf(feature), rows.hashCode()));
      rows.forEach(row -> isWanted = isWanted && receiver.test(row));
    }
    boolean areNew = Collections.disjoint(seen, own);
    seen.addAll(own);
    return areNew || !isWanted;
  }
}
