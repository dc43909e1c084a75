package lariat.planner;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import lariat.check.Checker;
import lariat.engine.Options;
import lariat.engine.Progress;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.engine.core.Budget;
import lariat.engine.core.Stopped;
import lariat.engine.core.Verdicts;
import lariat.instance.Instance;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.motion.Route;
import lariat.planner.demand.Allowances;
import lariat.planner.demand.Reading;
import lariat.planner.routing.FleetRouter;
import lariat.planner.routing.Routing;
import lariat.planner.schedule.Agenda;
import lariat.planner.schedule.Nogoods;
import lariat.planner.schedule.Pace;
import lariat.planner.schedule.Proposal;
import lariat.planner.schedule.Rearranger;
import lariat.planner.schedule.Schedule;
import lariat.planner.schedule.ScheduleSolver;
import lariat.planner.schedule.Separations;
import lariat.smt.GiveUpException;
import lariat.smt.z3.Z3Solver;
import lariat.space.Atlas;
import lariat.space.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * Insertion proposes a schedule, Z3 checks and mends it, the router drives it, and Z3 learns what
 * cannot be driven. It finds plans and proves nothing. See {@code encodings/leg.md}.
 */
public final class Planner {
  /** For each step of depth, the groups in a row that the router may re-route without a gain. */
  private static final int PATIENCE = 40;

  /** With so many errands and robots, no other method is likely to beat a whole proposal. */
  private static final int LARGE = 40;

  /** The patience doubles with every other failed routing of a fleet, up to so many times. */
  private static final int MOST_DOUBLINGS = 4;

  private final Problem exact;
  private final boolean keepsDues;

  /** Perhaps with rounded durations. */
  private final Instance instance;

  private final Options options;
  private final Budget budget;
  private final SplittableRandom random;
  private final Atlas atlas = new Atlas();
  private final Assumptions assumptions;
  private Statistics statistics = Statistics.of("smt", LegEncoding.NAME);
  private @Nullable Consumer<Plan> onLessTravel;

  /** The tasks that the last proposal placed, or -1 before the first. */
  private int proposed = -1;

  private @Nullable FleetRouter lastRouter;
  private long lastPeriod;
  private long z3Nanos;

  /** Whether a large fleet's tasks have all been scheduled, so that only routes are lacking. */
  private boolean hasHadSchedule;

  private boolean hasReadInPart;
  private boolean endsSearch;
  private @Nullable String unreadable;

  public Planner(Instance instance, Options options, Budget budget) {
    this(instance, true, options, budget);
  }

  /**
   * A planner whose routes need not keep the dues that its schedule keeps. Its plan is checked
   * against a problem with none.
   */
  public static Planner overdue(Instance instance, Options options, Budget budget) {
    return new Planner(instance, false, options, budget);
  }

  private Planner(Instance instance, boolean keepsDues, Options options, Budget budget) {
    this.keepsDues = keepsDues;
    exact = keepsDues ? instance.problem() : withoutDues(instance.problem());
    this.instance = Rounding.of(instance);
    this.options = options;
    this.budget = budget;
    random = new SplittableRandom(options.seed());
    assumptions = new Assumptions(instance.robots().size(), options.maxDepth());
  }

  /** A checked plan, or {@code unknown}. */
  public Result run() {
    try {
      Plan plan = search();
      return plan == null
          ? unknown(assumptions.whyExhausted())
          : Verdicts.checked(exact, plan, "the encoding leg", total(), budget);
    } catch (Stopped e) {
      return unknown(e.reason());
    } catch (GiveUpException e) {
      return unknown(String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      if (Z3Solver.threw(e) && budget.isSpent()) {
        return unknown(String.valueOf(budget.reason()));
      }
      throw e;
    }
  }

  /** What the plans of an {@link #overdue} planner solve. */
  public static Problem withoutDues(Problem problem) {
    return problem.withOrders(problem.orders().stream().map(order -> order.withDue(null)).toList());
  }

  /** The names of the orders that insertion has no room for, if priority decides. It is a guess. */
  public static List<String> triage(Instance instance, int seed, Budget budget) {
    Instance rounded = Rounding.of(instance);
    if (!rounded.fitsInLong()) {
      return List.of();
    }
    try {
      Reading reading = new Reading(rounded, new Atlas(), new Allowances(), budget::poll);
      Separations separations =
          new Separations(reading, robot -> Pace.ROOMY, Assumptions.FIRST_DEPTH);
      return Proposal.surplus(separations, new SplittableRandom(seed), budget::poll).stream()
          .map(request -> request.order().name())
          .toList();
    } catch (GiveUpException tooManyDemands) {
      return List.of();
    }
  }

  /** Whether it gave up on routes that are too long to write, and for other methods to find. */
  public boolean endsSearch() {
    return endsSearch;
  }

  /** Like {@link #run}, and hands over unchecked that plan and then ones with less travel. */
  public Result saveTravel(Consumer<Plan> sink) {
    onLessTravel = sink;
    return run();
  }

  @Nullable Plan search() {
    Plan plan;
    // Reading the tasks of a large fleet takes a while, and no other method would be quicker.
    budget.setConfidence(Reading.isFleet(instance) ? instance.robots().size() : 0);
    do {
      statistics = statistics.with(Statistics.DEPTH, assumptions.depth());
      report("", Map.of());
      plan = attempt();
      if (plan == null && hasReadInPart) {
        nameUnreadable();
      }
    } while (plan == null && assumptions.relax());
    return plan;
  }

  /** Proposes, and has Z3 reopen what it blames. If that fails, the assumptions know why. */
  private @Nullable Plan attempt() {
    Reading reading = read();
    Separations separations = new Separations(reading, assumptions::pace, assumptions.depth());
    Proposal proposal = assumptions.proposes() ? propose(separations) : Proposal.none(reading);
    if (assumptions.discards(proposal, reading.tasks().size())) {
      proposal = Proposal.none(reading);
    }
    Nogoods nogoods = new Nogoods();
    while (true) {
      count(proposal);
      try (ScheduleSolver z3 =
          new ScheduleSolver(separations, proposal, assumptions.depth(), options, budget)) {
        nogoods.teach(z3);
        Plan plan = checkAndRoute(z3, nogoods, separations, proposal);
        if (plan != null) {
          return plan;
        }
        Proposal looser = assumptions.reopen(z3, proposal, reading, nogoods);
        if (looser == null) {
          budget.setConfidence(0);
          assumptions.noteFailure(z3.blame(), nogoods, z3.formula().loops());
          return null;
        }
        proposal = looser;
      }
    }
  }

  /** Routes Z3's schedules, and tells it what cannot be driven, until it has none or that tires. */
  private @Nullable Plan checkAndRoute(
      ScheduleSolver z3, Nogoods nogoods, Separations separations, Proposal proposal) {
    while (nogoods.failedRoutings() < assumptions.mostRoutings() && !nogoods.isStuck()) {
      Schedule schedule = check(z3);
      if (schedule == null) {
        return null;
      }
      if (nogoods.unload(schedule, separations.reading())) {
        continue;
      }
      hasHadSchedule |= z3.formula().isForFleet();
      long period = wantedPeriod(nogoods, z3.formula().isForFleet());
      Agenda agenda = z3.formula().agenda(schedule, period);
      lastPeriod = agenda.targets().period();
      agenda = keepsDues ? agenda : agenda.withoutDues();
      boolean hasOldFault = nogoods.relearn(agenda, instance);
      if ((assumptions.plansDetours() && nogoods.openWays(agenda, instance)) || hasOldFault) {
        continue;
      }
      Routing routing =
          route(
              agenda,
              !proposal.pinned().isEmpty(),
              z3.formula().isForFleet() ? nogoods.failedRoutings() : 0);
      Plan plan = planOf(routing);
      if (plan != null) {
        if (onLessTravel != null) {
          onLessTravel.accept(plan);
          new Rearranger(separations, proposal.tasks(), schedule, random, budget::poll)
              .search(this::drive, period);
        }
        return plan;
      }
      report(": no routes", Map.of());
      nogoods.learn(agenda, instance, routing.failures());
      assumptions.noteCollisions(!routing.routes().isEmpty());
    }
    return null;
  }

  private Reading read() {
    try {
      Reading reading = assumptions.read(instance, atlas, budget::poll);
      hasReadInPart = reading.isPartial();
      return reading;
    } catch (GiveUpException tooManyDemands) {
      nameUnreadable();
      throw tooManyDemands;
    }
  }

  /** Not left to the end, when there may be no time for it. */
  private void nameUnreadable() {
    if (unreadable == null) {
      unreadable = Unreadable.in(instance.problem(), budget::poll);
    }
  }

  private Proposal propose(Separations separations) {
    int errands = Proposal.errands(separations.reading().tasks());
    int robots = instance.robots().size();
    // Until all tasks have found room, a proof may well be the answer.
    boolean isHopeful = (proposed < 0 || hasHadSchedule) && errands >= LARGE;
    budget.setConfidence(isHopeful ? Math.max(LARGE, robots + (hasHadSchedule ? errands : 0)) : 0);
    Proposal proposal = Proposal.byInsertion(separations, random, proposed >= 0, budget::poll);
    proposed = proposal.pinned().size();
    assumptions.noteProposal(proposal);
    int size = proposal.errands() + robots;
    boolean isWhole =
        proposal.open().isEmpty()
            || (isHopeful && Reading.isFleet(instance) && proposal.isNearlyWhole());
    budget.setConfidence(isWhole && size >= LARGE ? size : 0);
    return proposal;
  }

  private void count(Proposal proposal) {
    int pinned = proposal.pinned().size();
    int tasks = pinned + proposal.open().size();
    int inserted = Math.max(0, Math.min(tasks, proposed));
    statistics =
        statistics
            .with("tasks", tasks)
            .with("proposed", inserted)
            .with("reopened", inserted - pinned);
    report(": proposal", statistics.figures());
  }

  private @Nullable Schedule check(ScheduleSolver z3) {
    long start = System.nanoTime();
    Schedule schedule;
    try {
      schedule = z3.check();
    } finally {
      z3Nanos += System.nanoTime() - start;
    }
    statistics = statistics.with("variables", z3.variables()).with("clauses", z3.clauses());
    report(
        schedule != null ? ": sat" : z3.blame().outOfEffort() ? ": too hard" : ": unsat",
        statistics.with(Statistics.Z3_MILLIS, (System.nanoTime() - start) / 1_000_000).figures());
    return schedule;
  }

  /** A proposal changes little from one check to the next, so most of its routes can stay. */
  private Routing route(Agenda agenda, boolean keepsRoutes, int failures) {
    FleetRouter earlier = keepsRoutes ? lastRouter : null;
    lastRouter = new FleetRouter(instance, agenda, earlier, random, budget::poll);
    if (onLessTravel != null) {
      lastRouter.saveTravel();
    }
    return lastRouter.route(
        (keepsRoutes && assumptions.isLong() ? PATIENCE / 2 : PATIENCE)
            * (assumptions.depth() << Math.min((failures + 1) / 2, MOST_DOUBLINGS)));
  }

  private boolean drive(Agenda agenda) {
    Plan plan = planOf(route(agenda, false, 0));
    if (plan != null) {
      requireNonNull(onLessTravel).accept(plan);
    }
    return plan != null;
  }

  /** Null if the routes conflict, or hold only with rounded durations. */
  private @Nullable Plan planOf(Routing routing) {
    endsSearch = routing.isPlan() && routing.routes().stream().anyMatch(Route::isBeyondAnySearch);
    Plan plan = routing.isPlan() ? routing.plan(instance.robots()) : null;
    endsSearch = false;
    if (plan == null || instance.problem().equals(exact)) {
      return plan;
    }
    plan = Rounding.retimed(plan, exact);
    return Checker.check(exact, plan, budget::poll).satisfied() ? plan : null;
  }

  /**
   * A robot that cannot wait may fill no period but that of its shortest tour. And with a new
   * period, all loops of a large mission would have to be routed again.
   */
  private long wantedPeriod(Nogoods nogoods, boolean isForFleet) {
    if (nogoods.failedRoutings() == 0 && !Atlas.canAllWait(instance.robots())) {
      return Agenda.SHORTEST;
    }
    return isForFleet && lastPeriod > 0 ? lastPeriod : Agenda.ROOMIEST;
  }

  private Result unknown(String reason) {
    String where = "leg at depth " + assumptions.depth() + ": ";
    return new Result.Unknown(where + reason + requireNonNullElse(unreadable, ""), total());
  }

  private Statistics total() {
    return statistics.with(Statistics.Z3_MILLIS, z3Nanos / 1_000_000);
  }

  private void report(String outcome, Map<String, Long> figures) {
    if (!budget.isSpent()) {
      String message = "depth " + assumptions.depth() + outcome;
      options.listener().accept(new Progress(LegEncoding.NAME, message, figures));
    }
  }
}
