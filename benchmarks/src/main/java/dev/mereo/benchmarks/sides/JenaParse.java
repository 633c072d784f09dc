package dev.mereo.benchmarks.sides;

import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.lang.StreamRDFCounting;
import org.apache.jena.riot.system.StreamRDFLib;

/** The peer: Jena parsing files with its default settings, and keeping nothing but a count. */
public final class JenaParse {
  private JenaParse() {}

  public static void main(String[] args) {
    StreamRDFCounting counter = StreamRDFLib.count();
    for (String file : args) {
      RDFParser.source(file).parse(counter);
    }
    System.out.println(counter.count());
  }
}
