package dev.mereo.cli.internal.options;

import dev.mereo.entailment.internal.data.OptionValues;
import java.time.Duration;
import picocli.CommandLine.ITypeConverter;

/** Reads the value of an option that is a length of time. */
public final class TimeConverter implements ITypeConverter<Duration> {
  @Override
  public Duration convert(String value) {
    return ReasoningOptions.parse(value, OptionValues::time);
  }
}
