package dev.mereo.broker.internal.plan;

import dev.mereo.broker.internal.query.ConjunctiveQuery;
import dev.mereo.broker.internal.query.QueryReader;
import dev.mereo.broker.internal.query.UnsupportedConstruct;
import dev.mereo.sources.internal.plan.AlgebraAnalysis;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.Op0;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.path.P_Path0;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Path2;
import org.apache.jena.sparql.path.Path;

/**
 * Extracts the conjunctions of any query. Where it has more than patterns and filters, each group
 * of those stands by itself, which only makes more sources seem of use.
 */
final class QueryConjunctions {
  private final List<Var> columns;
  private final List<ConjunctiveQuery> branches = new ArrayList<>();
  private final Set<String> unbounded = new LinkedHashSet<>();

  private boolean hasNegation;

  QueryConjunctions(Query query) {
    columns = query.isSelectType() ? query.getProjectVars() : List.of();
    if (query.isDescribeType()) {
      unbounded.add("DESCRIBE");
    }
    if (query.getQueryPattern() != null) {
      add(Algebra.compile(query));
    }
  }

  List<ConjunctiveQuery> branches() {
    return branches;
  }

  /** The constructs that can match triples of any kind, so that every source must be asked. */
  Set<String> unbounded() {
    return unbounded;
  }

  /** Whether a triple that is left out could add a row, and not only lose one. */
  boolean hasNegation() {
    return hasNegation;
  }

  private void add(Op op) {
    if (op instanceof OpGraph || op instanceof OpService) {
      return;
    }
    try {
      branches.addAll(QueryReader.read(op, columns));
    } catch (UnsupportedConstruct e) {
      hasNegation |=
          op instanceof OpMinus
              || op instanceof OpLeftJoin
              || !AlgebraAnalysis.patternsIn(op).isEmpty();
      if (op instanceof OpBGP group && group.getPattern().size() > 1) {
        group.getPattern().forEach(triple -> add(new OpBGP(BasicPattern.wrap(List.of(triple)))));
      } else if (op instanceof OpPath path) {
        add(path.getTriplePath().getPath(), String.valueOf(e.getMessage()));
      } else if (op instanceof Op0) {
        unbounded.add(String.valueOf(e.getMessage()));
      }
      Stream.concat(AlgebraAnalysis.operands(op).stream(), AlgebraAnalysis.patternsIn(op).stream())
          .forEach(this::add);
    }
  }

  /** Each step of a path may be taken from anywhere. */
  private void add(Path path, String construct) {
    if (path instanceof P_Path0 link) {
      add(
          new OpBGP(
              BasicPattern.wrap(
                  List.of(Triple.create(Var.alloc("from"), link.getNode(), Var.alloc("to"))))));
    } else if (path instanceof P_Path1 unary) {
      add(unary.getSubPath(), construct);
    } else if (path instanceof P_Path2 binary) {
      add(binary.getLeft(), construct);
      add(binary.getRight(), construct);
    } else {
      unbounded.add(construct);
    }
  }
}
