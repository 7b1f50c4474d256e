package dev.nehari.testing;

import java.util.List;
import java.util.Random;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Gives every property a fixed seed, or the cases and seed of {@code -Dcampaign=CASES[:SEED]}. */
public final class Campaign implements AroundPropertyHook {
  private static final List<String> OPTION =
      List.of(System.getProperty("campaign", "").split(":", -1));
  private static final boolean IS_ON = !OPTION.get(0).isEmpty();
  private static final String SEED =
      OPTION.size() > 1
          ? OPTION.get(1)
          : IS_ON ? Integer.toString(new Random().nextInt(1 << 30)) : "1";

  static {
    if (IS_ON) {
      System.out.println(
          "To repeat this campaign: mvn test -Dcampaign=" + OPTION.get(0) + ":" + SEED);
    }
  }

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    // Each property gets its own stream, or all would see the same plants.
    context
        .attributes()
        .setSeed(
            Long.toString(
                Long.parseLong(SEED) * 1_000_003 + context.targetMethod().getName().hashCode()));
    if (IS_ON) {
      context.attributes().setTries(Integer.parseInt(OPTION.get(0)));
    }
    return property.execute();
  }
}
