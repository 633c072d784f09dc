package dev.mereo.entailment.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Makes IRIs for the names and codes that tables and GeoJSON give in place of IRIs. */
public final class PlainNames {
  public static final String NAMESPACE = "urn:mereo:name:";

  /** Syntax alone does not tell an IRI from a code such as CH:ZH. */
  private static final Pattern IRI = Pattern.compile("(?i)[a-z][a-z0-9+.-]*://|(urn|tag|file):\\S");

  private static final Pattern INVISIBLE =
      Pattern.compile("[\\u00ad\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2060\\ufeff]");
  private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");
  private static final HexFormat ESCAPES = HexFormat.of().withPrefix("%").withUpperCase();

  private PlainNames() {}

  /** One spelling for texts that look the same: single spaces, and accents composed. */
  public static String tidy(String text) {
    if (isTidyAscii(text)) {
      return text;
    }
    String visible = INVISIBLE.matcher(text).replaceAll("");
    return Normalizer.normalize(
        SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
  }

  /** Most cells are, and are spared the patterns. */
  private static boolean isTidyAscii(String text) {
    char previous = ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || (c == ' ' && previous == ' ')) {
        return false;
      }
      previous = c;
    }
    return previous != ' ' || text.isEmpty();
  }

  /** Whether a text is meant as a full IRI, and so is no plain name. */
  public static boolean isIri(String text) {
    return text.indexOf(':') > 0 && IRI.matcher(text).lookingAt();
  }

  /** The IRI of a tidy name. Different names have different ones. */
  public static String iri(String name) {
    StringBuilder iri = new StringBuilder(NAMESPACE.length() + 2 * name.length()).append(NAMESPACE);
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      int c = name.codePointAt(i);
      if (Character.isLetterOrDigit(c) || c == '-' || c == '_' || c == '.') {
        iri.appendCodePoint(c);
      } else {
        ESCAPES.formatHex(iri, Character.toString(c).getBytes(UTF_8));
      }
    }
    return iri.toString();
  }

  /** The name that an IRI of the namespace stands for. */
  public static String name(String iri) {
    String local = iri.substring(NAMESPACE.length());
    try {
      return URLDecoder.decode(local, UTF_8);
    } catch (IllegalArgumentException e) {
      // An RDF file may write any IRI in the namespace.
      return local;
    }
  }
}
