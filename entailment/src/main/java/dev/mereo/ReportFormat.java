package dev.mereo;

/** The forms in which a {@link CheckResult} can be written. */
public enum ReportFormat {
  /** Laid out like a compiler's errors. It leaves out the warnings. */
  TEXT,

  /** For programs. A field, once released, keeps its name and meaning. */
  JSON,

  /** A SHACL validation report in Turtle. */
  SHACL,

  /** One page with diagrams and maps, with no script and nothing to fetch. */
  HTML
}
