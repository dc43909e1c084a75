package lariat.smt;

import java.util.Optional;
import java.util.Set;
import lariat.instance.Feature;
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
   * What it reads beyond plain tasks and the collision rule. It gets no problem that uses anything
   * else. {@code EventTasks} and {@code TickTasks} read counts and {@code @}.
   */
  default Set<Feature> features() {
    return Set.of();
  }

  /**
   * Whether {@link Feature#COUNTS_AND_STANDING} is among its features. To return true here declares
   * it too.
   */
  default boolean readsCountsAndStanding() {
    return features().contains(Feature.COUNTS_AND_STANDING);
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
