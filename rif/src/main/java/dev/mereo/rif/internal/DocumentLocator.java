package dev.mereo.rif.internal;

import dev.mereo.base.internal.UserAction;
import dev.mereo.rif.internal.fetch.BoundedFetch;
import dev.mereo.rif.internal.syntax.DocumentText;
import dev.mereo.rif.internal.syntax.RifDocument;
import dev.mereo.rif.internal.syntax.RifException;
import dev.mereo.rif.internal.syntax.SourcePosition;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient.Redirect;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * Finds and reads rule files and what they import. It decides what an import may reach.
 *
 * <p>A name may leave out the ending of its syntax. A fetched document cannot import a local file.
 * External XML entities, DTDs and JSON-LD contexts are never read.
 */
final class DocumentLocator {
  private static final String ACCEPT =
      "application/rif+xml, text/turtle, application/rdf+xml, application/n-triples, */*;q=0.1";

  private static final List<String> RULE_EXTENSIONS = List.of("", ".rif", ".rifps", ".xml");
  private static final List<String> GRAPH_EXTENSIONS =
      List.of("", ".rdf", ".ttl", ".nt", ".owl", ".jsonld");

  private final boolean allowRemote;

  DocumentLocator(boolean allowRemote) {
    this.allowRemote = allowRemote;
  }

  static URI inWorkingDirectory(String name) {
    return Path.of("").toAbsolutePath().toUri().resolve("./" + name.replaceAll("[^\\w.-]", "_"));
  }

  static DocumentText read(Path file) {
    SourcePosition whole = SourcePosition.of(file.toString());
    if (Files.isDirectory(file)) {
      throw whole.error("is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(BoundedFetch.MAX_BYTES + 1);
      if (bytes.length > BoundedFetch.MAX_BYTES) {
        throw whole.error("larger than " + BoundedFetch.MAX_MEGABYTES + " MB");
      }
      // The real path makes two names for a file one document. A pipe has none.
      Path location = Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
      return DocumentText.decode(file.toString(), location.toUri(), bytes);
    } catch (NoSuchFileException e) {
      throw whole.error("no such file");
    } catch (AccessDeniedException e) {
      throw whole.error("permission denied");
    } catch (IOException e) {
      throw whole.error("cannot be read: " + e.getMessage());
    }
  }

  DocumentText read(RifDocument.Import directive, DocumentText importer) {
    URI location = location(directive);
    boolean fromFile = "file".equals(importer.location().getScheme());
    switch (Objects.requireNonNullElse(location.getScheme(), "").toLowerCase(Locale.ROOT)) {
      case "file" -> {
        if (!fromFile) {
          throw refuse(directive, "a remote document cannot import a local file");
        }
        return read(
            find(file(directive, location), directive)
                .orElseThrow(() -> refuse(directive, "no such file")));
      }
      case "http", "https" -> {
        Optional<Path> copy = fromFile ? copy(location, directive, importer) : Optional.empty();
        if (copy.isPresent()) {
          return read(copy.get());
        }
        if (!allowRemote) {
          throw refuse(
              directive,
              "there is no copy of it beside this file, and it is not fetched unless "
                  + UserAction.ALLOW_REMOTE_IMPORTS.words()
                  + " allows it");
        }
        return fetch(location, directive);
      }
      default -> throw refuse(directive, "only file, http and https locations can be imported");
    }
  }

  private static DocumentText fetch(URI location, RifDocument.Import directive) {
    try {
      BoundedFetch.Fetched answer =
          BoundedFetch.of(location, ACCEPT, Redirect.NORMAL, BoundedFetch.TIME_LIMIT);
      int status = answer.response().statusCode();
      if (status != 200) {
        throw refuse(directive, "the server answered with status " + status);
      }
      return DocumentText.decode(
          location.toString(), answer.response().uri(), answer.body().toByteArray());
    } catch (IOException e) {
      throw refuse(directive, String.valueOf(e.getMessage()));
    }
  }

  private static URI location(RifDocument.Import directive) {
    try {
      return URI.create(new URI(directive.location().replaceFirst("#.*", "")).toASCIIString());
    } catch (URISyntaxException e) {
      throw refuse(directive, e.getReason());
    }
  }

  private static Path file(RifDocument.Import directive, URI location) {
    try {
      // Some systems would take a host for a network share.
      if (location.getRawAuthority() == null) {
        return Path.of(location);
      }
    } catch (IllegalArgumentException e) {
      throw refuse(directive, String.valueOf(e.getMessage()));
    }
    throw refuse(directive, "a file location cannot name a host");
  }

  /** The file beside the importer that has the address's last segment for its name. */
  private static Optional<Path> copy(
      URI location, RifDocument.Import directive, DocumentText importer) {
    String path = Objects.requireNonNullElse(location.getPath(), "").replaceFirst("/$", "");
    String name = path.substring(path.lastIndexOf('/') + 1);
    if (name.isEmpty() || name.contains("\\") || name.contains(":")) {
      return Optional.empty();
    }
    Path self = Path.of(importer.location());
    try {
      return find(self.resolveSibling(name), directive).filter(copy -> !copy.equals(self));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static Optional<Path> find(Path stem, RifDocument.Import directive) {
    return (directive.profile().isPresent() ? GRAPH_EXTENSIONS : RULE_EXTENSIONS)
        .stream()
            .map(extension -> Path.of(stem + extension))
            .filter(Files::isRegularFile)
            .findFirst();
  }

  private static RifException refuse(RifDocument.Import directive, String reason) {
    return directive.position().error("cannot import <" + directive.location() + ">: " + reason);
  }
}
