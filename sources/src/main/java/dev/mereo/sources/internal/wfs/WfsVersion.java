package dev.mereo.sources.internal.wfs;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** Lists the two supported versions of WFS, with the names in which they differ. */
enum WfsVersion {
  V2(
      "2.0.0",
      "typeNames",
      "count",
      "http://www.opengis.net/fes/2.0",
      "http://www.opengis.net/gml/3.2",
      "ValueReference"),
  V1_1(
      "1.1.0",
      "typeName",
      "maxFeatures",
      "http://www.opengis.net/ogc",
      "http://www.opengis.net/gml",
      "PropertyName");

  final String number;
  final String typeParameter;
  final String sizeParameter;
  final String filterNamespace;
  final String gmlNamespace;
  final String propertyElement;

  WfsVersion(
      String number,
      String typeParameter,
      String sizeParameter,
      String filterNamespace,
      String gmlNamespace,
      String propertyElement) {
    this.number = number;
    this.typeParameter = typeParameter;
    this.sizeParameter = sizeParameter;
    this.filterNamespace = filterNamespace;
    this.gmlNamespace = gmlNamespace;
    this.propertyElement = propertyElement;
  }

  static Optional<WfsVersion> named(String text) {
    return Arrays.stream(values())
        .filter(version -> (text + ".").startsWith(version.number.substring(0, 4)))
        .findFirst();
  }

  /** The parameter that binds the prefix of a type's name. */
  Map<String, String> binding(String prefix, String namespace) {
    return this == V2
        ? Map.of("namespaces", "xmlns(" + prefix + "," + namespace + ")")
        : Map.of("namespace", "xmlns(" + prefix + "=" + namespace + ")");
  }
}
