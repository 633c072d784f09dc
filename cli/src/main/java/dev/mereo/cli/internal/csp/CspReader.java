package dev.mereo.cli.internal.csp;

import dev.mereo.base.internal.InputLimit;
import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.cli.internal.console.Console;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.files.InputFile;
import dev.mereo.entailment.internal.files.ReadOptions;
import dev.mereo.reasoner.ConstraintNetwork;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Reads GQR's format. A network is a line such as {@code 2 #name} with the number of its last node,
 * then lines such as {@code 0 1 ( DC EC )}, then a dot. What GQR would skip without a word, such as
 * an unknown relation, is refused, because it may change the verdict.
 */
public final class CspReader {
  private static final InputLimit NODES = new InputLimit("nodes", 2_000_000, "nodes");
  private static final String HEADER = "the number of the last node, as in '9 #name'";

  private final String file;
  private final CspTokens tokens;
  private final Map<String, Relation> bases = new HashMap<>();

  private CspReader(String file, Reader text) {
    this.file = file;
    tokens = new CspTokens(file, text);
    for (Rcc8 base : Rcc8.values()) {
      bases.put(base.name(), Relation.of(base));
    }
  }

  /** The networks of a file, or of standard input for {@code -}. */
  public static List<CspNetwork> read(String argument, ReadOptions options) {
    String file = argument.equals("-") ? "<stdin>" : argument;
    try (Reader text = InputFile.openText(argument, options)) {
      return read(file, text);
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + InputException.reason(e));
    } catch (InvalidPathException e) {
      throw new InputException(file + ": cannot be read: " + e.getReason());
    }
  }

  /**
   * The networks of a text, of which there is at least one.
   *
   * @throws InputException with the line and the cause, if the text is malformed
   */
  public static List<CspNetwork> read(String file, Reader text) throws IOException {
    CspReader reader = new CspReader(file, text);
    List<CspNetwork> networks = new ArrayList<>();
    while (reader.tokens.nextLine()) {
      networks.add(reader.network());
    }
    if (networks.isEmpty()) {
      throw new InputException(file + ": has no network; one starts with " + HEADER);
    }
    return networks;
  }

  private CspNetwork network() throws IOException {
    long last = number(tokens.next(), HEADER);
    if (last >= Math.min(NODES.value(), Integer.MAX_VALUE - 1)) {
      throw tokens.error("the network is larger than " + NODES.describe());
    }
    if (!tokens.isAtEnd()) {
      throw tokens.expected("a first line with only " + HEADER, tokens.next());
    }
    String name = Console.printable(tokens.comment());
    long line = tokens.lineNumber();
    int nodeCount = (int) last + 1;
    ConstraintNetwork.Builder<Integer> network = ConstraintNetwork.numbered(nodeCount);
    while (tokens.nextLine()) {
      String first = tokens.next();
      if (first.equals(".")) {
        endLine();
        return new CspNetwork(file, line, name, network.build(), true);
      }
      constraint(first, nodeCount, network);
    }
    return new CspNetwork(file, line, name, network.build(), false);
  }

  private void constraint(String first, int nodeCount, ConstraintNetwork.Builder<Integer> network) {
    long from = number(first, "a constraint such as '0 1 ( DC EC )', or a dot");
    if (tokens.isAtEnd()) {
      throw tokens.error(
          "expected a second node; if a network starts here, end the one before it with a dot");
    }
    String second = tokens.next();
    long to = number(second, "a second node");
    if (Math.max(from, to) >= nodeCount) {
      throw tokens.error(
          "there is no node %s: the network's first line gives it nodes 0 to %s"
              .formatted(CspTokens.quote(from > to ? first : second), nodeCount - 1));
    }
    network.add((int) from, relation(), (int) to);
    endLine();
  }

  private Relation relation() {
    String token = tokens.next();
    if (!token.equals("(")) {
      throw tokens.expected("relations in brackets, as in ( DC EC )", token);
    }
    Relation relation = Relation.EMPTY;
    for (token = tokens.next(); !token.equals(")"); token = tokens.next()) {
      Relation base = bases.get(token.toUpperCase(Locale.ROOT));
      if (base == null) {
        throw tokens.expected("DC, EC, PO, TPP, NTPP, TPPI, NTPPI, EQ or ')'", token);
      }
      relation = relation.union(base);
    }
    return relation;
  }

  private void endLine() {
    if (!tokens.isAtEnd()) {
      throw tokens.expected("the end of the line", tokens.next());
    }
  }

  /** The value of some digits, or one that is too great for any node. */
  private long number(String token, String wanted) {
    long value = 0;
    for (int i = 0; i < token.length(); i++) {
      char digit = token.charAt(i);
      if (digit < '0' || digit > '9') {
        throw tokens.expected(wanted, token);
      }
      value = Math.min(10 * value + digit - '0', Integer.MAX_VALUE);
    }
    return value;
  }
}
