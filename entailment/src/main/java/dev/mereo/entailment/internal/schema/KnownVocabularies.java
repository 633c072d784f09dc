package dev.mereo.entailment.internal.schema;

import static dev.mereo.calculus.TopologicalProperty.EH_OVERLAP;
import static dev.mereo.calculus.TopologicalProperty.RCC8_DC;
import static dev.mereo.calculus.TopologicalProperty.RCC8_EC;
import static dev.mereo.calculus.TopologicalProperty.RCC8_EQ;
import static dev.mereo.calculus.TopologicalProperty.RCC8_NTPP;
import static dev.mereo.calculus.TopologicalProperty.RCC8_NTPPI;
import static dev.mereo.calculus.TopologicalProperty.RCC8_PO;
import static dev.mereo.calculus.TopologicalProperty.RCC8_TPP;
import static dev.mereo.calculus.TopologicalProperty.RCC8_TPPI;
import static dev.mereo.calculus.TopologicalProperty.SF_CONTAINS;
import static dev.mereo.calculus.TopologicalProperty.SF_DISJOINT;
import static dev.mereo.calculus.TopologicalProperty.SF_EQUALS;
import static dev.mereo.calculus.TopologicalProperty.SF_INTERSECTS;
import static dev.mereo.calculus.TopologicalProperty.SF_TOUCHES;
import static dev.mereo.calculus.TopologicalProperty.SF_WITHIN;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.entailment.internal.data.PredicateMapping;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Maps the topological properties of other vocabularies to GeoSPARQL's. Each has the meaning that
 * its publisher defines, or the weakest where versions differ.
 *
 * <ul>
 *   <li>Ordnance Survey's {@code within} allows equality. Its {@code containedBy} has no
 *       definition, and is read by its name.
 *   <li>Until late 2024, osm2rdf tested for covering where it wrote "contains". From late 2022
 *       until then it also let about 5% of an area lie outside.
 *   <li>KnowWhereGraph does not define its {@code sf} properties, so they are read by their names.
 *   <li>GeoNames' {@code childrenFeatures} and {@code neighbouringFeatures} point to documents, and
 *       {@code nearby} says nothing of topology.
 * </ul>
 */
public final class KnownVocabularies {
  /** The predicates by which a known vocabulary gives what others give as a class. */
  public static final List<String> CLASSIFYING =
      List.of(
          "http://www.geonames.org/ontology#featureCode",
          "https://www.geonames.org/ontology#featureCode");

  private static final String MISSPELT = "misspelt GeoSPARQL";

  /** An address of the OGC with "geosparql" in it, and then a local name. */
  private static final Pattern GEOSPARQL =
      Pattern.compile(
          "(?i:https?://(?:\\w+\\.)?(?:opengis\\.net|opengeospatial\\.org|ogc\\.org)/"
              + "[\\w/.-]*geosparql(?:[\\w/.-]*[#/]+)?)([a-z][a-zA-Z0-9-]*)");

  private static final PropertyConstraint COVERS = PropertyConstraint.COVERED_BY.converse();
  private static final Map<String, PredicateMapping> BY_IRI = new HashMap<>();

  /** A vocabulary under each of its namespaces, which are given without "http" or "https". */
  private record Entries(String vocabulary, boolean saysMore, List<String> namespaces) {
    Entries(String vocabulary, String... namespaces) {
      this(vocabulary, false, List.of(namespaces));
    }

    void put(PropertyConstraint constraint, String... names) {
      for (String scheme : List.of("http://", "https://")) {
        for (String namespace : namespaces) {
          for (String name : names) {
            String iri = scheme + namespace + name;
            BY_IRI.put(iri, new PredicateMapping(iri, constraint, vocabulary, saysMore));
          }
        }
      }
    }

    void put(TopologicalProperty property, String... names) {
      put(PropertyConstraint.of(property), names);
    }

    /** The eight Simple Features properties, with another start than "sf". */
    void putSimpleFeatures(String start) {
      Arrays.stream(TopologicalProperty.values())
          .filter(property -> property.family() == TopologicalProperty.Family.SIMPLE_FEATURES)
          .forEach(property -> put(property, property.localName().replaceFirst("sf", start)));
    }
  }

  static {
    new Entries("KnowWhereGraph", "stko-kwg.geog.ucsb.edu/lod/ontology/").putSimpleFeatures("sf");
    neoGeo(new Entries("NeoGeo", "geovocab.org/spatial#"));
    ordnanceSurvey(
        new Entries("Ordnance Survey", "data.ordnancesurvey.co.uk/ontology/spatialrelations/"));
    geoNames(new Entries("GeoNames", /* saysMore= */ true, List.of("www.geonames.org/ontology#")));
    schemaOrg(new Entries("schema.org", "schema.org/", "www.schema.org/"));
    osm2rdf(new Entries("osm2rdf", "www.opengis.net/rdf#", "osm2rdf.cs.uni-freiburg.de/rdf#"));
  }

  private KnownVocabularies() {}

  private static void neoGeo(Entries entries) {
    PropertyConstraint part = PropertyConstraint.of(RCC8_TPP, RCC8_NTPP, RCC8_EQ);
    PropertyConstraint properPart = PropertyConstraint.of(RCC8_TPP, RCC8_NTPP);
    entries.put(RCC8_DC, "DC");
    entries.put(RCC8_EC, "EC");
    entries.put(RCC8_PO, "PO");
    entries.put(RCC8_EQ, "EQ");
    entries.put(RCC8_TPP, "TPP");
    entries.put(RCC8_NTPP, "NTPP");
    entries.put(RCC8_TPPI, "TPPi");
    entries.put(RCC8_NTPPI, "NTPPi");
    entries.put(SF_INTERSECTS, "C");
    entries.put(PropertyConstraint.of(RCC8_DC, RCC8_EC), "DR");
    entries.put(
        PropertyConstraint.of(RCC8_PO, RCC8_TPP, RCC8_NTPP, RCC8_TPPI, RCC8_NTPPI, RCC8_EQ), "O");
    entries.put(part, "P");
    entries.put(part.converse(), "Pi");
    entries.put(properPart, "PP");
    entries.put(properPart.converse(), "PPi");
  }

  private static void ordnanceSurvey(Entries entries) {
    entries.put(SF_WITHIN, "within", "containedBy");
    entries.put(SF_CONTAINS, "contains");
    entries.put(SF_TOUCHES, "touches");
    entries.put(SF_DISJOINT, "disjoint");
    entries.put(SF_EQUALS, "equals");
    entries.put(EH_OVERLAP, "partiallyOverlaps");
  }

  private static void geoNames(Entries entries) {
    entries.put(SF_WITHIN, "parentFeature", "parentCountry");
    entries.put(SF_WITHIN, "parentADM1", "parentADM2", "parentADM3", "parentADM4");
    // Only regions have borders, so the point of a neighbour is a label.
    entries.put(RCC8_EC, "neighbour");
  }

  private static void schemaOrg(Entries entries) {
    entries.put(SF_WITHIN, "containedInPlace", "containedIn");
    entries.put(SF_CONTAINS, "containsPlace");
    for (String start : List.of("geo", "geospatially")) {
      entries.putSimpleFeatures(start);
      entries.put(COVERS, start + "Covers");
      entries.put(PropertyConstraint.COVERED_BY, start + "CoveredBy");
    }
  }

  private static void osm2rdf(Entries entries) {
    entries.putSimpleFeatures("sf");
    entries.put(COVERS, "sfContains", "sfCovers", "contains", "contains_area", "contains_nonarea");
    entries.put(PropertyConstraint.COVERED_BY, "contained_by", "contained_by_area");
    entries.put(SF_INTERSECTS, "intersects", "intersects_area", "intersects_nonarea");
    entries.put(SF_INTERSECTS, "intersected_by", "intersected_by_area");
  }

  /** All but the misspellings, which have no end. */
  static Set<String> predicates() {
    return Collections.unmodifiableSet(BY_IRI.keySet());
  }

  public static Optional<PredicateMapping> find(String iri) {
    return Optional.ofNullable(BY_IRI.get(iri))
        .or(
            () ->
                misspeltName(iri)
                    .flatMap(name -> TopologicalProperty.named(name.replace("rcc8-", "rcc8")))
                    .map(
                        property ->
                            new PredicateMapping(
                                iri, PropertyConstraint.of(property), MISSPELT, false)));
  }

  /** The local name of an IRI whose namespace is meant to be GeoSPARQL's, and is not. */
  public static Optional<String> misspeltName(String iri) {
    Matcher match = GEOSPARQL.matcher(iri);
    return match.matches() && !iri.equals(TopologicalProperty.NAMESPACE + match.group(1))
        ? Optional.of(match.group(1))
        : Optional.empty();
  }
}
