package lariat;

import java.util.Optional;
import lariat.automata.AutomataEngine;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.engine.core.Budget;
import lariat.engine.core.Stopped;
import lariat.instance.Instance;
import lariat.model.Problem;
import lariat.planner.LegEncoding;
import lariat.planner.Planner;
import lariat.portfolio.Deepening;
import lariat.portfolio.Plugin;
import lariat.proof.LivenessProof;
import lariat.proof.PathProof;
import lariat.proof.ScheduleProof;
import lariat.proof.TripProof;
import lariat.smt.Encoding;
import lariat.smt.event.EventEncoding;
import lariat.smt.tick.TickEncoding;
import lariat.space.Reachable;

/**
 * Each method by itself, on the calling thread. Depths and rounds end it, so its answer does not
 * depend on the clock. A plan that the checker rejects makes it throw.
 */
public enum Prover {
  PATHS,
  TRIPS,
  SCHEDULE,
  EACH_TASK,
  LIVENESS,
  TICK,
  EVENT,
  LEG,
  AUTOMATA;

  private static final Statistics NONE = Statistics.of("test", null);

  public Result solve(Problem problem) {
    return solve(problem, Options.defaults());
  }

  /** The options may limit its time too. */
  public Result solve(Problem problem, Options options) {
    Budget budget = Budget.of(options);
    Instance instance = Instance.of(Reachable.part(problem));
    Optional<String> paths = PathProof.of(instance, () -> {});
    // The others may rely on every robot having a start.
    boolean stranded = instance.robots().stream().anyMatch(robot -> robot.starts().isEmpty());
    try {
      return switch (stranded && this != AUTOMATA ? PATHS : this) {
        case PATHS -> of(paths);
        case TRIPS -> of(TripProof.of(instance, budget::poll));
        case EACH_TASK -> of(ScheduleProof.ofEachTask(instance, budget));
        case SCHEDULE -> of(ScheduleProof.of(instance, budget));
        case LIVENESS -> LivenessProof.search(instance, 4, NONE, budget);
        case TICK -> deepen(new TickEncoding(), instance, options.withMaxDepth(16), budget);
        case EVENT -> deepen(new EventEncoding(), instance, options.withMaxDepth(5), budget);
        case LEG ->
            new LegEncoding().objection(instance).isPresent()
                ? of(Optional.empty())
                : new Planner(instance, options.withMaxDepth(2), budget).run();
        case AUTOMATA -> new AutomataEngine().solve(problem, options, budget);
      };
    } catch (Stopped stopped) {
      return of(Optional.empty());
    }
  }

  private static Result deepen(
      Encoding encoding, Instance instance, Options options, Budget budget) {
    return Plugin.objection(encoding, instance).isPresent()
        ? of(Optional.empty())
        : new Deepening(encoding, instance, options, budget).run();
  }

  private static Result of(Optional<String> argument) {
    return argument.isPresent()
        ? new Result.Infeasible(argument.get(), NONE)
        : new Result.Unknown("no proof", NONE);
  }
}
