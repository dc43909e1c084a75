package lariat.portfolio;

import java.util.function.BooleanSupplier;
import lariat.LariatException;
import lariat.engine.Result;
import lariat.engine.core.Budget;
import lariat.engine.core.Stopped;
import lariat.engine.core.WorkClock;
import org.jspecify.annotations.Nullable;

/** One method at work on one part of a problem. Only the scheduler's thread changes it. */
public final class Job {
  final Method method;

  /** The nanoseconds that it has run, and those at which its slice is over. */
  long used;

  long sliceEnd;

  boolean hadFullHeap;

  /** Where its plan goes if that is only for a part of the problem; else null. */
  final @Nullable Race race;

  /** Its number in the table, and the rank at which it starts. */
  int place;

  long start;

  /** That of its last run in a repeatable search. */
  @Nullable WorkClock clock;

  private final int handicap;
  private final Work work;
  private final BooleanSupplier wanted;

  /** What a job does. It must poll its budget, which is also where it is paused. */
  public interface Work {
    /**
     * A plan for its part or a proof for the whole problem; {@code unknown} with how far it came;
     * or null if there is nothing to tell.
     */
    @Nullable Result run(Budget budget);
  }

  /** How a run of a job ended. */
  sealed interface Ending {
    /** By itself, or because its budget did. */
    record Returned(@Nullable Result result) implements Ending {}

    /** Before it could say how far it had come. */
    record Interrupted(String reason) implements Ending {}

    record FullHeap() implements Ending {}

    record Fault(RuntimeException cause) implements Ending {}
  }

  Job(Method method, Work work, BooleanSupplier wanted, @Nullable Race race, int handicap) {
    this.handicap = handicap;
    this.race = race;
    this.method = method;
    this.work = work;
    this.wanted = wanted;
  }

  /** Queues it to run from its beginning. */
  void restart() {
    clock = null;
    method.requeue(this);
  }

  /** What a nanosecond of work adds to its rank. */
  int price(long done, int confidence) {
    return handicap * method.role.price(done, confidence);
  }

  long rank() {
    return clock == null ? start : clock.rank();
  }

  boolean isWanted() {
    return wanted.getAsBoolean();
  }

  /** Does the work, on the calling thread. */
  Ending run(Budget budget) {
    try {
      return new Ending.Returned(work.run(budget));
    } catch (Stopped e) {
      return new Ending.Interrupted(e.reason());
    } catch (OutOfMemoryError e) {
      return new Ending.FullHeap();
    } catch (RuntimeException e) {
      return new Ending.Fault(e);
    } catch (Error e) {
      return new Ending.Fault(new LariatException("a search failed: " + e, e));
    }
  }
}
