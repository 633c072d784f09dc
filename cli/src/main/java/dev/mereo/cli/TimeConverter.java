package dev.mereo.cli;

import dev.mereo.entailment.internal.data.OptionValues;
import java.time.Duration;
import picocli.CommandLine.ITypeConverter;

/** Reads the value of an option that is a length of time. */
final class TimeConverter implements ITypeConverter<Duration> {
  @Override
  public Duration convert(String value) {
    return SharedOptions.parse(value, OptionValues::time);
  }
}
