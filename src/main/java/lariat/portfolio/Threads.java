package lariat.portfolio;

import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import lariat.engine.core.Budget;
import org.jspecify.annotations.Nullable;

/** The real machine, with a thread for each job. */
final class Threads implements Host {
  /**
   * Formulas nest a thousand deep, and Z3 recurses on this stack too. Only what is touched is
   * committed.
   */
  private static final long STACK_BYTES = 512L << 20;

  /**
   * Threads are reused. Z3 adds a thread's allocations to its count only 100 kB at a time, and one
   * that ends takes the rest with it, which mostly leaves the count too high.
   */
  private static final Executor POOL = Executors.newCachedThreadPool(Threads::newThread);

  private final BlockingQueue<Finish> finishes = new LinkedBlockingQueue<>();

  @Override
  public int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  @Override
  public long nanos() {
    return System.nanoTime();
  }

  @Override
  public void start(Job job, Budget budget) {
    POOL.execute(() -> finishes.add(new Finish(job, job.run(budget))));
  }

  @Override
  public boolean isResting(Budget budget) {
    return budget.isResting();
  }

  @Override
  public @Nullable Finish await(Duration patience) throws InterruptedException {
    return finishes.poll(patience.toNanos(), TimeUnit.NANOSECONDS);
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "lariat-search", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
