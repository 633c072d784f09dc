package dev.mereo.sources.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mereo.sources.internal.Credentials;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Describes a request that is safe to repeat.
 *
 * @param form the body of a POST, or none for a GET
 * @param mostBytes after how many bytes of the answer the rest is of no interest
 * @param shown its text in the log of requests
 */
public record HttpCall(
    URI address, String accept, Optional<String> form, long mostBytes, String shown) {
  public static HttpCall get(URI address, String accept) {
    String query = address.getRawQuery();
    String shown = query == null ? "" : "?" + Credentials.withoutSecrets("&" + query).substring(1);
    return new HttpCall(
        address,
        accept,
        Optional.empty(),
        Long.MAX_VALUE,
        "GET " + address.getRawPath() + URLDecoder.decode(shown, UTF_8));
  }

  public HttpCall upTo(long bytes) {
    return new HttpCall(address, accept, form, bytes, shown);
  }

  public HttpCall shownAs(String text) {
    return new HttpCall(address, accept, form, mostBytes, text);
  }

  /** Some parameters as the query of an address, or the body of a form. */
  public static String encode(Map<String, String> parameters) {
    return parameters.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + encode(entry.getValue()))
        .collect(Collectors.joining("&"));
  }

  /** A "+" for a space is understood in forms only. */
  public static String encode(String value) {
    return URLEncoder.encode(value, UTF_8).replace("+", "%20");
  }

  /** An address with more parameters, in place of any that it has by those names in any case. */
  public static URI with(URI address, Map<String, String> parameters) {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    names.addAll(parameters.keySet());
    Stream<String> kept =
        Arrays.stream(Objects.requireNonNullElse(address.getRawQuery(), "").split("&"))
            .filter(pair -> !pair.isEmpty() && !names.contains(pair.split("=", 2)[0]));
    String query =
        Stream.concat(kept, Stream.of(encode(parameters))).collect(Collectors.joining("&"));
    return URI.create(address.toString().replaceFirst("[?#].*", "") + "?" + query);
  }
}
