package lariat.search;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import lariat.LariatException;
import lariat.engine.Result;
import lariat.engine.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * Runs searches side by side, each on its own thread. The first plan or proof wins, and stops the
 * rest.
 */
public final class Race {
  /**
   * Formulas nest a thousand deep, and Z3 recurses on this stack too. Only what is touched is
   * committed.
   */
  private static final long STACK_BYTES = 512L << 20;

  /**
   * Threads are reused, since each one that ends leaves Z3's count of its memory a little too high.
   */
  private static final Executor THREADS = Executors.newCachedThreadPool(Race::newThread);

  private static final long POLL_MILLIS = 10;

  /** How long stopped searches get to say how far they came. */
  private static final Duration GRACE = Duration.ofMillis(300);

  private final Statistics nobody;
  private final Duration grace;
  private final Deque<Entrant> waiting = new ArrayDeque<>();
  private final BlockingQueue<Finish> finishes = new LinkedBlockingQueue<>();
  private final List<Result.Unknown> unknowns = new ArrayList<>();
  private @Nullable RuntimeException fault;
  private int running;
  private @Nullable Entrant companion;

  private record Entrant(Duration delay, Function<Budget, Result> search) {}

  private record Finish(
      @Nullable Result result, @Nullable RuntimeException fault, boolean awaited) {}

  /** The statistics stand in if no search reports. */
  public Race(Statistics nobody) {
    this(nobody, GRACE);
  }

  private Race(Statistics nobody, Duration grace) {
    this.nobody = nobody;
    this.grace = grace;
  }

  /**
   * Runs one search, which may hold races of its own, so that the budget holds even if it never
   * polls.
   */
  public static Result guard(Statistics nobody, Budget budget, Function<Budget, Result> search) {
    return new Race(nobody, GRACE.multipliedBy(3)).add(Duration.ZERO, search).run(budget);
  }

  /**
   * Enters a search, which starts after the earlier ones: when its delay is over or nothing else is
   * running.
   */
  public Race add(Duration delay, Function<Budget, Result> search) {
    waiting.add(new Entrant(delay, search));
    return this;
  }

  /** Enters the one search that may win, but that the race does not wait for. */
  public Race accompany(Duration delay, Function<Budget, Result> search) {
    companion = new Entrant(delay, search);
    return this;
  }

  /**
   * The first answer; else the first fault is thrown; else {@code unknown} with all the reasons.
   */
  public Result run(Budget budget) {
    Budget shared = budget.child();
    try {
      Result answer = await(shared);
      if (answer != null) {
        return answer;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Result.Unknown("interrupted", nobody);
    } finally {
      shared.stop("the race is over");
    }
    if (fault != null) {
      throw fault;
    }
    return summary(budget);
  }

  private @Nullable Result await(Budget budget) throws InterruptedException {
    long start = System.nanoTime();
    long lastInBudget = start;
    while (true) {
      long now = System.nanoTime();
      if (!budget.isSpent()) {
        lastInBudget = now;
        while (!waiting.isEmpty()
            && (running == 0 || now - start >= waiting.element().delay().toNanos())) {
          running++;
          launch(waiting.remove(), budget, true);
        }
        if (companion != null && now - start >= companion.delay().toNanos()) {
          launch(companion, budget, false);
          companion = null;
        }
      }
      if (running == 0 || now - lastInBudget > grace.toNanos()) {
        return null;
      }
      Finish finish = finishes.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (finish != null) {
        running -= finish.awaited() ? 1 : 0;
        if (finish.result() instanceof Result.Unknown unknown) {
          if (finish.awaited()) {
            unknowns.add(unknown);
          }
        } else if (finish.result() != null) {
          return finish.result();
        } else if (fault == null) {
          fault = finish.fault();
        }
      }
    }
  }

  private void launch(Entrant entrant, Budget budget, boolean awaited) {
    THREADS.execute(() -> finishes.add(attempt(entrant, budget, awaited)));
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "lariat-search", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  private Finish attempt(Entrant entrant, Budget budget, boolean awaited) {
    try {
      return new Finish(entrant.search().apply(budget), null, awaited);
    } catch (Stopped e) {
      return new Finish(new Result.Unknown(e.reason(), nobody), null, awaited);
    } catch (OutOfMemoryError e) {
      return new Finish(
          new Result.Unknown("the Java heap is out of memory; -Xmx raises the limit", nobody),
          null,
          awaited);
    } catch (RuntimeException e) {
      return new Finish(null, e, awaited);
    } catch (Error e) {
      return new Finish(null, new LariatException("a search failed: " + e, e), awaited);
    }
  }

  private Result summary(Budget budget) {
    Set<String> reasons = new LinkedHashSet<>();
    Statistics statistics = nobody;
    for (Result.Unknown unknown : unknowns) {
      reasons.add(unknown.reason());
      statistics =
          unknown.statistics().figures().isEmpty() && !statistics.equals(nobody)
              ? statistics
              : unknown.statistics();
    }

    String spent = budget.reason();
    if (spent != null && reasons.stream().noneMatch(reason -> reason.contains(spent))) {
      reasons.add(spent);
    }
    return new Result.Unknown(String.join("; ", reasons), statistics);
  }
}
