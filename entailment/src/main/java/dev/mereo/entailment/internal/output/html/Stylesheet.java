package dev.mereo.entailment.internal.output.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Base64;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.IOUtils;

/** Joins the served page's colours and type with the report's own rules. */
record Stylesheet(String text) {
  static Stylesheet load() throws IOException {
    String shared = IOUtils.toString(Stylesheet.class.getResource("page.css"), UTF_8);
    String own = IOUtils.toString(Stylesheet.class.getResource("report.css"), UTF_8);
    // A browser drops carriage returns before it takes the hash.
    return new Stylesheet((shared + own).replace("\r", ""));
  }

  /** A content security policy that allows these rules and nothing else. */
  String policy() {
    byte[] hash = DigestUtils.sha256(text);
    return "default-src 'none'; style-src 'sha256-%s'; base-uri 'none'; form-action 'none'"
        .formatted(Base64.getEncoder().encodeToString(hash));
  }
}
