package dev.mereo.entailment.internal.arq;

import dev.mereo.entailment.internal.graph.ReasonedDataset;
import dev.mereo.entailment.internal.graph.ReasonedDatasetHolder;
import dev.mereo.entailment.internal.graph.ReasonedGraph;
import dev.mereo.entailment.internal.graph.SpatialTriples;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpN;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpProcedure;
import org.apache.jena.sparql.algebra.op.OpPropFunc;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpUnfold;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.DatasetGraphOne;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.expr.E_Call;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.aggregate.AggCustom;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_OneOrMore1;
import org.apache.jena.sparql.path.P_Path0;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.P_ZeroOrMore1;
import org.apache.jena.sparql.path.P_ZeroOrOne;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.pfunction.PropertyFunctionRegistry;
import org.apache.jena.sparql.util.Context;

/**
 * Tells whether reasoning can add nothing to a query, which the store's own engine then runs at its
 * own speed. In any doubt the answer is no.
 */
final class PlainQuery {
  /** The namespaces of the standard functions and casts, none of which reads a graph. */
  private static final String STANDARD = "http://www.w3.org/";

  private final PropertyFunctionRegistry propertyFunctions;

  /** A path is listed as one pattern for each of its predicates. */
  private final List<Triple> patterns = new ArrayList<>();

  private boolean namesGraphs;
  private boolean isOpaque;

  private PlainQuery(Query query, Context context) {
    propertyFunctions = PropertyFunctionRegistry.chooseRegistry(context);
    read(Algebra.compile(query));
  }

  /** The dataset that gives the same answer with no reasoning, if there is one. */
  static Optional<DatasetGraph> storeFor(Query query, DatasetGraph dataset, Context context) {
    if (query.hasDatasetDescription()
        || query.getQueryPattern() == null
        || QuerySnapshots.isUnionDefault(context)) {
      return Optional.empty();
    }
    PlainQuery plain = new PlainQuery(query, context);
    if (dataset instanceof ReasonedDatasetHolder some) {
      // The union has every axiom of every named graph.
      ReasonedDataset graphs = some.reasoned();
      return plain.isStatedIn(graphs.getDefaultGraph())
              && (!plain.namesGraphs || plain.isStatedIn(graphs.getUnionGraph()))
          ? Optional.of(graphs.getWrapped())
          : Optional.empty();
    }
    return dataset instanceof DatasetGraphOne
            && dataset.getDefaultGraph() instanceof ReasonedGraph graph
            && !plain.namesGraphs
            && plain.isStatedIn(graph)
        ? Optional.of(DatasetGraphFactory.wrap(graph.getRawGraph()))
        : Optional.empty();
  }

  private boolean isStatedIn(ReasonedGraph graph) {
    return !isOpaque
        && graph.getReasoner().addsNoTriples()
        && patterns.stream().allMatch(graph.snapshot()::isOnlyStated);
  }

  private void read(Op op) {
    if (op instanceof OpBGP pattern) {
      pattern.getPattern().forEach(this::add);
    } else if (op instanceof OpPath path) {
      TriplePath ends = path.getTriplePath();
      boolean hasFixedEnd = ends.getSubject().isConcrete() || ends.getObject().isConcrete();
      if (hasFixedEnd && ends.getPath() instanceof P_Path1 repeated && isRepetition(repeated)) {
        readStep(repeated.getSubPath());
      } else {
        readSequence(ends.getPath());
      }
    } else if (op instanceof Op1 unary) {
      namesGraphs |= op instanceof OpGraph;
      isOpaque |=
          op instanceof OpService
              || op instanceof OpPropFunc
              || op instanceof OpProcedure
              || op instanceof OpUnfold;
      read(unary.getSubOp());
    } else if (op instanceof Op2 binary) {
      read(binary.getLeft());
      read(binary.getRight());
    } else if (op instanceof OpN several) {
      several.getElements().forEach(this::read);
    } else {
      isOpaque |= !(op instanceof OpTable);
    }
    AlgebraExpressions.of(op).forEach(this::read);
  }

  private void read(Expr expression) {
    if (expression instanceof ExprFunctionOp exists) {
      read(exists.getGraphPattern());
    } else if (expression instanceof ExprFunction call) {
      isOpaque |=
          call instanceof E_Call
              || (call instanceof E_Function && !call.getFunctionIRI().startsWith(STANDARD));
      call.getArgs().forEach(this::read);
    } else if (expression instanceof ExprAggregator aggregate) {
      isOpaque |= aggregate.getAggregator() instanceof AggCustom;
      Optional.ofNullable(aggregate.getAggregator().getExprList())
          .ifPresent(arguments -> arguments.forEach(this::read));
    }
  }

  /**
   * ARQ cannot be stopped within a path, so only those are let through that cost one pass over the
   * graph at most, or that it turns into joins.
   */
  private static boolean isRepetition(Path path) {
    return path instanceof P_OneOrMore1
        || path instanceof P_ZeroOrMore1
        || path instanceof P_ZeroOrOne;
  }

  private void readSequence(Path path) {
    if (path instanceof P_Seq sequence) {
      readSequence(sequence.getLeft());
      readSequence(sequence.getRight());
    } else {
      readStep(path);
    }
  }

  private void readStep(Path path) {
    if (path instanceof P_Path0 link) {
      add(Triple.create(Node.ANY, link.getNode(), Node.ANY));
    } else if (path instanceof P_Inverse inverse) {
      readStep(inverse.getSubPath());
    } else if (path instanceof P_Alt choice) {
      readStep(choice.getLeft());
      readStep(choice.getRight());
    } else {
      isOpaque = true;
    }
  }

  private void add(Triple pattern) {
    Node predicate = pattern.getPredicate();
    isOpaque |=
        !predicate.isURI()
            || SpatialTriples.PROPERTIES.containsKey(predicate)
            || propertyFunctions.manages(predicate.getURI());
    patterns.add(pattern);
  }
}
