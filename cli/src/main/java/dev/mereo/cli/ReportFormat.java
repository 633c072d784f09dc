package dev.mereo.cli;

/** The forms of a report. */
enum ReportFormat {
  TEXT,
  JSON
}
