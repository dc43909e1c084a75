package lariat.portfolio;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One way to look for plans or proofs, with a job for each part of the problem. They take turns.
 */
public final class Method {
  final String name;
  final Role role;

  /** The nanoseconds that its jobs have run. */
  long used;

  private final Deque<Job> waiting = new ArrayDeque<>();

  public Method(String name, Role role) {
    this.name = name;
    this.role = role;
  }

  /** Adds a job, which is dropped as soon as it is not wanted. */
  public Method add(Job.Work work, BooleanSupplier wanted) {
    waiting.add(new Job(this, work, wanted));
    return this;
  }

  /** The job whose turn it is, or null. */
  @Nullable Job next() {
    while (!waiting.isEmpty() && !waiting.element().isWanted()) {
      waiting.remove();
    }
    return waiting.peek();
  }

  Job take() {
    return waiting.remove();
  }

  void requeue(Job job) {
    waiting.add(job);
  }

  void withdraw(Job job) {
    waiting.removeLastOccurrence(job);
  }

  /** The method that is lowest by this has had least of its due. */
  long usedPerShare() {
    long beyondLuck = role == Role.HEURISTIC ? Math.max(0, used - Role.LUCK.toNanos()) : 0;
    return (used - beyondLuck) / role.share + beyondLuck / Role.EXACT.share;
  }
}
