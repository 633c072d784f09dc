package dev.mereo.entailment.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.entailment.internal.data.TermDictionary;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.atlas.io.IO;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.writer.WriterStreamRDFPlain;
import org.junit.jupiter.api.Test;

class TripleLinesTest {
  @Test
  void everyNodeIsWrittenAsJenaWritesIt() {
    List<Node> nodes =
        new ArrayList<>(List.of(TermDictionary.blank("b é", 1), TermDictionary.unlabelled(7, 2)));
    for (char c = 0; c < 300; c++) {
      nodes.add(NodeFactory.createURI("urn:place:" + c));
    }
    nodes.add(NodeFactory.createURI("urn:place:" + Character.toString(0x1F30D)));
    StringWriter written = new StringWriter();
    StringWriter expected = new StringWriter();
    NTriplesWriter lines = new NTriplesWriter(written);
    StreamRDF jena = new WriterStreamRDFPlain(IO.wrap(expected));

    jena.start();
    for (Node node : nodes) {
      for (Node object : List.of(node, nodes.get(0))) {
        Triple triple = Triple.create(node, NodeFactory.createURI("urn:within"), object);
        lines.accept(triple);
        jena.triple(triple);
      }
    }
    jena.finish();

    assertThat(written.toString()).isEqualTo(expected.toString());
  }
}
