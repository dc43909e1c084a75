package lariat.portfolio;

import java.time.Duration;
import lariat.engine.core.Budget;
import org.jspecify.annotations.Nullable;

/** The clock and the cores that a scheduler has. */
interface Host {
  /** A job that has ended. */
  record Finish(Job job, Job.Ending ending) {}

  int cores();

  long nanos();

  void start(Job job, Budget budget);

  /** Whether the job with this budget has come to a stop since it was paused. */
  boolean isResting(Budget budget);

  /** The next job to end, or null if none does in time. */
  @Nullable Finish await(Duration patience) throws InterruptedException;
}
