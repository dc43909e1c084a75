package lariat.portfolio;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One way to look for plans or proofs, with a job for each part of the problem. They take turns.
 */
public final class Method {
  final String name;
  final Role role;
  final Seeks seeks;

  /** The nanoseconds that its jobs have run. */
  long used;

  private final Deque<Job> waiting = new ArrayDeque<>();

  /** The answers that it can give. */
  enum Seeks {
    PLANS,
    PROOFS,
    BOTH
  }

  public Method(String name, Role role) {
    this(name, role, Seeks.BOTH);
  }

  Method(String name, Role role, Seeks seeks) {
    this.seeks = seeks;
    this.name = name;
    this.role = role;
  }

  /** Adds a job, which is dropped as soon as it is not wanted. */
  public Method add(Job.Work work, BooleanSupplier wanted) {
    waiting.add(new Job(this, work, wanted, null, 1));
    return this;
  }

  /** Adds a job, with the race for its plan if that is only for a part of the problem. */
  void addPart(Job.Work work, @Nullable Race race) {
    addPart(work, race, 1);
  }

  /** The same, for work that costs so many times the price of its role. */
  void addPart(Job.Work work, @Nullable Race race, int handicap) {
    waiting.add(new Job(this, work, () -> true, race, handicap));
  }

  /** Those that wait for a turn. */
  Collection<Job> jobs() {
    return waiting;
  }

  /** The job whose turn it is, or null. */
  @Nullable Job next(Predicate<Job> wanted) {
    while (!waiting.isEmpty() && !wanted.test(waiting.element())) {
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
    return used / role.share;
  }
}
