package dev.mereo.fuseki.internal;

import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.fuseki.server.Operation;
import org.apache.jena.fuseki.server.OperationRegistry;
import org.apache.jena.riot.WebContent;
import org.apache.jena.sparql.modify.UpdateEngineRegistry;
import org.apache.jena.sys.JenaSubsystemLifecycle;
import org.jspecify.annotations.Nullable;

/**
 * Registers Mereo's assembler and operations. Jena runs it as it starts, because Fuseki loads its
 * own kind of module only with a flag. Nothing registered here changes what other datasets do.
 */
public final class Plugin implements JenaSubsystemLifecycle {
  static final String NAMESPACE = "urn:mereo:";

  private static final AtomicBoolean IS_STARTED = new AtomicBoolean();

  /** The operation {@code mereo:check}. */
  public static Operation check() {
    return Operation.alloc(NAMESPACE + "check", "check", "Spatial conflicts");
  }

  /** The operation {@code mereo:relate}. */
  public static Operation relate() {
    return Operation.alloc(NAMESPACE + "relate", "relate", "The relation of two places");
  }

  @Override
  public void start() {
    if (IS_STARTED.getAndSet(true)) {
      return;
    }
    ReasonedAssembler.register();
    UpdateEngineRegistry.addFactory(new UpdatesWithoutLoad());
    InlineContexts.register();

    // Each server copies this registry as it is built.
    OperationRegistry operations = OperationRegistry.get();
    operations.register(check(), new CheckRoute());
    operations.register(relate(), new RelateRoute());
    wrap(operations, Operation.Query, WebContent.contentTypeSPARQLQuery);
    wrap(operations, Operation.Update, WebContent.contentTypeSPARQLUpdate);
    wrap(operations, Operation.Patch, WebContent.contentTypePatch);
    wrap(operations, Operation.GSP_RW, null);
    wrap(operations, Operation.Upload, null);
    wrap(operations, Operation.Shacl, null);
  }

  private static void wrap(
      OperationRegistry operations, Operation operation, @Nullable String contentType) {
    operations.register(
        operation, contentType, new StandardOperation(operations.findHandler(operation)));
  }

  @Override
  public void stop() {}

  /** After all of the default level, since ARQ asks the update engine that came last first. */
  @Override
  public int level() {
    return JenaSubsystemLifecycle.super.level() + 1;
  }
}
