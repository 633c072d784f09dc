package dev.mereo.entailment.internal.files;

/** Reports that an input is not in any syntax that is read. The message says what it is instead. */
final class UnknownSyntaxException extends Exception {
  private static final long serialVersionUID = 1L;

  UnknownSyntaxException(String message) {
    super(message);
  }

  /** Something that GIS tools read, and so can convert. */
  static UnknownSyntaxException ofGis(String format) {
    return new UnknownSyntaxException(
        "this is %s; convert it to GeoJSON, as in: ogr2ogr out.geojson FILE".formatted(format));
  }

  static UnknownSyntaxException ofSpreadsheet(String format) {
    return new UnknownSyntaxException("this is %s; save the sheet as CSV".formatted(format));
  }
}
