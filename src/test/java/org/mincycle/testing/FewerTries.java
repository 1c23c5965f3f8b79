package org.mincycle.testing;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Gives every property the share of its tries that {@code -Dtries.percent} names. */
public final class FewerTries implements AroundPropertyHook {
  private static final long PERCENT = Long.getLong("tries.percent", 100);

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    PropertyAttributes attributes = context.attributes();
    attributes
        .tries()
        .ifPresent(tries -> attributes.setTries((int) Math.max(1, tries * PERCENT / 100)));
    return property.execute();
  }
}
