package dev.mereo.rewrite.internal.rules;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.rif.internal.RuleSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Compiles rules in the form of the standard's query rewrite rules to plans. */
public final class RewriteRules {
  private static final String NAMESPACE = "http://www.opengis.net/def/rule/geosparql/";

  private static final class Standard {
    static final RewriteRules RULES = new RewriteRules(standardPlans());
  }

  private final Map<Node, List<RulePlan>> plans = new HashMap<>();
  private final Map<Node, List<PlanGroup>> fromSubjects = new HashMap<>();
  private final Map<Node, List<PlanGroup>> fromObjects = new HashMap<>();
  private final Set<List<Node>> paths = new LinkedHashSet<>();

  /**
   * Compiles the rules.
   *
   * @throws IllegalArgumentException if one has another form
   */
  public RewriteRules(RuleSet rules) {
    this(rules.rules().stream().map(RulePlan::of).toList());
  }

  private RewriteRules(List<RulePlan> all) {
    for (RulePlan plan : all) {
      plans.computeIfAbsent(plan.predicate(), unused -> new ArrayList<>()).add(plan);
      paths.add(plan.fromSubject());
      paths.add(plan.fromObject());
      addToGroup(fromSubjects, plan, plan.fromSubject(), plan.fromObject());
      addToGroup(fromObjects, plan, plan.fromObject(), plan.fromSubject());
    }
  }

  private static void addToGroup(
      Map<Node, List<PlanGroup>> byPredicate, RulePlan plan, List<Node> there, List<Node> back) {
    List<PlanGroup> groups =
        byPredicate.computeIfAbsent(plan.predicate(), unused -> new ArrayList<>());
    for (PlanGroup group : groups) {
      if (group.there().equals(there) && group.function() == plan.function()) {
        group.back().add(back);
        return;
      }
    }
    groups.add(new PlanGroup(there, plan.function(), new ArrayList<>(List.of(back))));
  }

  /** What geor.rifps compiles to. Parsing it would delay every first query. */
  private static List<RulePlan> standardPlans() {
    Node literal = NodeFactory.createURI(TopologicalProperty.NAMESPACE + "hasSerialization");
    Node geometry = NodeFactory.createURI(TopologicalProperty.NAMESPACE + "hasDefaultGeometry");
    List<List<Node>> ways = List.of(List.of(literal), List.of(geometry, literal));
    List<RulePlan> all = new ArrayList<>();
    for (TopologicalProperty property : TopologicalProperty.values()) {
      Node predicate = NodeFactory.createURI(property.iri());
      for (List<Node> fromSubject : ways) {
        for (List<Node> fromObject : ways) {
          all.add(
              new RulePlan(
                  NAMESPACE + property.localName(), predicate, fromSubject, property, fromObject));
        }
      }
    }
    return all;
  }

  /** The 24 geor: rules. */
  public static RewriteRules standard() {
    return Standard.RULES;
  }

  List<RulePlan> plans(Node predicate) {
    return plans.getOrDefault(predicate, List.of());
  }

  /** The plans of a predicate, from its subject or from its object. */
  List<PlanGroup> groups(Node predicate, boolean isFromSubject) {
    return (isFromSubject ? fromSubjects : fromObjects).getOrDefault(predicate, List.of());
  }

  /** The paths by which any rule gets from a thing to a literal. */
  Set<List<Node>> paths() {
    return Collections.unmodifiableSet(paths);
  }
}
