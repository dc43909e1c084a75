package lariat.smt;

import java.util.Optional;
import lariat.instance.Instance;

/**
 * A way to write planning problems as constraints. Implementations are found through {@link
 * java.util.ServiceLoader}, need a public constructor without arguments, and keep no state of their
 * own: several searches may use one at once.
 *
 * <p>Whatever an encoding throws, but for {@link GiveUpException}, is reported as its fault, and so
 * is a plan that the checker rejects. Long work that adds no constraints must call {@link
 * Constraints#poll}.
 */
public interface Encoding {
  /**
   * What {@code --encoding} calls it: up to 40 lower-case letters, digits and hyphens, starting
   * with a letter, and not {@code auto}.
   */
  String name();

  /** What it is, in one line. */
  String description();

  /** Which problems it covers, in one line. */
  String coverage();

  /**
   * Whether a covered problem may have a plan that no depth finds. If not, the conformance suite
   * demands every small plan.
   */
  default boolean mayMissPlans() {
    return false;
  }

  /**
   * Whether it reads counts and {@code @}, which come as the nodes {@code AT_LEAST}, {@code
   * STANDS_IN} and {@code IN_OR_TRAVELS}. {@code EventTasks} and {@code TickTasks} do. If not, it
   * gets no problem that has them.
   */
  default boolean readsCountsAndStanding() {
    return false;
  }

  /** Why it does not cover an instance, or empty if it does. */
  default Optional<String> objection(Instance instance) {
    return Optional.empty();
  }

  /**
   * Whether {@code auto} should try it from the start on an instance that it covers. If not, it is
   * held in reserve.
   */
  default boolean suits(Instance instance) {
    return true;
  }

  /**
   * Begins one search, on one thread. The instance is covered, and each robot has a usable start.
   *
   * @param seed for any random choices
   */
  Encoder open(Instance instance, int seed);
}
