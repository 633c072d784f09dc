package dev.mereo.entailment.internal.data;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.PropertyConstraint;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Parses the values that are written alike on the command line and in a Fuseki configuration. Each
 * method throws an {@link InputException} for a bad one.
 */
public final class OptionValues {
  private static final Pattern TIME = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?(ms|s|m|h)?");
  private static final Map<String, Integer> MILLIS =
      Map.of("ms", 1, "s", 1000, "m", 60_000, "h", 3_600_000);

  private OptionValues() {}

  /** The property with a local name, which may also be given as a full or prefixed name. */
  public static TopologicalProperty property(String name) {
    String localName =
        name.strip().replace(TopologicalProperty.NAMESPACE, "").replaceFirst("^geo:", "");
    return TopologicalProperty.named(localName)
        .orElseThrow(
            () ->
                new InputException(
                    "'%s' is not one of the 24 properties: %s"
                        .formatted(
                            name,
                            Arrays.stream(TopologicalProperty.values())
                                .map(TopologicalProperty::localName)
                                .collect(Collectors.joining(", ")))));
  }

  /**
   * What a mapping says: a property, {@code covers} or {@code coveredBy}, or properties and base
   * relations of which one holds, as in {@code dc|ec}. A leading {@code ^} gives the inverse.
   */
  public static PropertyConstraint constraint(String value) {
    String text = value.strip();
    if (text.startsWith("^")) {
      return constraint(text.substring(1)).converse();
    }
    for (PropertyConstraint covering :
        List.of(PropertyConstraint.COVERED_BY, PropertyConstraint.COVERED_BY.converse())) {
      if (text.equals(covering.toString())) {
        return covering;
      }
    }
    return PropertyConstraint.of(
        Arrays.stream(text.split("[|,]", -1))
            .map(
                name ->
                    TopologicalProperty.named("rcc8" + name.strip().toLowerCase(Locale.ROOT))
                        .orElseGet(() -> property(name)))
            .toArray(TopologicalProperty[]::new));
  }

  public static double tolerance(String value) {
    if (value.matches("(\\d+\\.?\\d*|\\.\\d+)([eE]-\\d+)? ?%?")) {
      double share = Double.parseDouble(value.replace("%", "")) / (value.endsWith("%") ? 100 : 1);
      if (share < 1) {
        return share;
      }
    }
    throw new InputException("'" + value + "' is not a share below 100%, such as 0, 0.5% or 0.005");
  }

  /** A bare number is seconds. */
  public static Duration time(String value) {
    Matcher time = TIME.matcher(value);
    if (!time.matches()) {
      throw new InputException("'" + value + "' is not a time such as 500ms, 60s, 5m or 1h");
    }
    int unit = Objects.requireNonNull(MILLIS.get(Objects.requireNonNullElse(time.group(2), "s")));
    return Duration.ofMillis((long) Math.ceil(Double.parseDouble(time.group(1)) * unit));
  }
}
