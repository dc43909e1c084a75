package lariat.engine.core;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import lariat.engine.Cancellation;
import lariat.engine.Options;
import org.jspecify.annotations.Nullable;

/** The time that a search may still take. Searches poll it; safe from several threads. */
public final class Budget {
  public static final String TIME_IS_UP = "the time limit was reached";

  private static final Duration FOR_EVER = Duration.ofDays(36_500);
  private static final long NAP_NANOS = 2_000_000;

  private final @Nullable Budget parent;
  private final Cancellation cancellation;
  private final long deadline;
  private volatile @Nullable String stoppedBecause;
  private volatile boolean paused;
  private volatile boolean resting;
  private volatile int confidence;

  private Budget(@Nullable Budget parent, Cancellation cancellation, Duration limit) {
    this.parent = parent;
    this.cancellation = cancellation;

    this.deadline =
        System.nanoTime() + (limit.compareTo(FOR_EVER) > 0 ? FOR_EVER : limit).toNanos();
  }

  /** Starts the clock on the options' time limit. */
  public static Budget of(Options options) {
    return new Budget(null, options.cancellation(), options.timeout());
  }

  /** A budget that ends with this one, and can be stopped sooner. */
  public Budget child() {
    return child(FOR_EVER);
  }

  /** A budget that ends with this one, or after the given time. */
  public Budget child(Duration atMost) {
    return new Budget(this, cancellation, atMost);
  }

  public void stop(String reason) {
    stoppedBecause = reason;
  }

  public boolean isSpent() {
    return reason() != null;
  }

  /**
   * Waits while the scheduler has given the core to another search, and throws {@link Stopped} if
   * the budget has ended. Cheap, but reads the clock.
   */
  public void poll() {
    for (Budget level = this; level != null; level = level.parent) {
      if (level.paused) {
        level.rest(this);
      }
    }
    String reason = reason();
    if (reason != null) {
      throw new Stopped(reason);
    }
  }

  /** Makes its search wait at the next poll, or lets it go on. */
  public void pause(boolean pauses) {
    paused = pauses;
  }

  /** Tells the scheduler on how many errands its search is well on the way; 0 if it is not. */
  public void setConfidence(int errands) {
    confidence = errands;
  }

  public int confidence() {
    return confidence;
  }

  public boolean isPaused() {
    return paused;
  }

  /** Whether its search is paused, and has come to a poll since. */
  public boolean isResting() {
    return paused && resting;
  }

  private void rest(Budget poller) {
    resting = true;
    while (paused && !poller.isSpent()) {
      LockSupport.parkNanos(NAP_NANOS);
    }
    resting = false;
  }

  public Duration remaining() {
    Duration own = Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
    return parent == null || own.compareTo(parent.remaining()) < 0 ? own : parent.remaining();
  }

  /** Why the budget has ended, or null while it lasts. */
  public @Nullable String reason() {
    String inherited = parent == null ? null : parent.reason();
    if (inherited != null) {
      return inherited;
    }
    if (cancellation.isCancelled()) {
      return "cancelled";
    }
    if (stoppedBecause == null && System.nanoTime() - deadline >= 0) {
      return TIME_IS_UP;
    }
    return stoppedBecause;
  }
}
