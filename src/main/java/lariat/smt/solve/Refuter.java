package lariat.smt.solve;

import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.instance.Instance;
import lariat.model.Agent;
import lariat.model.Problem;
import lariat.search.Budget;
import lariat.smt.proof.LivenessProof;

/**
 * The search for a proof that runs beside the encodings. In a large team it first tries each robot
 * alone, since its own task needs nobody else.
 */
final class Refuter {
  /** Up to this many robots, the whole is hardly dearer than its parts. */
  private static final int FEW = 3;

  private static final Duration TIME_FOR_ONE = Duration.ofSeconds(3);

  private final Instance instance;
  private final List<Agent> loners;

  Refuter(Instance instance) {
    this.instance = instance;
    loners =
        instance.robots().size() <= FEW
            ? List.of()
            : instance.problem().agents().stream()
                .filter(agent -> !agent.tasks().isEmpty())
                .toList();
  }

  /**
   * Whether it begins with the robots one by one, which is work that a problem with a plan wastes.
   */
  boolean triesEachAlone() {
    return !loners.isEmpty();
  }

  Result search(BiFunction<Problem, Budget, Result> solver, Statistics nobody, Budget budget) {
    for (Agent agent : loners) {
      budget.poll();
      if (solver.apply(Problem.of(List.of(agent)), budget.child(TIME_FOR_ONE))
          instanceof Result.Infeasible alone) {
        return new Result.Infeasible(
            alone.argument() + ", even with " + agent.name() + " alone", alone.statistics());
      }
    }
    return LivenessProof.suits(instance)
        ? LivenessProof.search(instance, nobody, budget)
        : new Result.Unknown("no proof was found", nobody);
  }
}
