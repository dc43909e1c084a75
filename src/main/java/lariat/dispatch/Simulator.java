package lariat.dispatch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.engine.Delays;
import lariat.engine.Explanation.Requirement;
import lariat.engine.Simulation;
import lariat.engine.Simulation.OrderTally;
import lariat.engine.Simulation.TaskTally;
import lariat.engine.core.Requirements;
import lariat.mitl.Formula;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Order;
import lariat.model.Problem;
import lariat.model.Service;
import lariat.model.State;
import lariat.model.Stop;
import lariat.model.Time;
import lariat.state.Past;
import org.jspecify.annotations.Nullable;

/**
 * Says what delays do to a dispatch. Whatever it refuses, it refuses with a {@link
 * RefusedPlanException}.
 */
public final class Simulator {
  /** So many more moves of the loops are followed while the latest robot finishes. */
  private static final BigInteger MOST_EXTRA_MOVES = BigInteger.valueOf(100_000);

  /** The positions of a run are counted in an int. */
  private static final Rational MOST_POSITIONS = Rational.of(100_000_000);

  private final Dispatcher dispatcher;
  private final Problem problem;
  private final Delays delays;

  /** How many runs each one that is made stands for. Without chance they are all the same. */
  private final int alike;

  public Simulator(Dispatcher dispatcher, Delays delays) {
    this.dispatcher = dispatcher;
    this.delays = delays;
    problem = dispatcher.problem;
    alike = delays.slow().signum() == 0 ? delays.runs() : 1;
  }

  /** The first run's state at a time, which must not be before that of the problem's own state. */
  public State stateAt(Rational time) {
    if (time.compareTo(dispatcher.now) < 0) {
      throw new RefusedPlanException(
          "there is no state at " + time + ", since the runs begin at " + dispatcher.now);
    }
    DependencyGraph graph = dispatcher.graph(time);
    return Log.stateAt(problem, graph, new Executor(problem, graph, delays).nextRun(), time);
  }

  /** Runs the steps that {@link Dispatcher#dispatch} gives for the same time. */
  public Simulation simulate(@Nullable Rational until) {
    DependencyGraph graph = dispatcher.graph(until == null ? dispatcher.usualEnd() : until);
    List<TaskTally> tasks = conjuncts();
    List<Requirement> breakable =
        Requirements.conjuncts(problem).stream()
            .filter(task -> canBreak(requireNonNull(task.formula())))
            .toList();
    Problem judged = Requirements.only(problem, breakable);
    DependencyGraph longer = breakable.isEmpty() ? graph : dispatcher.graph(latestEnd(graph));
    List<OrderTally> orders = new ArrayList<>();
    problem
        .orders()
        .forEach(
            order -> orders.add(new OrderTally(order.name(), isDropped(order), 0, Rational.ZERO)));
    int collisions = 0;
    int deadlocks = 0;
    Rational worstDelay = Rational.ZERO;
    Executor executor = new Executor(problem, longer, delays);
    for (int i = 0; i < delays.runs(); i += alike) {
      Executor.Run run = executor.nextRun();
      collisions += run.hasCollision() ? alike : 0;
      deadlocks += run.hasDeadlock() ? alike : 0;
      worstDelay = Times.max(worstDelay, run.worstDelayOf(graph));
      countOrders(graph, run, orders);
      Rational end = Times.min(run.endOf(graph), longer.until());
      countTasks(
          breakable.isEmpty()
              ? List.of()
              : Past.of(judged, Log.arrivals(problem, longer, run, end), () -> {}).broken(),
          tasks);
    }
    return new Simulation(
        delays.runs(),
        graph.until(),
        collisions,
        deadlocks,
        worstDelay,
        tasks,
        orders,
        warnings(graph));
  }

  /**
   * The others go on with the plan until the latest robot is done, and the team's task sees them.
   */
  private Rational latestEnd(DependencyGraph graph) {
    Executor executor = new Executor(problem, graph, delays);
    Rational end = dispatcher.now;
    for (int i = 0; i < delays.runs(); i += alike) {
      end = Times.max(end, executor.nextRun().endOf(graph));
    }
    BigInteger most = dispatcher.movesInLoops(graph.until()).add(MOST_EXTRA_MOVES);
    while (dispatcher.movesInLoops(end).compareTo(most) > 0) {
      end = graph.until().plus(Rational.of(end.minus(graph.until()).floor().shiftRight(1)));
    }
    for (Agent agent : problem.agents()) {
      for (Rational duration : agent.wts().graph().durations()) {
        if (end.compareTo(duration.times(MOST_POSITIONS)) > 0) {
          throw new RefusedPlanException(
              "a run lasts until %s, which is more than the limit of 100,000,000 times a move of %s"
                  .formatted(end, agent.name()));
        }
      }
    }
    return end;
  }

  private List<TaskTally> conjuncts() {
    Set<String> failed = problem.state().map(State::failed).orElse(Set.of());
    List<TaskTally> tasks = new ArrayList<>();
    for (Requirement conjunct : Requirements.conjuncts(problem)) {
      if (!failed.contains(conjunct.owner())) {
        tasks.add(new TaskTally(conjunct.owner(), requireNonNull(conjunct.formula()), 0));
      }
    }
    return tasks;
  }

  /**
   * No finite run breaks {@code F G home} or {@code G F dock}, and reading one takes most of the
   * time.
   */
  private static boolean canBreak(Formula task) {
    if (!(task instanceof Formula.Temporal operator)) {
      return true;
    }
    return operator.modality() == Formula.Modality.ALWAYS
        ? canBreak(task.operands().get(0))
        : operator.modality() != Formula.Modality.EVENTUALLY || operator.interval().upper() != null;
  }

  private void countTasks(List<Requirement> brokenInRun, List<TaskTally> tasks) {
    Set<Requirement> broken = new HashSet<>(brokenInRun);
    tasks.replaceAll(
        task ->
            broken.contains(new Requirement(task.owner(), task.formula(), List.of()))
                ? task
                : new TaskTally(task.owner(), task.formula(), task.kept() + alike));
  }

  private boolean isDropped(Order order) {
    Service service = dispatcher.plan.services().get(order.name());
    return service == null || service.starts().size() < order.stops().size();
  }

  private void countOrders(DependencyGraph graph, Executor.Run run, List<OrderTally> orders) {
    Map<Stop.Name, Action> served = Stops.actionsIn(graph.itineraries());
    served
        .values()
        .removeIf(
            action ->
                !run.isDone(action) || Stops.hasStarted(problem, requireNonNull(action.stop)));
    for (int i = 0; i < orders.size(); i++) {
      OrderTally tally = orders.get(i);
      Rational late = lateness(problem.orders().get(i), served, run);
      int kept = tally.dropped() || late.signum() > 0 ? 0 : alike;
      orders.set(
          i,
          new OrderTally(
              tally.order(),
              tally.dropped(),
              tally.kept() + kept,
              Times.max(late, tally.worstLateness())));
    }
  }

  /** The most by which a stop that was served in the run misses one of its bounds, or 0. */
  private Rational lateness(Order order, Map<Stop.Name, Action> served, Executor.Run run) {
    Rational late = Rational.ZERO;
    for (int i = 0; i < order.stops().size(); i++) {
      Stop stop = order.stops().get(i);
      Action action = served.get(new Stop.Name(order.name(), i == 1));
      if (action == null) {
        continue;
      }
      Time due = order.due();
      if (due != null) {
        late = Times.max(late, run.end(action).minus(due.value()));
      }
      Interval.Bound closes = stop.window().upper();
      if (closes != null) {
        late = Times.max(late, run.begin(action).minus(closes.value()));
      }
      Time within = stop.within();
      if (within != null) {
        Stop.Name origin = requireNonNullElse(stop.after(), Stop.Name.from(order.name()));
        Action earlier = served.get(origin);
        Rational since =
            earlier != null
                ? run.begin(earlier)
                : requireNonNull(dispatcher.plan.services().get(origin.order()))
                    .starts()
                    .get(origin.isTo() ? 1 : 0);
        late = Times.max(late, run.begin(action).minus(since).minus(within.value()));
      }
    }
    return late;
  }

  private List<String> warnings(DependencyGraph graph) {
    List<String> warnings = dispatcher.warnings(graph);
    for (Delays.HoldUp holdUp : delays.holdUps()) {
      if (Executor.heldUp(problem, graph, holdUp) == null) {
        warnings.add(
            "%s is not held up, since it has no step that starts at %s or later"
                .formatted(holdUp.agent(), holdUp.time()));
      }
    }
    return warnings;
  }
}
