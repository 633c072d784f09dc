package dev.mereo.entailment.internal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;

/** Recognises by their signatures the file formats that cannot be read as data. */
final class ForeignFormats {
  private record Signature(int offset, String bytes, UnknownSyntaxException format) {}

  private ForeignFormats() {}

  static void refuse(byte[] head) throws UnknownSyntaxException {
    String start = new String(head, ISO_8859_1);
    if (start.startsWith("PK\3\4")) {
      throw zip(start);
    }
    for (Signature signature : signatures()) {
      if (start.startsWith(signature.bytes(), signature.offset())) {
        throw signature.format();
      }
    }
  }

  private static List<Signature> signatures() {
    return List.of(
        new Signature(
            0,
            "\320\317\021\340",
            UnknownSyntaxException.ofSpreadsheet("an old Excel or Office file")),
        new Signature(0, "\0\0\047\n", UnknownSyntaxException.ofGis("a shapefile")),
        new Signature(
            0,
            "SQLite format 3\0",
            UnknownSyntaxException.ofGis("a GeoPackage or SQLite database")),
        new Signature(0, "fgb\3", UnknownSyntaxException.ofGis("FlatGeobuf")),
        new Signature(0, "PAR1\025", UnknownSyntaxException.ofGis("Parquet")),
        new Signature(0, "\3757zXZ\0", packed("compressed with xz")),
        new Signature(0, "(\265/\375", packed("compressed with Zstandard")),
        new Signature(0, "7z\274\257", packed("a 7-Zip archive")),
        new Signature(257, "ustar\0", packed("a tar archive")),
        new Signature(257, "ustar  \0", packed("a tar archive")),
        new Signature(
            0, "$HDT", new UnknownSyntaxException("this is HDT; convert it with hdt2rdf")),
        new Signature(0, "%PDF-", new UnknownSyntaxException("this is a PDF document, not data")),
        new Signature(
            0, "{\\rtf", new UnknownSyntaxException("this is rich text; save it as plain text")),
        new Signature(
            0,
            "```",
            new UnknownSyntaxException("this starts with a Markdown fence; remove the ``` lines")),
        new Signature(
            0,
            "version https://git-lfs",
            new UnknownSyntaxException(
                "this is a Git LFS pointer; get the file with: git lfs pull")));
  }

  /** The names of an archive's members stand in it uncompressed. */
  private static UnknownSyntaxException zip(String start) {
    if (start.contains("xl/")) {
      return UnknownSyntaxException.ofSpreadsheet("an Excel workbook");
    }
    if (start.contains("opendocument.spreadsheet")) {
      return UnknownSyntaxException.ofSpreadsheet("an OpenDocument spreadsheet");
    }
    if (start.contains(".shp") || start.contains(".dbf")) {
      return UnknownSyntaxException.ofGis("a shapefile in a zip archive");
    }
    return start.contains("word/")
        ? new UnknownSyntaxException("this is a Word document, not data")
        : packed("a zip archive");
  }

  private static UnknownSyntaxException packed(String what) {
    return new UnknownSyntaxException("this is " + what + "; unpack it first");
  }
}
