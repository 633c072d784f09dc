package dev.mereo.fuzzer;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Applies {@link CaseCount} to the tries of every jqwik property, since an annotation takes only a
 * constant. jqwik finds it through a service file, in each module whose tests depend on this one.
 */
public final class MoreTries implements AroundPropertyHook {
  /** For the service loader. */
  public MoreTries() {}

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    PropertyAttributes attributes = context.attributes();
    attributes.tries().map(CaseCount::scaled).ifPresent(attributes::setTries);
    return property.execute();
  }
}
