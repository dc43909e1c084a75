package lariat.smt.leg;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import lariat.instance.Instance;
import lariat.smt.leg.demand.Allowance;
import java.util.ArrayList;
import lariat.instance.Robot;
import lariat.model.Plan;
import lariat.model.TimedRun;
import lariat.smt.Constraints;
import lariat.smt.Encoder;
import lariat.smt.Translation;
import lariat.smt.Valuation;
import lariat.smt.leg.demand.Allowances;
import lariat.smt.leg.demand.Atlas;
import lariat.smt.leg.demand.DemandReader;
import lariat.smt.leg.route.Dispatcher;
import lariat.smt.leg.route.Route;
import lariat.smt.leg.route.Routing;
import lariat.smt.leg.schedule.Agenda;
import lariat.smt.leg.schedule.Lessons;
import lariat.smt.leg.schedule.Pace;
import lariat.smt.leg.schedule.Schedule;
import lariat.smt.tick.Repair;
import org.jspecify.annotations.Nullable;

/**
 * Has Z3 find a schedule and the router drive it. What fails is loosened: first how freely the
 * tasks are read, up to the depth, and then the robots' pace.
 */
final class LegEncoder implements Encoder {
  private static final int FIRST_DEPTH = 2;
  private static final int LAST_DEPTH = 40;

  /** From this depth on, robots may be scheduled faster than they can stand at their stops. */
  private static final int HURRIES_ANYWAY = 4;

  /** Whole-number arithmetic can branch for ever, where a looser schedule would be easy. */
  private static final long EFFORT = 3_000_000;

  private static final int PATIENCE = 40;
  private static final int MOST_DETOURS = 200;

  private final Instance instance;
  private final SplittableRandom random;
  private final Atlas atlas = new Atlas();
  private final Allowances allowances = new Allowances();
  private final Pace[] paces;
  private int currentDepth = FIRST_DEPTH;
  private boolean promising = true;

  /** The routes of this depth that had the fewest conflicts. */
  private @Nullable Routing best;

  private @Nullable Repair repair;

  LegEncoder(Instance instance, int seed) {
    this.instance = instance;
    random = new SplittableRandom(seed);
    paces = new Pace[instance.robots().size()];
    Arrays.fill(paces, Pace.ROOMY);
  }

  @Override
  public int firstDepth() {
    return FIRST_DEPTH;
  }

  @Override
  public OptionalInt nextDepth(int depth) {
    if (!promising || depth >= LAST_DEPTH) {
      return OptionalInt.empty();
    }
    Arrays.fill(paces, Pace.ROOMY);
    best = null;
    repair = null;
    currentDepth = depth + Math.max(1, depth / 2);
    return OptionalInt.of(currentDepth);
  }

  @Override
  public Optional<String> logic() {
    return repair == null ? Optional.empty() : Repair.logic();
  }

  @Override
  public Map<String, String> parameters() {
    if (repair != null) {
      return Map.of("max_conflicts", Long.toString(10_000L * currentDepth));
    }
    long effort = Math.min(999_999_999, EFFORT * currentDepth * currentDepth);
    // Cuts only swell the numbers here; branching alone is faster.
    return Map.of(
        "arith.solver", "2",
        "arith.branch_cut_ratio", "1000",
        "rlimit", Long.toString(effort));
  }

  @Override
  public Translation encode(Constraints constraints, int depth) {
    currentDepth = depth;
    return repair == null
        ? new Attempt(constraints, depth)
        : repair.encode(constraints);
  }

  private static int price(Allowance allowance) {
    return allowance.level() + (allowance.respect() == Allowance.Respect.PIECES ? 1 : 0);
  }

  /** One schedule, and all that the router makes of its models. */
  private final class Attempt implements Translation {
    private final Constraints constraints;
    private final int depth;
    private final Schedule schedule;
    private final Lessons lessons;
    private final int drivable;
    private int detours;
    private int routings;

    Attempt(Constraints constraints, int depth) {
      this.constraints = constraints;
      this.depth = depth;
      schedule =
          new Schedule(
              constraints,
              instance,
              DemandReader.read(instance, atlas, allowances, constraints::poll),
              robot -> paces[robot.index()],
              depth);
      drivable = constraints.bool("the router can drive it");
      lessons = new Lessons(schedule, drivable);
    }

    @Override
    public int closure() {
      return drivable;
    }

    @Override
    public Set<Integer> guesses() {
      Set<Integer> guesses = new LinkedHashSet<>(schedule.limits().values());
      guesses.addAll(schedule.paces().values());
      return guesses;
    }

    @Override
    public boolean refine(Valuation model) {
      if (routings >= depth + 1) {
        constraints.clause(-drivable);
        return true;
      }
      Agenda agenda = schedule.read(model, atlas);
      boolean closed = false;
      for (Robot robot : instance.robots()) {
        closed |= detours < MOST_DETOURS && lessons.openWays(agenda, robot);
      }
      if (closed) {
        detours++;
        return true;
      }
      routings++;
      Routing routing =
          new Dispatcher(instance, atlas, agenda, random, constraints::poll)
              .route(PATIENCE * depth + instance.robots().size());
      System.err.println("DBG routed " + routing.snags().stream().limit(6).flatMap(List::stream).map(s -> s.robot().name() + ":" + s.stop()).toList() + " " + routing.routes().size() + " P " + agenda.targets().period());
      if (!routing.routes().isEmpty()
          && (best == null || routing.snags().size() < best.snags().size())) {
        best = routing;
      }
      routing.snags().forEach(snag -> lessons.lengthenAny(agenda, snag));
      return !routing.isPlan();
    }

    @Override
    public Plan decode(Valuation model) {
      Map<String, TimedRun> runs = new LinkedHashMap<>();
      for (Robot robot : instance.robots()) {
        runs.put(
            robot.name(), requireNonNull(best).routes().get(robot.index()).run());
      }
      return new Plan(runs);
    }

    @Override
    public boolean widen(Set<Integer> blamed) {
      if (depth == FIRST_DEPTH && hurry(blamed, false)) {
        return true;
      }
      List<Allowance> tight = new ArrayList<>();
      schedule.limits().forEach((allowance, guess) -> {
        if (blamed.contains(guess)) {
          tight.add(allowance);
        }
      });
      boolean limited = !tight.isEmpty();
      boolean tooHard = blamed.size() > 2 && blamed.size() == guesses().size();
      System.err.println("DBG blamed " + tight.stream().map(a -> a.respect().name().charAt(0) + "" + a.level()).toList() + " of " + blamed.size());
      tight.removeIf(allowance -> allowance.level() >= depth || (tooHard && allowance.respect() != Allowance.Respect.OFFERS));
      int cheapest = tight.stream().mapToInt(LegEncoder::price).min().orElse(0);
      tight.removeIf(allowance -> price(allowance) > cheapest);
      tight.forEach(allowance -> allowance.raise(depth));
      boolean freer = !tight.isEmpty();
      promising = tooHard || limited || routings > 0 || best != null;
      return freer || hurry(blamed, !tooHard && (!limited || depth >= HURRIES_ANYWAY)) || startRepair();
    }

    private boolean hurry(Set<Integer> blamed, boolean toTheLeast) {
      boolean faster = false;
      for (Map.Entry<Robot, Integer> guess : schedule.paces().entrySet()) {
        int robot = guess.getKey().index();
        if (blamed.contains(guess.getValue()) && (toTheLeast || paces[robot] == Pace.ROOMY)) {
          paces[robot] = paces[robot].faster();
          faster = true;
        }
      }
      return faster;
    }

    private boolean startRepair() {
      repair = best == null ? null : Repairs.of(instance, best, depth, constraints::poll).orElse(null);
      return repair != null;
    }
  }
}
