package dev.mereo.entailment.internal.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Stores prefix declarations. Unlike Jena's, these keep every namespace that a prefix was bound to.
 */
public final class Prefixes {
  private static final Pattern LOCAL_NAME =
      Pattern.compile("([\\p{L}\\p{N}_]([\\p{L}\\p{N}_.%-]*[\\p{L}\\p{N}_-])?)?");

  private final Map<String, SortedSet<String>> namespaces = new TreeMap<>();

  /** Those of a Jena graph or dataset. */
  public static Prefixes of(Map<String, String> declarations) {
    Prefixes prefixes = new Prefixes();
    declarations.forEach(prefixes::add);
    return prefixes;
  }

  public void add(String prefix, String namespace) {
    namespaces.computeIfAbsent(prefix, unused -> new TreeSet<>()).add(namespace);
  }

  /** Adds those of some declarations whose prefixes are still free. */
  public void addUnbound(Map<String, String> declarations) {
    declarations.forEach(
        (prefix, namespace) -> namespaces.putIfAbsent(prefix, new TreeSet<>(Set.of(namespace))));
  }

  /** The namespaces that a prefix is bound to. */
  public List<String> namespaces(String prefix) {
    SortedSet<String> bound = namespaces.get(prefix);
    return bound == null ? List.of() : List.copyOf(bound);
  }

  /** Whether these are the prefixes of a table or of features, which have {@link PlainNames}. */
  public boolean hasPlainNames() {
    return namespaces.values().stream().anyMatch(bound -> bound.contains(PlainNames.NAMESPACE));
  }

  /**
   * Every IRI that a prefixed name may stand for, or else the IRI that it is, bare or in brackets,
   * or that of a plain name.
   */
  public List<String> iris(String name) {
    if (name.startsWith("<") && name.endsWith(">")) {
      return List.of(name.substring(1, name.length() - 1));
    }
    int colon = name.indexOf(':');
    List<String> bound = colon < 0 ? List.of() : namespaces(name.substring(0, colon));
    if (!bound.isEmpty()) {
      return bound.stream().map(namespace -> namespace + name.substring(colon + 1)).toList();
    }
    boolean isPlain = !PlainNames.isIri(name) && hasPlainNames();
    return List.of(isPlain ? PlainNames.iri(PlainNames.tidy(name)) : name);
  }

  /** The shortest prefixed name that stands for the IRI and for nothing else. */
  Optional<String> shorten(String iri) {
    String shortest = null;
    for (Map.Entry<String, SortedSet<String>> entry : namespaces.entrySet()) {
      if (entry.getValue().size() == 1 && iri.startsWith(entry.getValue().first())) {
        String local = iri.substring(entry.getValue().first().length());
        String name = entry.getKey() + ":" + local;
        if ((shortest == null || name.length() < shortest.length())
            && LOCAL_NAME.matcher(local).matches()) {
          shortest = name;
        }
      }
    }
    return Optional.ofNullable(shortest);
  }

  /** The prefixes that are bound to one namespace only. */
  public Map<String, String> unambiguous() {
    Map<String, String> result = new TreeMap<>();
    namespaces.forEach(
        (prefix, bound) -> {
          if (bound.size() == 1) {
            result.put(prefix, bound.first());
          }
        });
    return result;
  }
}
