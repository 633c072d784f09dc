package dev.mereo.sources.internal.plan;

import dev.mereo.rewrite.internal.filters.SpatialConditions;
import dev.mereo.sources.internal.TermDomain;
import dev.mereo.sources.internal.TripleSelection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpDistinctReduced;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpExtendAssign;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.op.OpSlice;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.vocabulary.RDF;

/**
 * Passes domains through the operators of a query, as far as each allows.
 *
 * <p>A join starts with the pattern that the sources count fewest matches for, and its values go to
 * the next in batches. An optional part, a path or a subquery fetches what fits the values so far.
 * ASK, and LIMIT without OFFSET over joins, unions and filters, fetch ever more until the stated
 * and RDFS triples give enough rows.
 */
final class QueryWalk {
  private static final SpatialConditions NONE = SpatialConditions.of(List.of());
  private static final List<Node> LISTS = List.of(RDF.Nodes.first, RDF.Nodes.rest);

  private final PatternFetcher fetcher;
  private final Query query;
  private final Op algebra;

  /** Where a BIND fails, such a variable can still get its value from elsewhere. */
  private final Set<Var> matched;

  QueryWalk(PatternFetcher fetcher, Query query) {
    this.fetcher = fetcher;
    this.query = query;
    this.algebra = query.getQueryPattern() == null ? OpTable.unit() : Algebra.compile(query);
    this.matched = AlgebraAnalysis.boundApartFromOneBind(algebra);
  }

  void gather() {
    VariableDomains found = gather(algebra, VariableDomains.OPEN, NONE);
    if (query.isDescribeType()) {
      describe(
          Stream.concat(query.getResultURIs().stream(), query.getProjectVars().stream())
              .map(found::of)
              .reduce(TermDomain.NONE, TermDomain::union));
    }
  }

  /** A description goes on through blank nodes. */
  private void describe(TermDomain resources) {
    TermDomain all = resources.filter(term -> !term.isLiteral());
    fetcher.fetch(TripleSelection.EVERYTHING.withSubjects(all));
    for (TermDomain next = all; !next.isEmpty() && !next.isAny(); ) {
      TermDomain seen = all;
      next =
          TermDomain.of(
                  fetcher.fetched().get(TripleSelection.EVERYTHING.withSubjects(next)).stream()
                      .map(Triple::getObject)
                      .toList())
              .filter(term -> term.isBlank() && !seen.contains(term));
      all = all.union(next);
    }
  }

  /** The conditions are those that a filter further up will put on each solution. */
  private VariableDomains gather(Op op, VariableDomains scope, SpatialConditions conditions) {
    if (isJoin(op)) {
      return join(op, conditions).gather(scope);
    }
    VariableDomains found =
        op instanceof Op1 unary
            ? gatherUnary(unary, scope, conditions)
            : gatherOther(op, scope, conditions);
    // An expression in a BIND does not see the variables that are bound after it.
    VariableDomains seen =
        op instanceof OpExtendAssign binding
            ? found.where(variable -> !binding.getVarExprList().contains(variable))
            : found;
    AlgebraAnalysis.patternsIn(op).forEach(pattern -> gather(pattern, seen, NONE));
    return found;
  }

  private VariableDomains gatherUnary(Op1 op, VariableDomains scope, SpatialConditions conditions) {
    Op inner = op.getSubOp();
    if ((op instanceof OpGraph graph && !Quad.isDefaultGraph(graph.getNode()))
        || op instanceof OpService) {
      return VariableDomains.OPEN;
    }
    if (op instanceof OpFilter filter) {
      return gather(
          inner, scope, conditions.and(SpatialConditions.of(filter.getExprs().getList())));
    }
    if (op instanceof OpExtend extend) {
      return gatherExtended(extend, scope, conditions);
    }
    if (op instanceof OpProject project) {
      return gather(inner, scope.only(project.getVars()), NONE).only(project.getVars());
    }
    if (op instanceof OpGroup group) {
      List<Var> keys =
          group.getGroupVars().getVars().stream()
              .filter(key -> !group.getGroupVars().hasExpr(key))
              .toList();
      return gather(inner, scope.only(keys), NONE).only(keys);
    }
    if (op instanceof OpDistinctReduced || op instanceof OpOrder) {
      return gather(inner, scope, conditions);
    }
    // Which rows a slice keeps depends on all of them.
    VariableDomains found = gather(inner, VariableDomains.OPEN, NONE);
    return op instanceof OpSlice ? found : VariableDomains.OPEN;
  }

  private VariableDomains gatherExtended(
      OpExtend extend, VariableDomains scope, SpatialConditions conditions) {
    VarExprList bindings = extend.getVarExprList();
    SpatialConditions earlier =
        conditions.before(bindings, variable -> !matched.contains(variable));
    VariableDomains found =
        gather(extend.getSubOp(), scope.where(variable -> !bindings.contains(variable)), earlier);
    for (Var variable : bindings.getVars()) {
      if (bindings.getExpr(variable).isConstant()) {
        found =
            found.narrow(
                variable, TermDomain.of(bindings.getExpr(variable).getConstant().asNode()));
      }
    }
    return found;
  }

  private VariableDomains gatherOther(Op op, VariableDomains scope, SpatialConditions conditions) {
    if (op instanceof OpTable table) {
      return columns(table.getTable(), scope);
    }
    if (op instanceof OpUnion union) {
      return gather(union.getLeft(), scope, conditions)
          .or(gather(union.getRight(), scope, conditions));
    }
    if (op instanceof Op2 binary) {
      // A solution on the right matters whenever it fits one on the left, even one that is not
      // wanted.
      VariableDomains left = gather(binary.getLeft(), scope, conditions);
      SpatialConditions own =
          op instanceof OpLeftJoin optional && optional.getExprs() != null
              ? SpatialConditions.of(optional.getExprs().getList())
              : NONE;
      gather(binary.getRight(), left, own);
      return left;
    }
    fetcher.fetch(TripleSelection.EVERYTHING);
    return VariableDomains.OPEN;
  }

  private static VariableDomains columns(
      org.apache.jena.sparql.algebra.Table table, VariableDomains scope) {
    List<Binding> rows = Iter.toList(table.rows());
    VariableDomains found = VariableDomains.OPEN;
    for (Var variable : table.getVars()) {
      if (rows.stream().allMatch(row -> row.contains(variable))) {
        found =
            found.narrow(
                variable,
                TermDomain.of(rows.stream().map(row -> row.get(variable)).toList())
                    .intersect(scope.of(variable)));
      }
    }
    return found;
  }

  private static boolean isJoin(Op op) {
    return op instanceof OpBGP
        || op instanceof OpPath
        || op instanceof OpJoin
        || op instanceof OpSequence;
  }

  private Conjunction join(Op op, SpatialConditions conditions) {
    Conjunction join = new Conjunction(fetcher, conditions);
    add(op, join, conditions);
    return join;
  }

  private void add(Op op, Conjunction join, SpatialConditions conditions) {
    if (op instanceof OpBGP block) {
      add(block.getPattern().getList(), join);
    } else if (op instanceof OpPath path) {
      add(path.getTriplePath(), join);
    } else if (op instanceof OpJoin both) {
      add(both.getLeft(), join, conditions);
      add(both.getRight(), join, conditions);
    } else if (op instanceof OpSequence sequence) {
      sequence.getElements().forEach(element -> add(element, join, conditions));
    } else {
      join.add(
          JoinOperand.of(scope -> estimate(op, scope), scope -> gather(op, scope, conditions)));
    }
  }

  /** A property function takes lists for its arguments, and may read the graph in its own way. */
  private void add(List<Triple> block, Conjunction join) {
    List<Triple> calls = block.stream().filter(AlgebraAnalysis::isCall).toList();
    for (Triple call : calls) {
      boolean readsLists =
          call.getPredicate()
              .getURI()
              .matches(".*/ARQ/(list|property)#(?!bag|seq|alt|container).*");
      fetcher.fetch(readsLists ? TripleSelection.all(LISTS) : TripleSelection.EVERYTHING);
    }
    block.stream()
        .filter(
            pattern ->
                !calls.contains(pattern)
                    && (calls.isEmpty() || !LISTS.contains(pattern.getPredicate())))
        .map(
            pattern ->
                pattern.getSubject().isTripleTerm() || pattern.getObject().isTripleTerm()
                    ? Triple.create(
                        plain(pattern.getSubject()),
                        pattern.getPredicate(),
                        plain(pattern.getObject()))
                    : pattern)
        .forEach(join::add);
  }

  /** A triple term with variables in it is fetched as any term. */
  private Node plain(Node term) {
    return term.isConcrete() || term.isVariable() ? term : fetcher.rules().fresh();
  }

  private void add(TriplePath path, Conjunction join) {
    if (path.getPath() instanceof P_Link link) {
      add(List.of(Triple.create(path.getSubject(), link.getNode(), path.getObject())), join);
    } else if (path.getPath() instanceof P_Inverse inverse) {
      add(new TriplePath(path.getObject(), inverse.getSubPath(), path.getSubject()), join);
    } else if (path.getPath() instanceof P_Seq sequence) {
      Var between = fetcher.rules().fresh();
      add(new TriplePath(path.getSubject(), sequence.getLeft(), between), join);
      add(new TriplePath(between, sequence.getRight(), path.getObject()), join);
    } else {
      join.add(new PathWalk(fetcher, path));
    }
  }

  private long estimate(Op op, VariableDomains scope) {
    if (isJoin(op)) {
      return join(op, NONE).estimate(scope);
    }
    if (op instanceof OpTable table) {
      return table.getTable().size();
    }
    if (op instanceof OpUnion union) {
      return Math.min(
          JoinOperand.MANY, estimate(union.getLeft(), scope) + estimate(union.getRight(), scope));
    }
    if (op instanceof OpGraph || op instanceof OpService) {
      return 0;
    }
    return op instanceof Op1 || op instanceof Op2
        ? estimate(
            AlgebraAnalysis.operands(op).get(0),
            op instanceof OpSlice ? VariableDomains.OPEN : scope)
        : JoinOperand.MANY;
  }
}
