package lariat.planner;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import lariat.engine.Options;
import lariat.instance.Feature;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.model.Graph;
import lariat.model.Plan;
import lariat.planner.demand.Allowances;
import lariat.planner.demand.Reading;
import lariat.planner.schedule.Pace;
import lariat.planner.schedule.Proposal;
import lariat.planner.schedule.ScheduleFormula;
import lariat.planner.schedule.Separations;
import lariat.smt.Constraints;
import lariat.smt.Encoder;
import lariat.smt.Encoding;
import lariat.smt.Translation;
import lariat.smt.tick.TickEncoding;
import lariat.smt.z3.Z3Constraints;
import lariat.space.Atlas;
import lariat.space.Rounding;

/** The {@link Planner} as an encoding, for export and for callers that know only that interface. */
public final class LegEncoding implements Encoding {
  public static final String NAME = "leg";

  private static final long TINY_MAPS = 60;
  private static final long FEW_TICKS = 10;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Z3 schedules who is where and when, and a router finds the moves";
  }

  @Override
  public String coverage() {
    return "every task and the collision rule, for large teams and maps; it may miss a plan";
  }

  @Override
  public boolean mayMissPlans() {
    return true;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.values());
  }

  /** It counts in ticks as {@code tick} does, but may round the durations. */
  @Override
  public Optional<String> objection(Instance instance) {
    return new TickEncoding().objection(Rounding.of(instance));
  }

  /**
   * Robots that cannot wait pass time by shuttling, and on a tiny map tick finds a tidier plan as
   * quickly.
   */
  @Override
  public boolean suits(Instance instance) {
    return instance.regionCount() > TINY_MAPS
        || instance.robots().stream().anyMatch(robot -> robot.terrain().longestMove() > FEW_TICKS)
        || instance.robots().stream().allMatch(LegEncoding::canWaitAtStart);
  }

  private static boolean canWaitAtStart(Robot robot) {
    return robot.starts().stream().anyMatch(start -> canWait(robot.graph(), start));
  }

  /** There, or where its only way leads, as that of a robot under way does. */
  private static boolean canWait(Graph graph, int start) {
    int region = start;
    for (int moves = 0;
        moves < graph.size() && graph.firstMove(region + 1) == graph.firstMove(region) + 1;
        moves++) {
      region = graph.target(graph.firstMove(region));
    }
    return graph.move(region, region) >= 0;
  }

  @Override
  public Encoder open(Instance instance, int seed) {
    return new Encoder() {
      /** The planner brings its own solver, and leaves only its verdict in the constraints. */
      @Override
      public Translation encode(Constraints constraints, int depth) {
        Options options = Options.defaults().withSeed(seed).withMaxDepth(depth);
        Plan plan = new Planner(instance, options, ((Z3Constraints) constraints).budget()).search();
        constraints.clause(plan == null ? Constraints.FALSE : Constraints.TRUE);
        return model -> requireNonNull(plan);
      }

      /** The schedule under the first assumptions. Its models are not plans yet. */
      @Override
      public Translation encodeInFull(Constraints constraints, int depth) {
        Reading reading =
            new Reading(Rounding.of(instance), new Atlas(), new Allowances(), constraints::poll);
        Separations separations = new Separations(reading, robot -> Pace.ROOMY, depth);
        new ScheduleFormula(constraints, separations, Proposal.none(reading))
            .assumptions()
            .forEach(constraints::clause);
        return model -> encode(constraints, depth).decode(model);
      }

      @Override
      public OptionalInt nextDepth(int depth) {
        return depth < Assumptions.LAST_DEPTH
            ? Encoder.super.nextDepth(depth)
            : OptionalInt.empty();
      }
    };
  }
}
