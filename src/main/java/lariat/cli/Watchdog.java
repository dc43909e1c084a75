package lariat.cli;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import lariat.engine.Cancellation;
import lariat.engine.core.Budget;
import lariat.engine.core.Stopped;

/**
 * Holds a command to its time limit and to Ctrl-C, even in work that cannot be stopped, such as
 * reading a pipe: work that overruns is left behind on its own thread.
 */
final class Watchdog implements AutoCloseable {
  static final String OUT_OF_MEMORY =
      "Java ran out of memory; allow it more, for example with LARIAT_JAVA_OPTS=-Xmx8g";

  /** How long a search may take to stop by itself, which gives the better answer. */
  private static final long GRACE_MILLIS = 600;

  private static final long TICK_MILLIS = 100;
  private static final long STACK_BYTES = 64L << 20;

  private final Terminal terminal;
  private final Duration limit;
  private final Cancellation cancellation = new Cancellation();
  private final Interrupt interrupt;

  Watchdog(Terminal terminal, Duration limit) {
    this.terminal = terminal;
    this.limit = limit;
    interrupt = new Interrupt(terminal, cancellation::cancel);
  }

  Cancellation cancellation() {
    return cancellation;
  }

  Duration remaining() {
    Duration left = limit.minus(terminal.elapsed());
    return left.isNegative() ? Duration.ZERO : left;
  }

  /**
   * Runs work and passes on what it throws, calling {@code tick} meanwhile, which may throw too.
   *
   * @throws Stopped if the work overran or ran out of memory
   */
  <T> T run(Callable<T> work, Runnable tick) throws Exception {
    return await(start(work), tick, cancellation);
  }

  /** As {@link #run}, for work on the answer that Ctrl-C asks for, and so does not stop. */
  <T> T finish(Callable<T> work) throws Exception {
    return await(start(work), () -> {}, new Cancellation());
  }

  /** As {@link #run}, for work that was {@link #start started} before. */
  <T> T await(Future<T> task) throws Exception {
    return await(task, () -> {}, cancellation);
  }

  private <T> T await(Future<T> task, Runnable tick, Cancellation stop) throws Exception {
    Duration begun = terminal.elapsed();
    // By the clock, since a full heap stretches each tick to a whole collection.
    Duration end = null;
    while (end == null || terminal.elapsed().compareTo(end) < 0) {
      try {
        return task.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        tick.run();
        if (end == null && (stop.isCancelled() || remaining().isZero())) {
          Duration now = terminal.elapsed();
          end = (now.compareTo(limit) < 0 ? now : max(limit, begun)).plusMillis(GRACE_MILLIS);
        }
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof OutOfMemoryError) {
          throw new Stopped(OUT_OF_MEMORY);
        }
        throw failure.getCause() instanceof Exception cause ? cause : failure;
      }
    }
    throw new Stopped(stop.isCancelled() ? "cancelled" : Budget.TIME_IS_UP);
  }

  private static Duration max(Duration one, Duration other) {
    return one.compareTo(other) < 0 ? other : one;
  }

  /** Starts work on a thread whose stack has room for the deepest formula. */
  static <T> FutureTask<T> start(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread worker = new Thread(null, task, "lariat-work", STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
    return task;
  }

  @Override
  public void close() {
    interrupt.close();
  }
}
