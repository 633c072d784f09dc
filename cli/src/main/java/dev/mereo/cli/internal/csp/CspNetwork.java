package dev.mereo.cli.internal.csp;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.ConstraintNetwork;
import dev.mereo.reasoner.Labelling;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Holds a network in GQR's format.
 *
 * @param name the end of its first line from the {@code #} on, or empty
 * @param isClosed whether it has its final dot
 */
public record CspNetwork(
    String file, long line, String name, ConstraintNetwork<Integer> constraints, boolean isClosed) {
  /** Each relation as it is written, by its code. Only those who print networks pay for it. */
  private static final class Spellings {
    static final String[] ALL =
        IntStream.range(0, 256)
            .mapToObj(
                code ->
                    Relation.ofCode((byte) code).bases().stream()
                        .map(Rcc8::name)
                        .collect(Collectors.joining(" ", " ( ", " )\n")))
            .toArray(String[]::new);
  }

  public int nodeCount() {
    return constraints.nodes().size();
  }

  /** Its file, line and its name, for a message. */
  public String describe() {
    return (file + ":" + line + " " + name).strip();
  }

  public void writeVerdict(Writer out, boolean isConsistent) throws IOException {
    out.append(name).append(isConsistent ? ": 1\n" : ": 0\n");
  }

  /** Writes other relations for its nodes in the same format, less those that say nothing. */
  public void write(Writer out, Labelling<Integer> labels) throws IOException {
    int nodes = nodeCount();
    out.append((nodes - 1 + " " + name).strip()).append('\n');
    for (int from = 0; from < nodes; from++) {
      for (int to = from + 1; to < nodes; to++) {
        Relation relation = labels.relation(from, to);
        if (!relation.isUniversal()) {
          out.write(from + " " + to + Spellings.ALL[Byte.toUnsignedInt(relation.code())]);
        }
      }
    }
    out.write(".\n");
  }
}
