package dev.mereo.cli.internal.console;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.files.FileSet;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.UUID;

/** Writes a file whole or not at all: to a temporary file beside it, which is then moved. */
public final class OutputFile {
  private final Path path;

  /** Refuses at once what would fail, or lose data, after a long run. */
  public OutputFile(Path path, List<String> inputs) {
    this.path = path;
    if (Files.isDirectory(path)) {
      throw failure("it is a folder");
    }
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw failure("its folder does not exist");
    }
    if (Files.exists(path) && !Files.isWritable(path)) {
      throw failure("permission denied");
    }
    if (inputs.stream().anyMatch(input -> FileSet.includes(input, path))) {
      throw failure("it is also an input");
    }
  }

  public void write(StreamedResult content) {
    try {
      if (!Files.exists(path)) {
        replace(path.toAbsolutePath(), content);
      } else if (Files.isRegularFile(path)) {
        replace(path.toRealPath(), content);
      } else {
        // A device or a pipe must not be replaced.
        try (OutputStream out = Files.newOutputStream(path)) {
          content.writeTo(out);
        }
      }
    } catch (IOException e) {
      throw failure(InputException.reason(e));
    }
  }

  private static void replace(Path target, StreamedResult content) throws IOException {
    Path temporary = target.resolveSibling(".mereo-" + UUID.randomUUID() + ".tmp");
    temporary.toFile().deleteOnExit();
    try {
      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
        }
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(true);
      }
      Cancellation.check();
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private InputException failure(String reason) {
    return new InputException(path + ": cannot be written: " + reason);
  }
}
