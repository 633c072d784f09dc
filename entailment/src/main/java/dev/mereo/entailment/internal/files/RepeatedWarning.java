package dev.mereo.entailment.internal.files;

import dev.mereo.Warning;
import dev.mereo.entailment.internal.data.InputException;
import java.util.Locale;
import java.util.Optional;

/** Makes one warning of a fault that a file may have many times: the first, and a count. */
final class RepeatedWarning {
  private final InputFile input;
  private final String code;
  private String first = "";
  private long count;

  RepeatedWarning(InputFile input, String code) {
    this.input = input;
    this.code = code;
  }

  RepeatedWarning add(long line, String cause) {
    return add(line, -1, cause);
  }

  RepeatedWarning add(long line, long column, String cause) {
    if (count++ == 0) {
      first = String.valueOf(InputException.at(input.name(), line, column, cause).getMessage());
    }
    return this;
  }

  Optional<Warning> warning() {
    String more = count > 1 ? String.format(Locale.ROOT, " (and %d more)", count - 1) : "";
    return count == 0 ? Optional.empty() : Optional.of(new Warning(code, first + more));
  }
}
