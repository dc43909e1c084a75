package lariat.portfolio;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import lariat.LariatException;
import lariat.engine.Options;
import lariat.engine.core.Budget;
import lariat.engine.core.Stopped;
import lariat.instance.Feature;
import lariat.instance.Instance;
import lariat.smt.Encoder;
import lariat.smt.Encoding;
import lariat.smt.GiveUpException;

/** An outsider's encoding. Its faults bear its name, and no question to it waits for ever. */
public final class Plugin implements Encoding {
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final long POLL_MILLIS = 10;
  private static final long STACK_BYTES = 64L << 20;

  private final Encoding inner;
  private final String name;
  private final String description;
  private final String coverage;
  private final boolean mayMissPlans;
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);

  private Plugin(Encoding inner) {
    this.inner = inner;
    name = requireNonNull(inner.name(), "name() is null");
    description = requireNonNull(inner.description(), "description() is null");
    coverage = requireNonNull(inner.coverage(), "coverage() is null");
    mayMissPlans = inner.mayMissPlans();
    features.addAll(requireNonNull(inner.features(), "features() is null"));
    if (inner.readsCountsAndStanding()) {
      features.add(Feature.COUNTS_AND_STANDING);
    }
  }

  /**
   * Throws {@link LariatException} if the encoding fails to describe itself, or its name is
   * malformed.
   */
  public static Plugin of(Encoding encoding) {
    if (encoding instanceof Plugin plugin) {
      return plugin;
    }
    String who = who(encoding.getClass().getName());
    Plugin plugin = patiently(who, () -> new Plugin(encoding));
    if (!plugin.name.matches("[a-z][a-z0-9-]{0,39}") || plugin.name.equals(Options.AUTO)) {
      throw new LariatException(
          who
              + " cannot be named '"
              + plugin.name
              + "'; a name is up to 40 lower-case letters, digits and hyphens, starts with a letter, and is not auto");
    }
    return plugin;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public String coverage() {
    return coverage;
  }

  @Override
  public boolean mayMissPlans() {
    return mayMissPlans;
  }

  @Override
  public Set<Feature> features() {
    return Collections.unmodifiableSet(features);
  }

  @Override
  public Optional<String> objection(Instance instance) {
    return unread(this, instance)
        .or(
            () ->
                blaming(
                    this, () -> requireNonNull(inner.objection(instance), "objection() is null")));
  }

  @Override
  public boolean suits(Instance instance) {
    return blaming(this, () -> inner.suits(instance));
  }

  @Override
  public Encoder open(Instance instance, int seed) {
    return inner.open(instance, seed);
  }

  /** Any encoding's objection, within the budget. */
  public static Optional<String> objection(Encoding encoding, Instance instance, Budget budget) {
    return encoding instanceof Plugin
        ? ask(who(encoding.name()), () -> encoding.objection(instance), budget)
        : objection(encoding, instance);
  }

  /** Any encoding's objection, which may be to a feature that it does not declare. */
  public static Optional<String> objection(Encoding encoding, Instance instance) {
    return unread(encoding, instance).or(() -> encoding.objection(instance));
  }

  private static Optional<String> unread(Encoding encoding, Instance instance) {
    return Feature.firstUnread(instance, encoding.features())
        .map(
            feature ->
                feature.useIn(instance).orElseThrow()
                    + ", and it does not say that it reads "
                    + feature.words()
                    + "; see Encoding.features()"
                    + (feature == Feature.COUNTS_AND_STANDING
                        ? " or readsCountsAndStanding()"
                        : ""));
  }

  /**
   * Runs an encoding's code. What a plug-in throws becomes a {@link LariatException} with its name.
   */
  public static <T> T blaming(Encoding encoding, Supplier<T> work) {
    if (!(encoding instanceof Plugin)) {
      return work.get();
    }
    try {
      return work.get();
    } catch (Stopped | OutOfMemoryError e) {
      throw e;
    } catch (GiveUpException e) {
      throw new Stopped(encoding.name() + ": " + e.getMessage());
    } catch (Throwable e) {
      throw fault(encoding.name(), e);
    }
  }

  /**
   * Runs foreign code that should be quick, and throws {@link LariatException} if it fails or
   * hangs.
   */
  public static <T> T patiently(String who, Supplier<T> work) {
    try {
      return ask(who, work, Budget.of(Options.defaults().withTimeout(PATIENCE)));
    } catch (Stopped e) {
      throw new LariatException(e.reason(), e);
    }
  }

  /**
   * Runs foreign code on a thread of its own, and throws {@link Stopped} if the budget ends first.
   */
  static <T> T ask(String who, Supplier<T> work, Budget budget) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(null, task, "lariat-plugin", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      while (true) {
        try {
          return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          if (budget.isSpent()) {
            throw new Stopped(who + " did not answer: " + budget.reason());
          }
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Stopped stopped) {
        throw stopped;
      }
      throw failure(who, requireNonNull(e.getCause()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Stopped("interrupted");
    } finally {
      task.cancel(true);
    }
  }

  static String who(String name) {
    return "the encoding " + name;
  }

  static LariatException fault(String name, Throwable thrown) {
    return failure(who(name), thrown);
  }

  private static LariatException failure(String who, Throwable thrown) {
    if (thrown instanceof LariatException named
        && String.valueOf(named.getMessage()).startsWith(who)) {
      return named;
    }
    Throwable cause = Objects.requireNonNullElse(thrown.getCause(), thrown);
    String place =
        Arrays.stream(cause.getStackTrace())
            .filter(
                frame ->
                    !frame.getClassName().matches("(java|jdk)\\..*") && frame.getFileName() != null)
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
            .orElse("");
    return new LariatException(
        who + " failed: " + thrown + (thrown.getCause() == null ? "" : ", from " + cause) + place,
        thrown);
  }
}
