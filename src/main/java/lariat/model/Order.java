package lariat.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Work for any one agent: a load to carry from one stop to another, or a job in one place.
 *
 * <pre>{@code
 * Order.of("o17", Stop.at("pharmacy"), Stop.at("ward3")).withDue(Time.of(1500))
 * }</pre>
 *
 * @param name unique among a problem's orders
 * @param from where the load is picked up, or the job is done
 * @param to where the load is put down; null for a job, which has no load
 * @param release no stop starts before this
 * @param due no stop ends after this; or null
 * @param load what it takes of the agent's capacity, from the start of one stop to that of the
 *     other
 * @param agents who may serve it; if empty, all that have its places and can lift its load
 * @param priority what it weighs when orders must be late or dropped
 */
public record Order(
    String name,
    Stop from,
    @Nullable Stop to,
    Time release,
    @Nullable Time due,
    Rational load,
    List<String> agents,
    Rational priority) {
  /**
   * Throws {@link IllegalArgumentException} for a negative load, a priority that is not positive,
   * or a first stop with {@code within} but no {@code after}.
   */
  public Order {
    if (load.signum() < 0) {
      throw new IllegalArgumentException("a load cannot be negative, as " + load + " is");
    }
    Graph.requirePositive(priority, "a priority");
    if (from.within() != null && from.after() == null) {
      throw new IllegalArgumentException("'within' in a 'from' needs an 'after' to count from");
    }
    load = to == null ? Rational.ZERO : load;
    agents = List.copyOf(new LinkedHashSet<>(agents));
  }

  /** A load of 1, for whoever can and at any time. */
  public static Order of(String name, Stop from, Stop to) {
    return new Order(name, from, to, Time.ZERO, null, Rational.ONE, List.of(), Rational.ONE);
  }

  /** A job in one place, for whoever can and at any time. */
  public static Order of(String name, Stop job) {
    return new Order(name, job, null, Time.ZERO, null, Rational.ZERO, List.of(), Rational.ONE);
  }

  /** Its one or two stops. */
  public List<Stop> stops() {
    return to == null ? List.of(from) : List.of(from, to);
  }

  public Order withStops(Stop first, @Nullable Stop second) {
    return new Order(name, first, second, release, due, load, agents, priority);
  }

  public Order withRelease(Time time) {
    return new Order(name, from, to, time, due, load, agents, priority);
  }

  public Order withDue(@Nullable Time time) {
    return new Order(name, from, to, release, time, load, agents, priority);
  }

  public Order withLoad(Rational amount) {
    return new Order(name, from, to, release, due, amount, agents, priority);
  }

  public Order withAgents(List<String> names) {
    return new Order(name, from, to, release, due, load, names, priority);
  }

  public Order withPriority(Rational weight) {
    return new Order(name, from, to, release, due, load, agents, weight);
  }

  Order with(Map<String, Rational> parameters) {
    return withStops(from.with(parameters), to == null ? null : to.with(parameters))
        .withRelease(release.with(parameters))
        .withDue(due == null ? null : due.with(parameters));
  }
}
