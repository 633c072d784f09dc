package dev.mereo.cli.internal.console;

import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.sources.internal.SourceRequest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;

/** Shows each request to a source, and at the end what each source has sent. */
public final class RequestLog implements Consumer<SourceRequest>, AutoCloseable {
  private static final int LONGEST_LINE = 700;

  private record Total(long requests, long amount, SourceRequest.Measure measure) {}

  private final Console console;
  private final boolean isShown;
  private final Map<String, Total> totals = new TreeMap<>();

  public RequestLog(Console console, boolean isShown) {
    this.console = console;
    this.isShown = isShown;
  }

  @Override
  public synchronized void accept(SourceRequest request) {
    totals.merge(
        request.source(),
        new Total(1, request.amount(), request.measure()),
        (one, other) ->
            new Total(one.requests() + 1, one.amount() + other.amount(), one.measure()));
    if (isShown) {
      String text = StringUtils.abbreviateMiddle(request.text(), " ... ", LONGEST_LINE);
      console.progress(
          "request: %s: %s -> %s"
              .formatted(request.source(), text, amount(request.amount(), request.measure())));
    }
  }

  public void showPlan(List<String> lines) {
    if (isShown) {
      lines.forEach(line -> console.progress("plan: " + line));
    }
  }

  @Override
  public synchronized void close() {
    if (isShown) {
      totals.forEach(
          (source, total) ->
              console.progress(
                  "total: %s: %s, %s"
                      .formatted(
                          source,
                          CountText.of(total.requests(), "request"),
                          amount(total.amount(), total.measure()))));
    }
  }

  private static String amount(long count, SourceRequest.Measure measure) {
    return CountText.of(count, measure.name().toLowerCase(Locale.ROOT));
  }
}
