package dev.mereo.calculus;

import static dev.mereo.calculus.Rcc8.DC;
import static dev.mereo.calculus.Rcc8.EC;
import static dev.mereo.calculus.Rcc8.EQ;
import static dev.mereo.calculus.Rcc8.NTPP;
import static dev.mereo.calculus.Rcc8.NTPPI;
import static dev.mereo.calculus.Rcc8.PO;
import static dev.mereo.calculus.Rcc8.TPP;
import static dev.mereo.calculus.Rcc8.TPPI;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The 24 topological properties of GeoSPARQL, and what each says of two regions. */
public enum TopologicalProperty {
  SF_EQUALS(Family.SIMPLE_FEATURES, "Equals", EQ),
  SF_DISJOINT(Family.SIMPLE_FEATURES, "Disjoint", DC),
  SF_INTERSECTS(Family.SIMPLE_FEATURES, "Intersects", EC, PO, TPP, NTPP, TPPI, NTPPI, EQ),
  SF_TOUCHES(Family.SIMPLE_FEATURES, "Touches", EC),
  SF_CROSSES(Family.SIMPLE_FEATURES, "Crosses"),
  SF_WITHIN(Family.SIMPLE_FEATURES, "Within", TPP, NTPP, EQ),
  SF_CONTAINS(Family.SIMPLE_FEATURES, "Contains", TPPI, NTPPI, EQ),
  SF_OVERLAPS(Family.SIMPLE_FEATURES, "Overlaps", PO),
  EH_EQUALS(Family.EGENHOFER, "Equals", EQ),
  EH_DISJOINT(Family.EGENHOFER, "Disjoint", DC),
  EH_MEET(Family.EGENHOFER, "Meet", EC),
  EH_OVERLAP(Family.EGENHOFER, "Overlap", PO),
  EH_COVERS(Family.EGENHOFER, "Covers", TPPI),
  EH_COVERED_BY(Family.EGENHOFER, "CoveredBy", TPP),
  EH_INSIDE(Family.EGENHOFER, "Inside", NTPP),
  EH_CONTAINS(Family.EGENHOFER, "Contains", NTPPI),
  RCC8_EQ(Family.RCC8, "eq", EQ),
  RCC8_DC(Family.RCC8, "dc", DC),
  RCC8_EC(Family.RCC8, "ec", EC),
  RCC8_PO(Family.RCC8, "po", PO),
  RCC8_TPPI(Family.RCC8, "tppi", TPPI),
  RCC8_TPP(Family.RCC8, "tpp", TPP),
  RCC8_NTPP(Family.RCC8, "ntpp", NTPP),
  RCC8_NTPPI(Family.RCC8, "ntppi", NTPPI);

  /** The namespace of the GeoSPARQL vocabulary. */
  public static final String NAMESPACE = "http://www.opengis.net/ont/geosparql#";

  /** The three families of eight properties. */
  public enum Family {
    SIMPLE_FEATURES("sf"),
    EGENHOFER("eh"),
    RCC8("rcc8");

    private final String prefix;

    Family(String prefix) {
      this.prefix = prefix;
    }

    /** What the local names of this family start with. */
    public String prefix() {
      return prefix;
    }
  }

  private final Family family;
  private final String localName;
  private final byte relation;

  TopologicalProperty(Family family, String suffix, Rcc8... bases) {
    this.family = family;
    this.localName = family.prefix() + suffix;
    this.relation = Relation.of(bases).code();
  }

  /** The property with this local name, such as {@code sfWithin}. */
  public static Optional<TopologicalProperty> named(String localName) {
    return Arrays.stream(values()).filter(p -> p.localName.equals(localName)).findFirst();
  }

  /**
   * The properties that hold of two regions in the given relation. A property that is not listed is
   * false or unknown. Nothing follows from the empty relation.
   */
  public static List<TopologicalProperty> entailedBy(Relation relation) {
    return Arrays.stream(values())
        .filter(p -> !relation.isEmpty() && relation.implies(p.relation()))
        .toList();
  }

  /** The family that this property belongs to. */
  public Family family() {
    return family;
  }

  /** The name in the GeoSPARQL namespace, such as {@code sfWithin}. */
  public String localName() {
    return localName;
  }

  /** The full IRI. */
  public String iri() {
    return NAMESPACE + localName;
  }

  /** The property that holds of the same two places the other way round. */
  public TopologicalProperty converse() {
    return switch (this) {
      case SF_WITHIN -> SF_CONTAINS;
      case SF_CONTAINS -> SF_WITHIN;
      case EH_COVERS -> EH_COVERED_BY;
      case EH_COVERED_BY -> EH_COVERS;
      case EH_INSIDE -> EH_CONTAINS;
      case EH_CONTAINS -> EH_INSIDE;
      case RCC8_TPP -> RCC8_TPPI;
      case RCC8_TPPI -> RCC8_TPP;
      case RCC8_NTPP -> RCC8_NTPPI;
      case RCC8_NTPPI -> RCC8_NTPP;
      default -> this;
    };
  }

  /** The base relations that make it true of two regions: none for {@code sfCrosses}. */
  public Relation relation() {
    return Relation.ofCode(relation);
  }
}
