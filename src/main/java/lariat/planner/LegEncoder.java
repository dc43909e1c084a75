package lariat.planner;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.model.Plan;
import lariat.planner.demand.Allowance;
import lariat.planner.demand.DemandReader;
import lariat.planner.routing.FleetRouter;
import lariat.planner.routing.Routing;
import lariat.planner.schedule.Agenda;
import lariat.planner.schedule.Nogoods;
import lariat.planner.schedule.Rearranger;
import lariat.planner.schedule.Schedule;
import lariat.planner.schedule.ScheduleFormula;
import lariat.smt.Constraints;
import lariat.smt.Encoder;
import lariat.smt.Translation;
import lariat.smt.Valuation;
import lariat.smt.tick.Repair;
import lariat.space.Atlas;
import org.jspecify.annotations.Nullable;

/**
 * At each depth, has Z3 find schedules and the router drive them, and then has the routes with the
 * fewest conflicts repaired.
 */
final class LegEncoder implements Encoder {
  private static final int LAST_DEPTH = 40;

  /** Z3's effort for each robot and square of the depth: about 10 ms. */
  private static final long EFFORT = 400_000;

  private static final int LEAST_ROBOTS_FOR_EFFORT = 8;
  private static final long REPAIR_CONFLICTS = 10_000;

  /** For each step of depth, the groups in a row that the router may re-route without a gain. */
  private static final int PATIENCE = 40;

  /** Detours can be asked for without end, where one wait leads into the next keep-out. */
  private static final int MOST_DETOUR_ROUNDS = 50;

  /** After so many rearrangements that cannot be driven, a fresh schedule is the better hope. */
  private static final int MOST_UNDRIVABLE = 20;

  private final Instance instance;
  private final SplittableRandom random;
  private final Atlas atlas = new Atlas();
  private final Assumptions strategy;
  private final @Nullable Consumer<Plan> onPlan;
  private int currentDepth = Assumptions.FIRST_DEPTH;
  private boolean depthMayHelp = true;
  private boolean plansDetours = true;
  private boolean ordersPassages;

  /** The routes of this depth that had the fewest conflicts. */
  private @Nullable Routing best;

  private @Nullable Repair repair;

  /** See {@link LegEncoding#savingTravel} for the last two. */
  LegEncoder(Instance instance, int seed, int offers, @Nullable Consumer<Plan> onPlan) {
    this.onPlan = onPlan;
    this.instance = instance;
    random = new SplittableRandom(seed);
    strategy = new Assumptions(instance.robots().size(), offers);
  }

  @Override
  public int firstDepth() {
    return Assumptions.FIRST_DEPTH;
  }

  @Override
  public OptionalInt nextDepth(int depth) {
    if (!depthMayHelp || depth >= LAST_DEPTH) {
      return OptionalInt.empty();
    }
    strategy.restorePaces();
    plansDetours = true;
    ordersPassages = false;
    best = null;
    repair = null;
    currentDepth = Math.min(LAST_DEPTH, depth + Math.max(1, depth / 2));
    return OptionalInt.of(currentDepth);
  }

  @Override
  public Optional<String> logic() {
    return repair == null ? Optional.empty() : Repair.logic();
  }

  @Override
  public Map<String, String> parameters() {
    if (repair != null) {
      return Map.of("max_conflicts", Long.toString(REPAIR_CONFLICTS * currentDepth));
    }
    long robots = Math.max(LEAST_ROBOTS_FOR_EFFORT, instance.robots().size());
    long effort = Math.min(999_999_999, EFFORT * robots * currentDepth * currentDepth);
    // Z3 is to split only on what a chosen option needs, and to branch where cuts swell numbers.
    return Map.of(
        "auto_config", "false",
        "case_split", "3",
        "arith.solver", "2",
        "arith.branch_cut_ratio", "1000",
        "rlimit", Long.toString(effort));
  }

  @Override
  public Translation encode(Constraints constraints, int depth) {
    currentDepth = depth;
    return repair == null
        ? new ScheduleTranslation(constraints, depth)
        : repair.encode(constraints);
  }

  /** The first schedule, which is all that Z3 sees before the router has run. */
  @Override
  public Translation encodeInFull(Constraints constraints, int depth) {
    ScheduleTranslation first = new ScheduleTranslation(constraints, depth);
    first.guesses().forEach(constraints::clause);
    return first;
  }

  /** One schedule, and all that the router makes of its models. */
  private final class ScheduleTranslation implements Translation {
    private final Constraints constraints;
    private final int depth;
    private final DemandReader.Reading reading;
    private final ScheduleFormula schedule;
    private final int drivable;

    /** A guess that no clause names, so that it is blamed only when Z3 runs out of effort. */
    private final int innocent;

    private final Nogoods nogoods;
    private int detourRounds;
    private int routings;

    ScheduleTranslation(Constraints constraints, int depth) {
      this.constraints = constraints;
      this.depth = depth;
      reading = DemandReader.read(instance, atlas, strategy.allowances(), constraints::poll);
      if (ordersPassages) {
        reading.addPassages(instance, constraints::poll);
      }
      schedule = new ScheduleFormula(constraints, instance, atlas, reading, strategy::pace, depth);
      drivable = constraints.bool("the router can drive it");
      innocent = constraints.bool("Z3 has the effort");
      nogoods = new Nogoods(schedule, drivable);
    }

    @Override
    public int closure() {
      return drivable;
    }

    @Override
    public Set<Integer> guesses() {
      Set<Integer> guesses = new LinkedHashSet<>(schedule.limits().values());
      guesses.addAll(schedule.paces().values());
      guesses.add(innocent);
      return guesses;
    }

    /** A model stands only once the router has driven it without a conflict. */
    @Override
    public boolean refine(Valuation model) {
      // A robot that cannot wait may fill no period but that of its shortest tour.
      boolean shortPeriod =
          routings == 0
              && instance.robots().stream().anyMatch(robot -> Atlas.usualWait(robot) == 0);
      Schedule arrangement = schedule.read(model);
      Agenda agenda = schedule.agenda(arrangement, shortPeriod);
      if (plansDetours
          && detourRounds < MOST_DETOUR_ROUNDS
          && nogoods.openWays(agenda, instance.robots())) {
        detourRounds++;
        return true;
      }

      Routing routing = route(agenda);

      if (!routing.routes().isEmpty()
          && (best == null || routing.failures().size() < best.failures().size())) {
        best = routing;
      }
      if (routing.isPlan()) {
        if (onPlan != null) {
          onPlan.accept(routing.plan(instance.robots()));
          saveTravel(arrangement, shortPeriod, onPlan);
        }
        return false;
      }
      routing.failures().forEach(failure -> nogoods.lengthenAny(agenda, failure));
      if (++routings > depth) {
        constraints.clause(-drivable);
      }
      return true;
    }

    private Routing route(Agenda agenda) {
      return new FleetRouter(instance, atlas, agenda, random, constraints::poll)
          .route(PATIENCE * depth + instance.robots().size());
    }

    /** Rearranges and drives in turn, so that driving takes about a third of the time. */
    private void saveTravel(Schedule first, boolean shortPeriod, Consumer<Plan> sink) {
      Rearranger rearranger = schedule.rearranger(first, random);
      Schedule driven = first;
      long drivingNanos = 0;
      for (int failures = 0; failures < MOST_UNDRIVABLE && !rearranger.hasGivenUp(); ) {
        long start = System.nanoTime();
        while (!rearranger.hasGivenUp()
            && (rearranger.best().equals(driven) || System.nanoTime() - start < 2 * drivingNanos)) {
          constraints.poll();
          rearranger.step();
        }
        start = System.nanoTime();
        Routing routing = route(schedule.agenda(rearranger.best(), shortPeriod));
        if (routing.isPlan()) {
          driven = rearranger.best();
          sink.accept(routing.plan(instance.robots()));
        } else {
          failures++;
          rearranger.retreatTo(driven);
        }
        drivingNanos = System.nanoTime() - start;
      }
    }

    @Override
    public Plan decode(Valuation model) {
      return requireNonNull(best).plan(instance.robots());
    }

    @Override
    public boolean widen(Set<Integer> blamed) {
      List<Allowance> tight = blamedAmong(schedule.limits(), blamed);
      List<Robot> late = blamedAmong(schedule.paces(), blamed);
      boolean tooHard = blamed.contains(innocent);
      depthMayHelp =
          tooHard || !tight.isEmpty() || schedule.loops() || routings > 0 || best != null;
      if (tooHard ? strategy.ease(tight, late, depth) : strategy.loosen(tight, late, depth)) {
        return true;
      }
      if (detourRounds > 0 && routings == 0) {
        plansDetours = false;
        return true;
      }
      if (best != null && !ordersPassages && reading.addPassages(instance, constraints::poll)) {
        ordersPassages = true;
        return true;
      }
      repair =
          best == null ? null : Repairs.of(instance, best, depth, constraints::poll).orElse(null);
      return repair != null;
    }
  }

  private static <T> List<T> blamedAmong(Map<T, Integer> guesses, Set<Integer> blamed) {
    List<T> found = new ArrayList<>(guesses.keySet());
    found.removeIf(key -> !blamed.contains(guesses.get(key)));
    return found;
  }
}
