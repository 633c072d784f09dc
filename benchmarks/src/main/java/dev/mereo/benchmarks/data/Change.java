package dev.mereo.benchmarks.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One place before and after an edit. It is absent before it is added and after it is deleted. */
public record Change(Optional<Place> before, Optional<Place> after) {
  public static Change of(Place before, Place after) {
    return new Change(Optional.of(before), Optional.of(after));
  }

  /** The operations of SPARQL Update that write only what differs. */
  public List<String> operations() {
    String subject = ":" + before.or(() -> after).orElseThrow().name() + " ";
    List<String> removed = attributesOnlyIn(before, after);
    List<String> added = attributesOnlyIn(after, before);
    List<String> operations = new ArrayList<>();
    if (!before.flatMap(Place::wkt).equals(after.flatMap(Place::wkt))) {
      if (before.flatMap(Place::wkt).isPresent()) {
        operations.add("DELETE WHERE { " + subject + "geo:hasGeometry ?g . ?g geo:asWKT ?wkt }");
      }
      after.flatMap(Place::geometry).ifPresent(added::add);
    }
    if (!removed.isEmpty()) {
      operations.add("DELETE DATA { " + subject + String.join(" ; ", removed) + " }");
    }
    if (!added.isEmpty()) {
      operations.add("INSERT DATA { " + subject + String.join(" ; ", added) + " }");
    }
    return operations;
  }

  private static List<String> attributesOnlyIn(Optional<Place> place, Optional<Place> other) {
    List<String> own = new ArrayList<>(place.map(Place::attributes).orElse(List.of()));
    own.removeAll(other.map(Place::attributes).orElse(List.of()));
    return own;
  }
}
