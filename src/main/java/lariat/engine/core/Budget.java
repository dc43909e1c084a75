package lariat.engine.core;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import lariat.engine.Cancellation;
import lariat.engine.Options;
import org.jspecify.annotations.Nullable;

/**
 * The time that a search may still take. Searches poll it; safe from several threads. In a
 * repeatable search only the options' own limit is real time, and all else is read from a {@link
 * WorkClock}.
 */
public final class Budget {
  public static final String TIME_IS_UP = "the time limit was reached";

  /** The work that a poll stands for, so a search should poll about this often. */
  public static final long POLL_NANOS = 100_000;

  private static final Duration FOR_EVER = Duration.ofDays(36_500);
  private static final long NAP_NANOS = 2_000_000;

  /** Work may outrun real time, so this part of the time limit always counts as left. */
  private static final int RESERVE = 10;

  private final @Nullable Budget parent;
  private final Cancellation cancellation;
  private final Duration limit;
  private final long deadline;
  private final @Nullable WorkClock clock;
  private final long lastWork;
  private volatile @Nullable String stoppedBecause;
  private volatile boolean paused;
  private volatile boolean resting;
  private volatile int confidence;

  private Budget(
      @Nullable Budget parent,
      Cancellation cancellation,
      Duration limit,
      @Nullable WorkClock clock,
      long lastWork) {
    this.parent = parent;
    this.cancellation = cancellation;
    this.limit = limit.compareTo(FOR_EVER) > 0 ? FOR_EVER : limit;
    this.clock = clock;
    this.lastWork = lastWork;
    deadline = System.nanoTime() + this.limit.toNanos();
  }

  /** Starts the clock on the options' time limit. */
  public static Budget of(Options options) {
    WorkClock clock =
        options.isRepeatable() ? new WorkClock(0, (work, confidence) -> 1, WorkClock.NEVER) : null;
    return new Budget(null, options.cancellation(), options.timeout(), clock, WorkClock.NEVER);
  }

  /** A budget that ends with this one, and can be stopped sooner. */
  public Budget child() {
    return childInRealTime(FOR_EVER);
  }

  /** A budget that ends with this one, or after the given time. */
  public Budget child(Duration atMost) {
    if (clock == null) {
      return childInRealTime(atMost);
    }
    long last = atMost.compareTo(remaining()) < 0 ? clock.work() + atMost.toNanos() : lastWork;
    return new Budget(this, cancellation, FOR_EVER, clock, Math.min(last, lastWork));
  }

  /** The same, for code that may never poll. */
  public Budget childInRealTime(Duration atMost) {
    return new Budget(this, cancellation, atMost, clock, lastWork);
  }

  /** A budget that ends with this one, for a search that counts its work by itself. */
  public Budget fork(WorkClock own) {
    return new Budget(this, cancellation, FOR_EVER, own, WorkClock.NEVER);
  }

  public boolean isRepeatable() {
    return clock != null;
  }

  /** A reading of its clock, of which only differences mean something. */
  public long nanos() {
    return clock == null ? System.nanoTime() : clock.work();
  }

  /** Counts work that no poll stands for. */
  public void charge(long nanos) {
    if (clock != null) {
      clock.advance(nanos, confidence);
    }
  }

  /** The work after which it is spent at the latest, or {@link WorkClock#NEVER}. */
  public long workLeft() {
    if (clock == null) {
      return WorkClock.NEVER;
    }
    long own = lastWork == WorkClock.NEVER ? lastWork : lastWork - clock.work();
    return Math.max(0, Math.min(own, clock.left(confidence)));
  }

  /** As {@link #workLeft}, for a call to Z3. It cannot poll, and is {@link #charge}d afterwards. */
  public long beginCall() {
    if (clock != null) {
      clock.beginCall();
    }
    return workLeft();
  }

  public void stop(String reason) {
    stoppedBecause = reason;
  }

  public boolean isSpent() {
    return reason() != null;
  }

  /** Whether it is spent for another reason than its own work. */
  public boolean isStopped() {
    return whyStopped() != null;
  }

  /**
   * Waits while the scheduler has given the core to another search, and throws {@link Stopped} if
   * the budget has ended. Cheap, but reads the clock.
   */
  public void poll() {
    poll(POLL_NANOS);
  }

  /** A poll that stands for so much work. */
  public void poll(long nanos) {
    charge(nanos);
    pollForFree();
  }

  /** A poll that stands for no work. */
  public void pollForFree() {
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
    long own;
    if (clock == null) {
      own = Math.max(0, deadline - System.nanoTime());
    } else if (parent == null) {
      own = Math.max(limit.toNanos() - clock.work(), limit.toNanos() / RESERVE);
    } else {
      own = Math.max(0, lastWork - clock.work());
    }
    return Duration.ofNanos(parent == null ? own : Math.min(own, parent.remaining().toNanos()));
  }

  /** Why the budget has ended, or null while it lasts. */
  public @Nullable String reason() {
    String stopped = whyStopped();
    return stopped == null && clock != null && (clock.work() > lastWork || clock.isOver())
        ? TIME_IS_UP
        : stopped;
  }

  private @Nullable String whyStopped() {
    String inherited = parent == null ? null : parent.whyStopped();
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
