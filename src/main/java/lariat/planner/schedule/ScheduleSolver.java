package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lariat.engine.Options;
import lariat.engine.core.Budget;
import lariat.planner.demand.Task;
import lariat.smt.z3.Z3Constraints;
import lariat.smt.z3.Z3Solver;
import org.jspecify.annotations.Nullable;

/** Z3 at work on a {@link ScheduleFormula}. A check gives a schedule, or else what is to blame. */
public final class ScheduleSolver implements AutoCloseable {
  /** Z3's effort for each robot and square of the depth: about 10 ms. */
  private static final long EFFORT = 400_000;

  private static final int LEAST_ROBOTS_FOR_EFFORT = 8;

  /** Z3 counts the small steps of a schedule's simplex as resources: 10 to 60 ns each. */
  private static final long RESOURCE_NANOS = 25;

  /** In a fleet, a fault that so many rounds of pushing have not mended would spread to all. */
  private static final int MOST_RELEASES = 8;

  private final Z3Constraints constraints;
  private final Z3Solver solver;
  private final Proposal proposal;
  private final ScheduleFormula formula;
  private final List<Blame> cores = new ArrayList<>();
  private Blame blame = Blame.NOTHING;

  /** Whether all but the blame can be met. */
  private boolean hasModel;

  public ScheduleSolver(
      Separations separations, Proposal proposal, int depth, Options options, Budget budget) {
    this.proposal = proposal;
    constraints = new Z3Constraints(budget, false);
    try {
      formula = new ScheduleFormula(constraints, separations, proposal);
      int robots = separations.reading().instance().robots().size();
      int concerned = formula.isLarge() ? Math.min(robots, formula.paces().size()) : robots;
      solver =
          new Z3Solver(
              constraints,
              Optional.empty(),
              parameters(concerned, depth, formula.isPureSequencing(), options));
      solver.setResourceNanos(RESOURCE_NANOS);
    } catch (RuntimeException | Error e) {
      constraints.close();
      throw e;
    }
  }

  public ScheduleFormula formula() {
    return formula;
  }

  /** A schedule under all assumptions, or null. */
  public @Nullable Schedule check() {
    cores.clear();
    hasModel = false;
    Set<Integer> blamed = new HashSet<>();
    int releases = 0;
    try {
      // As many disjoint cores as there are, so that one round loosens all that need it.
      Set<Integer> core = core(blamed);
      for (; core != null; core = core(blamed)) {
        boolean isFar = formula.isForFleet() && releases >= MOST_RELEASES;
        releases = !isFar && formula.release(core) ? releases + 1 : 0;
        if (releases == 0) {
          cores.add(blame(core, false));
          if (!blamed.addAll(core) || blamed.containsAll(formula.assumptions())) {
            break;
          }
        }
      }
      blame = blame(blamed, false);
      hasModel = core == null;
      return cores.isEmpty() ? formula.read(solver.model(), proposal.open()) : null;
    } catch (Z3Solver.OutOfEffort e) {
      blame = blame(formula.assumptions(), true);
      return null;
    }
  }

  /** The unsat core under all assumptions but some, or null if there is a model. */
  private @Nullable Set<Integer> core(Set<Integer> dropped) {
    int[] trusted =
        formula.assumptions().stream()
            .filter(literal -> !dropped.contains(literal))
            .mapToInt(Integer::intValue)
            .toArray();
    return solver.check(trusted) ? null : solver.core();
  }

  private Blame blame(Set<Integer> literals, boolean outOfEffort) {
    return new Blame(
        blamed(formula.pins(), literals),
        blamed(formula.needs(), literals),
        blamed(formula.limits(), literals),
        blamed(formula.paces(), literals),
        blamed(formula.guesses(), literals),
        outOfEffort);
  }

  /** The parts of its {@link #blame}, each of which is enough to make the last check fail. */
  public List<Blame> cores() {
    return cores;
  }

  /**
   * The proposal, with the open tasks pinned that the last check has met and whose robots have no
   * part in the blame. Z3 need not find their ways again while it mends the others.
   *
   * @param settled those that were pinned so before, and now stay open; it adds the new ones
   */
  public Proposal settle(Set<Task> settled) {
    BitSet troubled = new BitSet();
    blame.pinned().forEach(task -> troubled.or(task.robots()));
    blame.open().forEach(task -> troubled.or(task.robots()));
    blame.late().forEach(robot -> troubled.set(robot.index()));
    List<Task> open = new ArrayList<>();
    List<Task> met = new ArrayList<>();
    for (Task task : proposal.open()) {
      boolean isMet =
          hasModel
              && !blame.open().contains(task)
              && !task.isLimitedBy(blame.tight())
              && !task.robots().intersects(troubled);
      (isMet && settled.add(task) ? met : open).add(task);
    }
    List<Task> pinned = new ArrayList<>(proposal.pinned());
    pinned.addAll(met);
    return met.isEmpty() ? proposal : new Proposal(pinned, open, formula.read(solver.model(), met));
  }

  /** Why the last check failed. */
  public Blame blame() {
    return blame;
  }

  public int variables() {
    return constraints.variableCount();
  }

  public int clauses() {
    return constraints.clauseCount();
  }

  @Override
  public void close() {
    solver.close();
    constraints.close();
  }

  private static <T> List<T> blamed(Map<T, Integer> assumptions, Set<Integer> literals) {
    List<T> found = new ArrayList<>(assumptions.keySet());
    found.removeIf(key -> !literals.contains(assumptions.get(key)));
    return found;
  }

  private static Map<String, String> parameters(
      int concerned, int depth, boolean isPureSequencing, Options options) {
    long robots = Math.max(LEAST_ROBOTS_FOR_EFFORT, concerned);
    Map<String, String> parameters = new LinkedHashMap<>();
    // Z3 is to split only on what a chosen option needs, and to branch where cuts swell numbers.
    // Where there is no option, as in a job shop, it does better to follow its conflicts.
    parameters.put("auto_config", "false");
    parameters.put("case_split", isPureSequencing ? "1" : "3");
    parameters.put("arith.solver", "2");
    parameters.put("arith.branch_cut_ratio", "1000");
    parameters.put("rlimit", Long.toString(Math.min(999_999_999, EFFORT * robots * depth * depth)));
    parameters.put("random_seed", Integer.toString(Math.floorMod(options.seed(), 1_000_000_000)));
    parameters.putAll(options.z3Parameters());
    return parameters;
  }
}
