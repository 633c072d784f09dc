package dev.mereo.entailment.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mereo.entailment.internal.data.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** Opens a file or a pipe as bytes or as text, any number of times. */
public final class InputFile {
  /** What the user writes for standard input. */
  static final String STANDARD = "-";

  static final int HEAD_BYTES = 1 << 16;

  private final String name;
  private final Path path;
  private final String base;
  private final ByteSource raw;
  private final boolean isPipe;
  private final ReadOptions options;
  private final FileLimits bounds = new FileLimits();
  private @Nullable Charset charset;

  private InputFile(String name, Path path, ByteSource raw, ReadOptions options) {
    this(
        name,
        path,
        path.toAbsolutePath().normalize().toUri().toString(),
        raw,
        raw instanceof PipeSpool,
        options);
  }

  private InputFile(
      String name, Path path, String base, ByteSource raw, boolean isPipe, ReadOptions options) {
    this.name = name;
    this.path = path;
    this.base = base;
    this.isPipe = isPipe;
    this.raw = raw;
    this.options = options;
  }

  /** Like a pipe, it has no folder in which to look for other files. */
  static InputFile of(FetchedDocument download, ReadOptions options) {
    return new InputFile(
        download.name(), Path.of(STANDARD), download.base(), download.content(), true, options);
  }

  static InputFile of(String name, Path path, ReadOptions options) {
    if (name.equals(STANDARD)) {
      return new InputFile("<stdin>", path, new PipeSpool(() -> System.in), options);
    }
    ByteSource file = () -> Files.newInputStream(path);
    return new InputFile(
        name, path, Files.isRegularFile(path) ? file : new PipeSpool(file), options);
  }

  /**
   * All the text of a file, decoded as data would be.
   *
   * @throws InputException if it cannot be read
   */
  public static String readText(String name, ReadOptions options) {
    InputFile input = of(name, Path.of(name), options);
    try (StrictDecoder text = input.text()) {
      text.startToken(1);
      return IOUtils.toString(text);
    } catch (IOException e) {
      throw input.unreadable(e, -1);
    }
  }

  /**
   * The text of a file as a stream, decoded as data would be.
   *
   * @throws InputException if it cannot be read, now or later
   */
  public static Reader openText(String name, ReadOptions options) {
    InputFile input = of(name, Path.of(name), options);
    try {
      return input.text();
    } catch (IOException e) {
      throw input.unreadable(e, -1);
    }
  }

  String name() {
    return name;
  }

  Path path() {
    return path;
  }

  ReadOptions options() {
    return options;
  }

  FileLimits bounds() {
    return bounds;
  }

  boolean isPipe() {
    return isPipe;
  }

  /** What relative IRIs are resolved against. */
  String base() {
    return base;
  }

  /** In lower case, and without that of a compression. */
  String extension() {
    String file = base.startsWith("http") ? name.replaceFirst("\\?.*", "") : name;
    String plain = file.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|gzip|bz2|bzip2|sz)$", "");
    return FilenameUtils.getExtension(plain.replace(':', '_'));
  }

  /** Equal for inputs with the same bytes. */
  String fingerprint() {
    try (InputStream in = raw.open()) {
      return DigestUtils.sha256Hex(in);
    } catch (IOException e) {
      throw unreadable(e, -1);
    }
  }

  /** The content, no longer compressed. */
  InputStream bytes() throws IOException {
    InputStream in = raw.open();
    try {
      return Compression.undo(in, name.toLowerCase(Locale.ROOT).endsWith(".sz"));
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** The start of the content, which is enough to tell what most files are. */
  byte[] head() throws IOException {
    try (InputStream in = bytes()) {
      return in.readNBytes(HEAD_BYTES);
    }
  }

  /** The same decoded leniently, and without a byte-order mark. */
  String headText() throws IOException {
    byte[] head = head();
    return new String(head, charset(head)).replace("\ufeff", "");
  }

  StrictDecoder text() throws IOException {
    Charset known = charset == null ? charset(head()) : charset;
    return new StrictDecoder(this, bytes(), known);
  }

  /** The user's encoding yields to evidence, since it is given once for files of many origins. */
  Charset charset(byte[] head) throws IOException {
    if (charset == null) {
      Optional<Charset> shown;
      try {
        shown = CharsetDetection.shownBy(head);
      } catch (InputException e) {
        throw error(1, "the declared " + e.getMessage());
      }
      Charset given = options.encoding();
      charset =
          shown.isPresent() || given == null || CharsetDetection.isEvidentlyUtf8(this::bytes)
              ? shown.orElse(UTF_8)
              : given;
    }
    return charset;
  }

  /** A fault at a line, if that is positive. */
  InputException error(long line, String cause) {
    return InputException.at(name, line, -1, cause);
  }

  InputException unreadable(IOException failure, long line) {
    return error(
        line,
        "cannot be read: "
            + (failure instanceof EOFException
                ? "the compressed data is cut short"
                : InputException.reason(failure)));
  }
}
