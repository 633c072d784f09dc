package dev.mereo.cli;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.rewrite.internal.functions.Functions;
import java.util.Random;
import org.apache.jena.vocabulary.RDFS;

/** Small graphs and queries over one small vocabulary, so that most queries have rows. */
record RandomQuery(Random random) {
  static final String PREFIXES =
      "PREFIX : <http://example.org/> PREFIX rdfs: <%s> PREFIX geo: <%s> PREFIX geof: <%s> PREFIX uom: <http://www.opengis.net/def/uom/OGC/1.0/> "
          .formatted(RDFS.uri, TopologicalProperty.NAMESPACE, Functions.NAMESPACE);

  String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String node() {
    return ":n" + random.nextInt(8);
  }

  private String property() {
    return pick(":p", ":q", ":r");
  }

  private String type() {
    return pick(":A", ":B", ":C");
  }

  private String variable() {
    return pick("?a", "?b", "?c", "?d");
  }

  String turtle() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 30; i++) {
      text.append(
              switch (random.nextInt(i < 3 ? 4 : 100) + (i < 3 ? 100 : 0)) {
                case 100 -> type() + " rdfs:subClassOf " + type();
                case 101 -> property() + " rdfs:subPropertyOf " + property();
                case 102, 103 -> property() + pick(" rdfs:domain ", " rdfs:range ") + type();
                default ->
                    node()
                        + pick(
                            " a " + type(),
                            " :v " + pick("1", "2", "2.0", "'x'"),
                            " " + property() + " " + node(),
                            " " + property() + " " + node());
              })
          .append(" .\n");
    }
    return text.toString();
  }

  private String term() {
    return random.nextInt(4) == 0 ? node() : variable();
  }

  private String path(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(7)) {
      case 1 -> "^(" + path(depth - 1) + ")";
      case 2 -> "(" + path(depth - 1) + "/" + path(depth - 1) + ")";
      case 3 -> "(" + path(depth - 1) + "|" + path(depth - 1) + ")";
      case 4, 5 -> "(" + path(depth - 1) + ")" + pick("*", "+", "?");
      case 6 -> "!(" + pick("", "^") + property() + ")";
      default -> property();
    };
  }

  private String triple() {
    return switch (random.nextInt(14)) {
          case 0, 1 -> term() + " a " + type();
          case 2 -> term() + " a " + variable();
          case 3, 4 -> term() + " :v " + pick(variable(), variable(), "2");
          case 5 -> term() + " " + variable() + " " + pick(term(), type());
          case 6, 7 -> term() + " " + path(2) + " " + term();
          case 8 -> pick(variable(), type()) + " rdfs:subClassOf " + pick(variable(), type());
          default -> term() + " " + property() + " " + term();
        }
        + " . ";
  }

  private String condition(int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 8)) {
      case 0 -> variable() + pick(" = ", " != ") + pick(node(), variable(), "'x'");
      case 1 -> variable() + pick(" < ", " >= ", " = ") + "2";
      case 2 -> pick("", "!") + "BOUND(" + variable() + ")";
      case 3 -> variable() + " IN (" + node() + ", " + node() + ")";
      case 4 -> "COALESCE(" + variable() + ", :n0) = :n0";
      case 5 -> "(" + condition(0) + pick(" || ", " && ") + condition(depth - 1) + ")";
      default -> pick("EXISTS ", "NOT EXISTS ") + group(depth - 1);
    };
  }

  String group(int depth) {
    StringBuilder text = new StringBuilder("{ " + triple());
    for (int i = random.nextInt(3); i > 0; i--) {
      text.append(
          switch (depth == 0 ? 0 : random.nextInt(13)) {
            case 1, 2 -> "OPTIONAL " + group(depth - 1);
            case 3 -> "MINUS " + group(depth - 1);
            case 4 -> group(depth - 1) + " UNION " + group(depth - 1);
            case 5, 6 -> "FILTER(" + condition(depth) + ") ";
            case 7 -> "VALUES " + variable() + " { " + node() + " " + pick(node(), "UNDEF") + " } ";
            case 8 ->
                "{ SELECT ?a (COUNT(*) AS ?n" + depth + ") " + group(depth - 1) + " GROUP BY ?a } ";
            case 9 ->
                "{ SELECT DISTINCT ?b "
                    + group(depth - 1)
                    + " ORDER BY STR(?b) "
                    + pick("", "LIMIT 2")
                    + " } ";
            case 10 ->
                "{ "
                    + triple()
                    + "BIND("
                    + pick(node(), variable())
                    + " AS ?e) } "
                    + pick("", "?e :p ?a . ", "FILTER(?e = :n1) ");
            case 11 -> group(depth - 1);
            default -> triple();
          });
    }
    return text + "} ";
  }

  /** Some may be recursive, or conclude a class, or go through a predicate that is no triple. */
  String rules() {
    StringBuilder text = new StringBuilder("Prefix(e <http://example.org/>) Group(");
    for (int i = random.nextInt(3); i >= 0; i--) {
      String one = "e" + pick(":p", ":q", ":r", ":s");
      String other = "e" + property();
      String head =
          pick(
              "?x[e:s->?z]",
              "?x[e:s->?z]",
              "?x[e" + property() + "->?z]",
              "?z # e" + type(),
              "e:pair(?x ?z)");
      String body =
          pick(
              "?x[%s->?y] ?y[%s->?z]".formatted(one, other),
              "?x[e:v->?y] ?z[e:v->?y]",
              "?x[e:v->?y] ?z[e:v->?w] ?y = ?w",
              "?x[%s->?z] ?z[e:v->?y] External(pred:numeric-less-than(?y 2))".formatted(one),
              "e:pair(?y ?x) ?y[%s->?z]".formatted(other),
              "?x # e%s ?x[%s->?z] ?z[e:v->2]".formatted(type(), other));
      text.append("Forall ?x ?y ?z ?w (%s :- And(%s))\n".formatted(head, body));
    }
    return text + ")";
  }
}
