package lariat.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lariat.analysis.Occurrence.Effect;
import lariat.mitl.Formula;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import lariat.model.Order;
import lariat.model.Problem;
import lariat.model.Stop;
import lariat.model.Time;
import org.jspecify.annotations.Nullable;

/** Finds the uses of a parameter, and makes sure that a greater value never loses a plan. */
final class Parameter {
  private final String name;
  private final Set<Scale.Stepping> steppings = new HashSet<>();
  private Interval.Bound floor = Interval.Bound.closed(Rational.ZERO);

  /** Divides the lengths of the stops that it is the due of. They may end between ticks. */
  private Rational grain = Rational.ZERO;

  private Parameter(String name) {
    this.name = name;
  }

  /** The parameter's declared value; throws {@link IllegalArgumentException} if there is none. */
  private static Rational declared(Problem problem, String name) {
    Rational value = problem.parameters().get(name);
    if (value == null) {
      throw refusal(
          name,
          problem.parameters().isEmpty()
              ? "the problem declares no parameters"
              : "there is no such parameter; choose from "
                  + String.join(", ", problem.parameters().keySet()));
    }
    return value;
  }

  /**
   * The values up to the declared one; throws {@link IllegalArgumentException} if they cannot be
   * searched.
   */
  static Scale scale(Problem problem, String name, Rational tick) {
    Rational declared = declared(problem, name);
    Parameter parameter = in(problem, name);
    if (parameter.isUnused()) {
      throw refusal(
          name, problem.orders().isEmpty() ? "no task uses it" : "no task or order uses it");
    }
    Scale.Stepping stepping =
        parameter.steppings.size() > 1
            ? Scale.Stepping.MIXED
            : parameter.steppings.iterator().next();
    return new Scale(tick.gcd(parameter.grain), stepping, parameter.floor, declared);
  }

  static Parameter in(Problem problem, String name) {
    Parameter parameter = new Parameter(name);
    problem.agents().forEach(agent -> parameter.scan(agent.name(), agent.tasks()));
    parameter.scan(Problem.TEAM, problem.teamTasks());
    problem.orders().forEach(parameter::scan);
    return parameter;
  }

  boolean isUnused() {
    return steppings.isEmpty();
  }

  private void scan(String owner, List<Formula> tasks) {
    for (Formula task : Formula.and(tasks).conjuncts()) {
      for (Occurrence use : Occurrence.in(task)) {
        Interval interval = use.operator().interval();
        Interval.Bound lower = interval.lower();
        Interval.Bound upper = interval.upper();
        boolean isLower = name.equals(lower.parameter());
        boolean isUpper = upper != null && name.equals(upper.parameter());
        if (!isLower && !isUpper) {
          continue;
        }
        Effect growth = isUpper ? use.widening() : use.widening().opposite();
        if (growth != Effect.EASIER || (isLower && isUpper)) {
          String why =
              isLower && isUpper
                  ? "it is both ends of " + interval + ", so the window moves as it grows"
                  : growth == Effect.EITHER
                      ? interval + " stands under <->, where a change can work either way"
                      : "the task asks for more as "
                          + interval
                          + (isUpper ? " widens" : " narrows");
          throw harder(why, owner + ": " + task);
        }
        if (upper != null && isUpper) {
          steppings.add(upper.closed() ? Scale.Stepping.AT_TICK : Scale.Stepping.PAST_TICK);
          raiseFloor(new Interval.Bound(lower.value(), lower.closed() && upper.closed(), null));
        } else {
          steppings.add(lower.closed() ? Scale.Stepping.PAST_TICK : Scale.Stepping.AT_TICK);
        }
      }
    }
  }

  private void scan(Order order) {
    refuse(order.release().parameter(), "the order can then start only later", order, "release");
    Time due = order.due();
    if (due != null && name.equals(due.parameter())) {
      steppings.add(Scale.Stepping.AT_TICK);
      grain = grain.gcd(lastTakes(order));
    }
    for (Stop stop : order.stops()) {
      Interval.Bound opens = stop.window().lower();
      Interval.Bound closes = stop.window().upper();
      refuse(stop.takes().parameter(), "the stop then lasts longer", order, "takes");
      refuse(opens.parameter(), "the window then opens later", order, "window");
      if (closes != null && name.equals(closes.parameter())) {
        steppings.add(Scale.Stepping.AT_TICK);
        raiseFloor(Interval.Bound.closed(opens.value()));
      }
      Time within = stop.within();
      if (within != null && name.equals(within.parameter())) {
        steppings.add(Scale.Stepping.AT_TICK);
      }
    }
  }

  /** The length of the stop that an order's due bounds. */
  static Rational lastTakes(Order order) {
    return order.stops().get(order.stops().size() - 1).takes().value();
  }

  private void refuse(@Nullable String used, String why, Order order, String key) {
    if (name.equals(used)) {
      throw harder(why, "the '" + key + "' of order " + order.name());
    }
  }

  private IllegalArgumentException harder(String why, String place) {
    return refusal(
        name, "a greater value could make the problem harder, since " + why + "; see " + place);
  }

  private void raiseFloor(Interval.Bound least) {
    int order = least.value().compareTo(floor.value());
    if (order > 0 || (order == 0 && !least.closed())) {
      floor = least;
    }
  }

  private static IllegalArgumentException refusal(String name, String reason) {
    return new IllegalArgumentException("cannot minimize " + name + ": " + reason);
  }
}
