package dev.mereo.sources.internal.plan;

import dev.mereo.entailment.internal.rdfs.RdfsSchema;
import dev.mereo.sources.internal.TermDomain;
import dev.mereo.sources.internal.TripleSelection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/**
 * Describes stored triples from which RDFS concludes some that are wanted.
 *
 * @param readsComputed whether topological triples count that are not stated
 */
record RdfsPremise(TripleSelection stored, Role role, boolean readsComputed) {
  private static final Node SPATIAL_OBJECT = SpatialPredicates.geo("SpatialObject");

  /** How the ends of a stored triple become those of a wanted one. */
  enum Role {
    SAME_ENDS,
    SUBJECT_IS_MEMBER,
    OBJECT_IS_MEMBER,
    /** It shows that a class or property is in use, and so is below itself. */
    WITNESS
  }

  static RdfsPremise direct(TripleSelection stored) {
    return new RdfsPremise(stored, Role.SAME_ENDS, true);
  }

  /** The axioms themselves are not among them. Those that are cheap to follow come first. */
  static List<RdfsPremise> to(TripleSelection wanted, RdfsSchema schema) {
    TermDomain predicates =
        wanted.predicates().isAny()
            ? TermDomain.ANY
            : TermDomain.of(
                wanted.predicates().nodes().stream()
                    .flatMap(p -> schema.propertiesBelow(p).stream())
                    .toList());
    List<Node> typing = schema.propertiesBelow(RDF.Nodes.type);
    boolean hasTypes = predicates.contains(RDF.Nodes.type);
    List<RdfsPremise> premises = new ArrayList<>();
    premises.add(
        direct(wanted.withPredicates(predicates.filter(p -> !hasTypes || !typing.contains(p)))));
    if (hasTypes) {
      premises.addAll(
          toMembers(wanted.subjects(), wanted.objects().filter(type -> !type.isLiteral()), schema));
    }
    TermDomain both = wanted.subjects().intersect(wanted.objects());
    if (predicates.contains(RDFS.Nodes.subClassOf)) {
      TermDomain unknown = both.filter(type -> !schema.classes().contains(type));
      premises.add(
          new RdfsPremise(TripleSelection.all(typing).withObjects(unknown), Role.WITNESS, false));
    }
    if (predicates.contains(RDFS.Nodes.subPropertyOf)) {
      TermDomain unknown = both.filter(property -> !schema.mentionsProperty(property));
      premises.add(
          new RdfsPremise(TripleSelection.EVERYTHING.withPredicates(unknown), Role.WITNESS, false));
    }
    return premises.stream().filter(premise -> !premise.stored().isEmpty()).toList();
  }

  private static List<RdfsPremise> toMembers(
      TermDomain members, TermDomain types, RdfsSchema schema) {
    if (types.isEmpty()) {
      return List.of();
    }
    List<RdfsSchema.Extent> extents =
        types.isAny() ? List.of() : types.nodes().stream().map(schema::extent).toList();
    TermDomain classes =
        types.isAny()
            ? types
            : TermDomain.of(extents.stream().flatMap(extent -> extent.classes().stream()).toList());
    Stream<RdfsSchema.Typing> typings =
        types.isAny()
            ? schema.properties().stream().flatMap(property -> schema.typings(property).stream())
            : extents.stream().flatMap(extent -> extent.typings().stream());
    TripleSelection stated =
        new TripleSelection(
            members, TermDomain.of(schema.propertiesBelow(RDF.Nodes.type)), classes);
    Node serialisation = SpatialPredicates.geo("hasSerialization");
    return Stream.concat(
            Stream.of(new RdfsPremise(stated, Role.SUBJECT_IS_MEMBER, false)),
            typings
                .sorted(
                    Comparator.comparing(
                            (RdfsSchema.Typing typing) ->
                                schema.propertiesAbove(typing.property()).contains(serialisation))
                        .thenComparing(typing -> typing.property().toString()))
                .map(
                    typing ->
                        new RdfsPremise(
                                TripleSelection.all(List.of(typing.property())),
                                typing.ofSubject() ? Role.SUBJECT_IS_MEMBER : Role.OBJECT_IS_MEMBER,
                                !typing.type().equals(SPATIAL_OBJECT))
                            .forMembers(members)))
        .toList();
  }

  boolean findsMembers() {
    return role == Role.SUBJECT_IS_MEMBER || role == Role.OBJECT_IS_MEMBER;
  }

  /** It must find members. */
  RdfsPremise forMembers(TermDomain members) {
    return new RdfsPremise(
        role == Role.SUBJECT_IS_MEMBER ? stored.withSubjects(members) : stored.withObjects(members),
        role,
        readsComputed);
  }

  /** Domains for the wanted triples that follow from some stored ones. */
  TripleSelection conclude(TripleSelection premises, TripleSelection wanted) {
    return switch (role) {
      case SAME_ENDS -> premises.withPredicates(wanted.predicates());
      case SUBJECT_IS_MEMBER -> wanted.withSubjects(premises.subjects());
      case OBJECT_IS_MEMBER -> wanted.withSubjects(premises.objects());
      case WITNESS -> wanted;
    };
  }
}
