package dev.mereo.entailment.internal.data;

import dev.mereo.MereoException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Reports bad input, as a {@link MereoException} that Mereo's own modules can make. */
public final class InputException extends MereoException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  /** A fault in a file, at a line and column where those are positive. */
  public static InputException at(String file, long line, long column, String cause) {
    String position = line < 1 ? "" : ":" + line + (column < 1 ? "" : ":" + column);
    return new InputException(file + position + ": " + cause);
  }

  /** Why a file operation failed, without the name of the file or of an exception. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException detailed
            ? detailed.getReason()
            : failure.getMessage();
    return Objects.requireNonNullElse(reason, "the data ends too soon or cannot be accessed");
  }
}
