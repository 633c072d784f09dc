package dev.mereo.rif.internal;

import dev.mereo.rif.internal.syntax.SourcePosition;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Says how an imported graph is meant to be read, from weakest to strongest. */
enum ImportProfile {
  GENERIC("http://www.w3.org/2007/rif-import-profile#Generic"),
  SIMPLE("http://www.w3.org/ns/entailment/Simple"),
  RDF("http://www.w3.org/ns/entailment/RDF"),
  RDFS("http://www.w3.org/ns/entailment/RDFS"),
  D("http://www.w3.org/ns/entailment/D"),
  OWL_DIRECT("http://www.w3.org/ns/entailment/OWL-Direct"),
  OWL_RDF_BASED("http://www.w3.org/ns/entailment/OWL-RDF-Based");

  private final String iri;

  ImportProfile(String iri) {
    this.iri = iri;
  }

  static ImportProfile of(SourcePosition position, String iri) {
    for (ImportProfile profile : values()) {
      if (profile.iri.equals(iri)) {
        return profile;
      }
    }
    throw position.error(
        "unknown import profile <%s>; use http://www.w3.org/ns/entailment/ followed by one of %s"
            .formatted(
                iri,
                Arrays.stream(values())
                    .skip(1)
                    .map(ImportProfile::label)
                    .collect(Collectors.joining(", "))));
  }

  /** The profile that includes both. OWL-Direct includes none of the four RDF profiles. */
  ImportProfile with(SourcePosition position, ImportProfile other) {
    ImportProfile lower = compareTo(other) < 0 ? this : other;
    ImportProfile higher = compareTo(other) < 0 ? other : this;
    if (higher == OWL_DIRECT && lower != OWL_DIRECT && lower != GENERIC) {
      throw position.error(
          "the import profiles " + lower.label() + " and " + higher.label() + " do not combine");
    }
    return higher;
  }

  private String label() {
    return iri.substring(iri.lastIndexOf('/') + 1);
  }
}
