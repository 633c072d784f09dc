package dev.mereo.sources.internal.wiring;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import dev.mereo.base.internal.Progress;
import dev.mereo.entailment.internal.data.Prefixes;
import dev.mereo.entailment.internal.files.FetchedDocument;
import dev.mereo.entailment.internal.files.FileSet;
import dev.mereo.entailment.internal.files.OwlOptions;
import dev.mereo.entailment.internal.files.ReadOptions;
import dev.mereo.sources.internal.AccessPolicy;
import dev.mereo.sources.internal.GraphSink;
import dev.mereo.sources.internal.RemoteSource;
import dev.mereo.sources.internal.http.HttpSource;
import dev.mereo.sources.internal.rdf.SourceDiscovery;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.graph.GraphReadOnly;
import org.apache.jena.sys.JenaSystem;

/** Opens and holds the sources that a user names. */
public final class Federation implements AutoCloseable {
  private static final Pattern NAMED = Pattern.compile("(?s)(dump|tpf|sparql|view)=(.+)");
  private static final Pattern ADDRESS = Pattern.compile("(?s)(jdbc:|[a-zA-Z][\\w+.-]*://).*");

  private final List<FetchedDocument> dumps = new ArrayList<>();
  private final ListMultimap<String, RemoteSource> byLocation =
      MultimapBuilder.linkedHashKeys().arrayListValues().build();

  /**
   * Finds out what each is, and downloads the dumps.
   *
   * @param locations addresses and mapping files, each perhaps after its kind and "="
   * @throws dev.mereo.entailment.internal.data.InputException if one cannot be reached or
   *     understood
   */
  public Federation(Collection<String> locations, AccessPolicy policy) {
    JenaSystem.init();
    try {
      // The order in which they are given changes nothing.
      new TreeSet<>(locations).forEach(location -> open(location, policy));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Whether a location names a mapping file, and if so its path. */
  public static Optional<String> fileOf(String location) {
    Matcher named = NAMED.matcher(location);
    if (named.matches()) {
      return Optional.of(named.group(2)).filter(unused -> named.group(1).equals("view"));
    }
    return Optional.of(location).filter(path -> !path.contains("://") && !path.startsWith("jdbc:"));
  }

  private void open(String location, AccessPolicy policy) {
    List<RemoteSource> sources = byLocation.get(location);
    Matcher named = NAMED.matcher(location);
    String kind = named.matches() ? named.group(1) : "";
    String address = named.matches() ? named.group(2) : location;
    String name = policy.credentials().nameOf(address);
    Progress.stage("opening " + name);
    if (kind.equals("view") && address.contains("://")) {
      throw policy.failure(name, "a mapping must be a file");
    }
    boolean isFile = fileOf(location).isPresent();
    if (isFile ? address.matches("(?i).*\\.(gpkg|sqlite3?|db)") : address.startsWith("jdbc:")) {
      throw policy.failure(name, "this is a database; give a mapping file that names it");
    }
    if (isFile) {
      sources.addAll(MappingFile.open(address, policy));
      return;
    }
    if (!ADDRESS.matcher(address).matches()) {
      throw policy.failure(
          name,
          kind.isEmpty()
              ? "the kind of a source is dump, tpf, sparql or view"
              : "not an http or https address");
    }
    SourceDiscovery discovery =
        new SourceDiscovery(new HttpSource(address, policy), dumps::add, sources::add);
    switch (kind) {
      case "dump" -> discovery.dump();
      case "tpf" -> discovery.fragments();
      case "sparql" -> discovery.endpoint();
      default -> discovery.any();
    }
  }

  /** They are read whole, like files. */
  public List<FetchedDocument> dumps() {
    return List.copyOf(dumps);
  }

  /** Each dump as one read-only graph in memory, with blank nodes of its own. */
  public List<Graph> readDumps() {
    Map<String, Graph> graphs = new LinkedHashMap<>();
    new FileSet(List.of(), dumps, new ReadOptions(null, null, false), OwlOptions.NONE)
        .sendTo(
            new GraphSink(
                name ->
                    graphs.computeIfAbsent(
                        name, unused -> GraphMemFactory.createDefaultGraphSameTerm())));
    return graphs.values().stream().<Graph>map(GraphReadOnly::new).toList();
  }

  /** The rest, which are asked for what is needed. */
  public List<RemoteSource> sources() {
    return List.copyOf(byLocation.values());
  }

  public List<RemoteSource> sourcesAt(String location) {
    return List.copyOf(byLocation.get(location));
  }

  /** Adds the prefixes of the sources to those of the files, and drops any that would clash. */
  public void sharePrefixes(Prefixes all) {
    for (RemoteSource source : sources()) {
      PrefixMapping own = source.getPrefixMapping();
      all.addUnbound(own.getNsPrefixMap());
      own.getNsPrefixMap().entrySet().stream()
          .filter(entry -> !all.namespaces(entry.getKey()).contains(entry.getValue()))
          .forEach(entry -> own.removeNsPrefix(entry.getKey()));
    }
  }

  @Override
  public void close() {
    sources().forEach(RemoteSource::close);
  }
}
