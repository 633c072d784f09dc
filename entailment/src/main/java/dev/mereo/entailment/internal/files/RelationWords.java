package dev.mereo.entailment.internal.files;

import static dev.mereo.calculus.TopologicalProperty.RCC8_DC;
import static dev.mereo.calculus.TopologicalProperty.RCC8_EC;
import static dev.mereo.calculus.TopologicalProperty.RCC8_NTPP;
import static dev.mereo.calculus.TopologicalProperty.RCC8_PO;
import static dev.mereo.calculus.TopologicalProperty.RCC8_TPP;
import static dev.mereo.calculus.TopologicalProperty.SF_CONTAINS;
import static dev.mereo.calculus.TopologicalProperty.SF_CROSSES;
import static dev.mereo.calculus.TopologicalProperty.SF_DISJOINT;
import static dev.mereo.calculus.TopologicalProperty.SF_EQUALS;
import static dev.mereo.calculus.TopologicalProperty.SF_INTERSECTS;
import static dev.mereo.calculus.TopologicalProperty.SF_OVERLAPS;
import static dev.mereo.calculus.TopologicalProperty.SF_TOUCHES;
import static dev.mereo.calculus.TopologicalProperty.SF_WITHIN;

import dev.mereo.calculus.TopologicalProperty;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Maps words to the 24 properties. An everyday word has its weakest sense: one who writes "inside"
 * does not mean that the boundaries stay apart, as ehInside does.
 */
final class RelationWords {
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "^<?(https?://www\\.opengis\\.net/ont/geosparql#|(geo|geosparql|gsp):)|[>.]$");
  private static final Pattern GAPS = Pattern.compile("[ _-]");
  private static final Map<String, TopologicalProperty> WORDS = new HashMap<>();

  /** Shorter words, such as PO and DC, are common keys with other meanings. */
  private static final int SHORTEST_KEY = 4;

  static {
    for (TopologicalProperty property : TopologicalProperty.values()) {
      add(property, property.localName(), property.localName().replace("rcc8", ""));
    }
    add(SF_WITHIN, "within", "in", "inside", "part of", "located in", "lies in", "covered by");
    add(SF_WITHIN, "contained in", "contained by");
    add(SF_CONTAINS, "contains", "covers", "includes", "has part");
    add(SF_TOUCHES, "touches", "meets", "borders", "borders on", "adjoins", "adjacent to");
    add(SF_TOUCHES, "adjacent", "neighbour of", "neighbor of");
    add(SF_OVERLAPS, "overlaps", "overlaps with");
    add(SF_INTERSECTS, "intersects", "intersects with");
    add(SF_CROSSES, "crosses");
    add(SF_DISJOINT, "disjoint", "disjoint from", "disjoint with");
    add(SF_EQUALS, "equals", "equal", "equal to");
    add(RCC8_DC, "disconnected");
    add(RCC8_EC, "externally connected");
    add(RCC8_PO, "partially overlapping");
    add(RCC8_TPP, "tangential proper part");
    add(RCC8_NTPP, "non-tangential proper part");
  }

  private RelationWords() {}

  private static void add(TopologicalProperty property, String... words) {
    for (String word : words) {
      WORDS.put(fold(word), property);
      WORDS.put("is" + fold(word), property);
    }
  }

  /** A word without its case, width and gaps. Other signs stay, since they may negate it. */
  static String fold(String word) {
    String lower = Normalizer.normalize(word, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return GAPS.matcher(QUALIFIER.matcher(lower).replaceAll("")).replaceAll("");
  }

  static Optional<TopologicalProperty> ofCell(String word) {
    return Optional.ofNullable(WORDS.get(fold(word)));
  }

  /** The property that the key of a feature's attribute names. */
  static Optional<TopologicalProperty> ofKey(String key) {
    return key.length() < SHORTEST_KEY ? Optional.empty() : ofCell(key);
  }
}
