package dev.mereo.sources.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mereo.entailment.internal.data.InputException;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads secrets from environment variables. Each variable is named after one host, so that no
 * mapping, link or redirect can send a secret elsewhere.
 *
 * <p>A variable with the port comes before one without. The hosts of one JDBC address must share a
 * login. Where a server repeats a secret of six characters or more, that is hidden in messages.
 */
public final class Credentials {
  private static final String PREFIX = "MEREO_AUTH_";
  private static final String BEARER = "Bearer ";
  private static final String HIDDEN = "***";

  /** Some services take a key in the address, and have no other way. A line number may follow. */
  private static final Pattern SECRET_PARAMETER =
      Pattern.compile(
          "(?i)([?&;][\\w.-]*(?:key|token|secret|password|passwd|pwd|signature|sig|auth)=)([^&;#\\s\"]+?)(?=(?::\\d+)*:\\s|[&;#\\s\"]|$)");

  /** A user before the host. A password may have any character, but is not just a port number. */
  private static final Pattern USER_INFO =
      Pattern.compile("(?<=://)(?:[^/?#\\s]*|[^/:?#\\s]+:(?!\\d+[/?#])\\S*)@|^[^/:\\s]+:[^/\\s]+@");

  /** To hide a shorter secret in a message would show which letters it has. */
  private static final int SHORTEST_HIDDEN = 6;

  /** A user and a password. Its text has neither. */
  public record Login(String user, String password) {
    @Override
    public String toString() {
      return HIDDEN;
    }
  }

  private final Map<String, String> environment;

  /** Longest first, so that no part of one is left. */
  private final Set<String> secrets =
      new ConcurrentSkipListSet<>(
          Comparator.comparingInt(String::length)
              .reversed()
              .thenComparing(Comparator.naturalOrder()));

  public Credentials(Map<String, String> environment) {
    this.environment = environment;
  }

  /** The name of the variable for a host. One with "_PORT" after it comes first. */
  public static String variable(String host) {
    return PREFIX + host.toUpperCase(Locale.ROOT).replace("-", "__").replaceAll("[^A-Z0-9_]", "_");
  }

  /** The variable that is set for a host and port, or else the one to set. */
  public String variableInUse(String host, int port) {
    String specific = variable(host) + "_" + port;
    return environment.getOrDefault(specific, "").isBlank() ? variable(host) : specific;
  }

  public String variableInUse(URI address) {
    return variableInUse(address.getHost(), portOf(address));
  }

  private static int portOf(URI address) {
    return address.getPort() >= 0
        ? address.getPort()
        : address.getScheme().equalsIgnoreCase("https") ? 443 : 80;
  }

  private Optional<String> valueFor(String host, int port) {
    return Optional.ofNullable(environment.get(variableInUse(host, port)))
        .filter(value -> !value.isBlank());
  }

  /**
   * The user and password for a host.
   *
   * @throws InputException if its variable has another form
   */
  public Optional<Login> login(String host, int port) {
    return valueFor(host, port)
        .map(
            value -> {
              String[] parts = value.split(":", 2);
              if (parts.length < 2) {
                throw new InputException(
                    variable(host) + " must be USER:PASSWORD or, for HTTP, 'Bearer TOKEN'");
              }
              return new Login(parts[0], parts[1]);
            });
  }

  /** The value of the Authorization header for an address. */
  public Optional<String> authorization(URI address) {
    int port = portOf(address);
    Optional<String> token =
        valueFor(address.getHost(), port)
            .filter(value -> value.startsWith(BEARER))
            .map(value -> keep(value.substring(BEARER.length()).strip()));
    if (token.filter(value -> !value.matches("[!-~]+")).isPresent()) {
      throw new InputException(
          variable(address.getHost()) + " has a character that no token can have");
    }
    return token
        .map(BEARER::concat)
        .or(
            () ->
                login(address.getHost(), port)
                    .map(login -> (login.user() + ":" + keep(login.password())).getBytes(UTF_8))
                    .map(bytes -> "Basic " + keep(Base64.getEncoder().encodeToString(bytes))));
  }

  private String keep(String secret) {
    if (secret.length() >= SHORTEST_HIDDEN) {
      secrets.add(secret);
    }
    return secret;
  }

  /**
   * An address as it may be shown.
   *
   * @throws InputException if it has a user and password in it
   */
  public String nameOf(String address) {
    if (USER_INFO.matcher(address).find()) {
      throw new InputException(
          withoutSecrets(address)
              + ": an address must not hold a password; set "
              + PREFIX
              + "HOST to USER:PASSWORD or 'Bearer TOKEN'");
    }
    for (MatchResult parameter : SECRET_PARAMETER.matcher(address).results().toList()) {
      String value = keep(parameter.group(2));
      keep(URLDecoder.decode(value.replaceAll("%(?![0-9a-fA-F]{2})", "%25"), UTF_8));
    }
    return withoutSecrets(address);
  }

  /** A text with any user and any parameter that looks secret hidden in its addresses. */
  public static String withoutSecrets(String text) {
    return SECRET_PARAMETER
        .matcher(USER_INFO.matcher(text).replaceAll(HIDDEN + "@"))
        .replaceAll("$1" + HIDDEN);
  }

  /** A text with every secret hidden that has been used. */
  public String redact(String text) {
    String clean = withoutSecrets(text);
    for (String secret : secrets) {
      clean = clean.replace(secret, HIDDEN);
    }
    return clean;
  }
}
