package dev.mereo.cli.internal.options;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Declares the option {@code --timeout} of the commands that end by themselves. */
public final class TimeoutOption {
  private static final String OPTION = "--timeout";

  /** Their results can be of any size and flow at the reader's pace, so no time is too long. */
  private static final Set<String> STREAMING = Set.of("infer", "query");

  @Option(
      names = OPTION,
      paramLabel = "60s",
      converter = TimeConverter.class,
      description =
          "Give up, with exit status 3, after this long; 0 for no limit. Default: 1h, but none for infer and query.")
  private Duration duration;

  private TimeoutOption(Duration duration) {
    this.duration = duration;
  }

  /** Gives the option to each command that has none of its own by that name. */
  public static void addTo(CommandLine root) {
    for (CommandLine command : root.getSubcommands().values()) {
      if (command.getCommandSpec().findOption(OPTION) == null) {
        boolean streams = STREAMING.contains(command.getCommandName());
        command.addMixin(OPTION, new TimeoutOption(streams ? Duration.ZERO : Duration.ofHours(1)));
      }
    }
  }

  /** The limit of a parsed command, where zero is none, or empty if it does not take this one. */
  public static Optional<Duration> of(CommandSpec command) {
    return Optional.ofNullable(command.mixins().get(OPTION))
        .map(mixin -> ((TimeoutOption) mixin.userObject()).duration);
  }

  public static String refusal(Duration limit, boolean hasOutput) {
    return "undecided: the time limit of %s ran out%s; allow more, as in %s %s, or %s 0 for no limit"
        .formatted(
            spell(limit),
            hasOutput ? ", so the output is incomplete" : "",
            OPTION,
            spell(limit.multipliedBy(10)),
            OPTION);
  }

  /** In the largest unit that the option takes and that leaves no fraction. */
  private static String spell(Duration time) {
    if (time.toMillisPart() > 0) {
      return time.toMillis() + "ms";
    }
    if (time.toSecondsPart() > 0) {
      return time.toSeconds() + "s";
    }
    return time.toMinutesPart() > 0 ? time.toMinutes() + "m" : time.toHours() + "h";
  }
}
