package dev.mereo.broker.internal.query;

import dev.mereo.entailment.internal.rdfs.RdfsSchema;
import dev.mereo.sources.internal.plan.AlgebraAnalysis;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpDistinctReduced;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLateral;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpModifier;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;

/** Reads a query as its branches. What it cannot read is {@link UnsupportedConstruct}. */
public final class QueryReader {
  private static final Map<Class<? extends Op>, String> CONSTRUCTS =
      Map.of(
          OpLeftJoin.class, "OPTIONAL",
          OpMinus.class, "MINUS",
          OpGraph.class, "GRAPH",
          OpService.class, "SERVICE",
          OpGroup.class, "GROUP BY or an aggregate",
          OpLateral.class, "LATERAL");

  private int hidden;

  private QueryReader() {}

  /** The answers are taken for a set, so DISTINCT and ORDER BY change nothing. */
  public static List<ConjunctiveQuery> read(Query query) {
    if (!query.isSelectType()) {
      throw new UnsupportedConstruct(query.queryType() + ", where a SELECT is needed");
    }
    if (query.hasLimit() || query.hasOffset() || query.hasDatasetDescription()) {
      throw new UnsupportedConstruct(
          query.hasLimit() ? "LIMIT" : query.hasOffset() ? "OFFSET" : "FROM");
    }
    Op op = Algebra.compile(query);
    op = op instanceof OpDistinctReduced distinct ? distinct.getSubOp() : op;
    op = op instanceof OpProject project && !query.isQueryResultStar() ? project.getSubOp() : op;
    op = op instanceof OpOrder order && query.hasOrderBy() ? order.getSubOp() : op;
    List<ConjunctiveQueryBuilder> builders = new QueryReader().builders(op);
    for (Var column : query.getProjectVars()) {
      if (!builders.stream().allMatch(builder -> builder.bound().contains(column))) {
        boolean isComputed =
            builders.stream().anyMatch(builder -> builder.assigned().containsKey(column));
        throw new UnsupportedConstruct(
            isComputed
                ? "a column that BIND or AS computes, " + column
                : "a column that may be unbound, " + column);
      }
    }
    return builders.stream()
        .flatMap(builder -> builder.finish(List.copyOf(query.getProjectVars())).stream())
        .toList();
  }

  /** Any pattern, with those of some variables for a head that each branch binds. */
  public static List<ConjunctiveQuery> read(Op pattern, Collection<Var> columns) {
    return new QueryReader()
        .builders(pattern).stream()
            .flatMap(
                builder ->
                    builder
                        .finish(
                            columns.stream()
                                .filter(builder.bound()::contains)
                                .map(Node.class::cast)
                                .toList())
                        .stream())
            .toList();
  }

  private List<ConjunctiveQueryBuilder> builders(Op op) {
    if (op instanceof OpBGP block) {
      return List.of(
          block.getPattern().getList().stream()
              .map(QueryReader::pattern)
              .reduce(ConjunctiveQueryBuilder.TRUE, ConjunctiveQueryBuilder::and));
    }
    if (op instanceof OpPath path) {
      return path(
          path.getTriplePath().getSubject(),
          path.getTriplePath().getPath(),
          path.getTriplePath().getObject());
    }
    if (op instanceof OpJoin || op instanceof OpSequence) {
      List<ConjunctiveQueryBuilder> all = List.of(ConjunctiveQueryBuilder.TRUE);
      for (Op operand : AlgebraAnalysis.operands(op)) {
        List<ConjunctiveQueryBuilder> own = builders(operand);
        all = ConjunctiveQueryBuilder.product(all, unused -> own);
      }
      return all;
    }
    if (op instanceof OpUnion union) {
      return Stream.concat(builders(union.getLeft()).stream(), builders(union.getRight()).stream())
          .toList();
    }
    if (op instanceof OpFilter filter) {
      List<ConjunctiveQueryBuilder> all = builders(filter.getSubOp());
      for (Expr test : filter.getExprs()) {
        all = ConjunctiveQueryBuilder.product(all, builder -> new FilterReader(builder).read(test));
      }
      return all;
    }
    if (op instanceof OpExtend extend) {
      List<ConjunctiveQueryBuilder> all = builders(extend.getSubOp());
      for (Var variable : extend.getVarExprList().getVars()) {
        all =
            ConjunctiveQueryBuilder.product(
                all,
                builder ->
                    List.of(
                        assignment(variable, extend.getVarExprList().getExpr(variable), builder)));
      }
      return all;
    }
    if (op instanceof OpTable table) {
      return Iter.toList(table.getTable().rows()).stream().map(QueryReader::row).toList();
    }
    throw new UnsupportedConstruct(
        CONSTRUCTS.getOrDefault(
            op.getClass(), op instanceof OpModifier ? "a subquery" : op.getName()));
  }

  private static ConjunctiveQueryBuilder assignment(
      Var variable, Expr expression, ConjunctiveQueryBuilder scope) {
    FilterReader.requirePlain(expression);
    if (expression.isConstant()
        || (expression.isVariable() && scope.bound().contains(expression.asVar()))) {
      return ConjunctiveQueryBuilder.same(
              variable,
              expression.isConstant() ? expression.getConstant().asNode() : expression.asVar())
          .binding(variable);
    }
    if (!scope.bound().containsAll(expression.getVarsMentioned())) {
      throw new UnsupportedConstruct("a BIND of what may be unbound, " + variable);
    }
    return new ConjunctiveQueryBuilder(
        List.of(), Set.of(), List.of(), Map.of(variable, expression));
  }

  private static ConjunctiveQueryBuilder row(Binding values) {
    return Iter.toList(values.vars()).stream()
        .map(
            variable ->
                ConjunctiveQueryBuilder.same(variable, values.get(variable)).binding(variable))
        .reduce(ConjunctiveQueryBuilder.TRUE, ConjunctiveQueryBuilder::and);
  }

  private static ConjunctiveQueryBuilder pattern(Triple triple) {
    Node predicate = triple.getPredicate();
    if (predicate.isVariable()) {
      throw new UnsupportedConstruct("a variable for a predicate, " + predicate);
    }
    if (triple.getSubject().isTripleTerm() || triple.getObject().isTripleTerm()) {
      throw new UnsupportedConstruct("a triple term");
    }
    if (AlgebraAnalysis.isCall(triple)
        || RdfsSchema.AXIOMS.contains(predicate)
        || predicate.getURI().startsWith(OWL2.NS)) {
      throw new UnsupportedConstruct("the predicate <" + predicate + ">");
    }
    if (!predicate.equals(RDF.Nodes.type)) {
      return ConjunctiveQueryBuilder.of(
          new Condition.Link(triple.getSubject(), predicate, triple.getObject()));
    }
    if (triple.getObject().isVariable()) {
      throw new UnsupportedConstruct(
          "a variable for a class, " + Condition.show(triple.getObject(), PrefixMapping.Standard));
    }
    return ConjunctiveQueryBuilder.of(
        new Condition.Member(triple.getSubject(), triple.getObject()));
  }

  private List<ConjunctiveQueryBuilder> path(Node from, Path path, Node to) {
    if (path instanceof P_Link link) {
      return List.of(pattern(Triple.create(from, link.getNode(), to)));
    }
    if (path instanceof P_Inverse inverse) {
      return path(/* from= */ to, inverse.getSubPath(), /* to= */ from);
    }
    if (path instanceof P_Alt choice) {
      return Stream.concat(
              path(from, choice.getLeft(), to).stream(), path(from, choice.getRight(), to).stream())
          .toList();
    }
    if (path instanceof P_Seq sequence) {
      Var between = Var.alloc(ARQConstants.allocVarAnonMarker + "p" + hidden++);
      List<ConjunctiveQueryBuilder> second = path(between, sequence.getRight(), to);
      return ConjunctiveQueryBuilder.product(
          path(from, sequence.getLeft(), between), unused -> second);
    }
    throw new UnsupportedConstruct("a property path with *, +, ? or !");
  }
}
