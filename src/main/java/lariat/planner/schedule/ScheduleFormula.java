package lariat.planner.schedule;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.ObjectIntHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.mitl.Rational;
import lariat.planner.demand.Allowance;
import lariat.planner.demand.Branch;
import lariat.planner.demand.Claim;
import lariat.planner.demand.Instants;
import lariat.planner.demand.Moment;
import lariat.planner.demand.Precedence;
import lariat.planner.demand.Reading;
import lariat.planner.demand.Resource;
import lariat.planner.demand.Task;
import lariat.smt.Constraints;
import lariat.smt.GiveUpException;
import lariat.smt.Sum;
import lariat.smt.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * What Z3 decides: which options are taken, and who is where in which order. Of a large proposal it
 * gets only the part round the open tasks, and more as that proves too little.
 */
public final class ScheduleFormula {
  /** Later times could overflow in the router's sums. */
  private static final long LATEST = Window.NEVER / 16;

  /** More pairs than this take Z3 gigabytes. */
  private static final int MOST_PAIRS = 150_000;

  /** With up to so many pinned tasks, Z3 gets them all at once. */
  private static final int FEW_PINNED = 100;

  /** The period stays as proposed if more pinned constraints than this depend on it. */
  private static final int FEW_RECURRING = 300;

  private final Constraints constraints;
  private final Separations separations;
  private final Proposal proposal;
  private final Instants instants;
  private final Sum[] times;
  private final ObjectIntHashMap<Branch> chosen = new ObjectIntHashMap<>();
  private final Map<Task, Integer> pins = new LinkedHashMap<>();
  private final Map<Task, Integer> needs = new LinkedHashMap<>();
  private final Map<Allowance, Integer> limits = new LinkedHashMap<>();
  private final Map<Robot, Integer> paces = new LinkedHashMap<>();
  private final Map<Separation, Integer> guesses = new LinkedHashMap<>();
  private final List<Claim> openClaims = new ArrayList<>();
  private final List<Separation> required = new ArrayList<>();
  private final Map<Branch, Task> pinned = new HashMap<>();
  private final Backlog backlog;

  /** For each instant that the backlog holds, the assumption that it keeps its proposed tick. */
  private final Map<Integer, Integer> anchors = new LinkedHashMap<>();

  private @Nullable Sum period;

  /** Writes all options and orders of the open tasks, and the proposed ones of the others. */
  public ScheduleFormula(Constraints constraints, Separations separations, Proposal proposal) {
    this.constraints = constraints;
    this.separations = separations;
    this.proposal = proposal;
    Reading reading = separations.reading();
    instants = reading.instants();
    times = new Sum[instants.count()];
    times[0] = Sum.ZERO;
    backlog = new Backlog(times.length);
    chosen.put(reading.starts(), Constraints.TRUE);
    List<Separation> bounds = new ArrayList<>();
    proposal.pinned().forEach(task -> addBounds(task, bounds));
    Map<Resource, List<Claim>> claims = proposal.schedule().claimsInOrder();
    List<Separation> kept = separations.keptBy(claims, proposal.schedule().timing());
    required.addAll(kept);
    kept.removeIf(this::isCertain);
    if (isLarge()) {
      defer(bounds, kept);
    } else {
      reading.instance().robots().forEach(this::keepsPace);
    }
    constraints.section("the tasks");
    bounds.forEach(this::write);
    for (Task task : proposal.open()) {
      if (isForFleet()) {
        needs.put(task, constraints.bool("is met"));
      }
      write(task.branch(), needs.getOrDefault(task, Constraints.TRUE));
    }
    constraints.section("demands that cannot be met at once");
    kept.forEach(this::write);
    separateOpenClaims(claims);
  }

  /** Whether Z3 sees only a part of the proposal. */
  boolean isLarge() {
    return proposal.pinned().size() > FEW_PINNED;
  }

  /** Whether, besides, it is for a {@link Reading#isFleet fleet}. */
  public boolean isForFleet() {
    return isLarge() && Reading.isFleet(separations.reading().instance());
  }

  private void addBounds(Task task, List<Separation> bounds) {
    for (Branch branch : proposal.schedule().takenUnder(task.branch())) {
      pinned.put(branch, task);
      branch.precedences().forEach(precedence -> bounds.add(Separation.of(branch, precedence)));
    }
  }

  /** Moves what the proposed times meet into the backlog. */
  private void defer(List<Separation> bounds, List<Separation> kept) {
    Timing timing = proposal.schedule().timing();
    boolean fixesPeriod =
        Stream.concat(bounds.stream(), kept.stream()).filter(Separation::recurs).count()
            > FEW_RECURRING;
    period = fixesPeriod ? Sum.of(timing.period()) : null;
    for (List<Separation> all : List.of(bounds, kept)) {
      List<Separation> due = new ArrayList<>();
      for (Separation one : all) {
        if (one.options().size() == 1
            && timing.leaves(one.options().get(0))
            && (fixesPeriod || !one.recurs())) {
          backlog.add(one);
        } else {
          due.add(one);
        }
      }
      all.clear();
      all.addAll(due);
    }
  }

  /** Lets the instants move whose anchors are among some literals; returns whether any was. */
  boolean release(Set<Integer> literals) {
    List<Integer> held = new ArrayList<>(anchors.keySet());
    held.removeIf(instant -> !literals.contains(anchors.get(instant)));
    held.forEach(instant -> backlog.release(instant).forEach(this::write));
    anchors.keySet().removeIf(instant -> !backlog.holds(instant));
    return !held.isEmpty();
  }

  /** For each pinned task, the assumption that it is met as proposed. */
  Map<Task, Integer> pins() {
    return pins;
  }

  /** For each open task of a fleet, the assumption that it is met. */
  Map<Task, Integer> needs() {
    return needs;
  }

  /** For each allowance that kept options out, the assumption that it need not grow. */
  Map<Allowance, Integer> limits() {
    return limits;
  }

  /** For each robot that could go faster, the assumption that it need not. */
  Map<Robot, Integer> paces() {
    return paces;
  }

  /** The literals of all these kinds, and the anchors. */
  public Set<Integer> assumptions() {
    Set<Integer> all = new LinkedHashSet<>(limits.values());
    all.addAll(paces.values());
    all.addAll(pins.values());
    all.addAll(needs.values());
    all.addAll(guesses.values());
    all.addAll(anchors.values());
    return all;
  }

  /** Whether anything recurs, so that a greater depth would allow more orders. */
  public boolean loops() {
    return period != null;
  }

  /** Whether nothing recurs, and nothing is left to choose but what comes first. */
  boolean isPureSequencing() {
    return period == null && proposal.open().stream().noneMatch(Task::hasChoice);
  }

  /** The choices and times of a model, for the pinned tasks and some open ones. */
  Schedule read(Valuation model, List<Task> met) {
    Set<Branch> taken = new LinkedHashSet<>(proposal.schedule().taken());
    met.forEach(task -> take(task.branch(), model, taken));
    long[] values = new long[times.length];
    for (Branch branch : taken) {
      for (Precedence precedence : branch.precedences()) {
        int instant = precedence.later().instant();
        if (instant > 0 && values[instant] == 0) {
          values[instant] =
              times[instant] == null
                  ? proposal.schedule().timing().at(instant)
                  : ticks(model.value(times[instant]));
        }
      }
    }
    return new Schedule(taken, new Timing(values, period == null ? 0 : ticks(model.value(period))));
  }

  /** What the router is to drive for one of its schedules. */
  public Agenda agenda(Schedule schedule, long wantedPeriod) {
    return Agenda.of(schedule, required, separations, wantedPeriod);
  }

  void require(Separation separation) {
    required.add(separation);
    if (!isCertain(separation)) {
      write(separation);
    }
  }

  /** Requires a nogood under an assumption, so that it can be blamed. */
  void guess(Separation nogood) {
    int guard = guesses.computeIfAbsent(nogood, key -> constraints.bool("as learned"));
    required.add(nogood);
    write(nogood, guard);
  }

  /** For each nogood that may be wrong, the assumption that it is not. */
  Map<Separation, Integer> guesses() {
    return guesses;
  }

  /** Whether a branch belongs to one of its tasks. */
  boolean has(Branch branch) {
    return pinned.containsKey(branch) || chosen.containsKey(branch);
  }

  private boolean isCertain(Separation separation) {
    for (List<Gap> option : separation.options()) {
      if (option.size() == 1 && instants.isCertain(option.get(0).over(), option.get(0).before())) {
        return true;
      }
    }
    return false;
  }

  private void write(Separation separation) {
    write(separation, Constraints.TRUE);
  }

  private void write(Separation separation, int guard) {
    constraints.poll();
    IntArrayList clause = IntArrayList.from(-guard);
    for (List<Gap> option : separation.options()) {
      clause.add(leaves(option));
    }
    separation.when().forEach(branch -> clause.add(-isTaken(branch)));
    separation.paced().forEach(robot -> clause.add(-keepsPace(robot)));
    constraints.clause(clause.toArray());
  }

  private int isTaken(Branch branch) {
    Task task = pinned.get(branch);
    return task == null
        ? chosen.getOrDefault(branch, Constraints.FALSE)
        : pins.computeIfAbsent(task, key -> constraints.bool("as proposed"));
  }

  private int keepsPace(Robot robot) {
    return separations.pace(robot) == Pace.LEAST
        ? Constraints.TRUE
        : paces.computeIfAbsent(robot, key -> constraints.bool(robot.name(), "keeps its pace"));
  }

  private int leaves(List<Gap> gaps) {
    if (gaps.size() == 1) {
      return precedes(gaps.get(0).over(), gaps.get(0).before());
    }
    int all = constraints.bool("order");
    gaps.forEach(gap -> constraints.implies(all, precedes(gap.over(), gap.before())));
    return all;
  }

  private void separateOpenClaims(Map<Resource, List<Claim>> fixed) {
    Map<Resource, List<Claim>> known = new HashMap<>();
    int pairs = 0;
    for (Claim claim : openClaims) {
      List<Claim> others =
          known.computeIfAbsent(
              claim.resource(), key -> new ArrayList<>(fixed.getOrDefault(key, List.of())));
      for (Claim other : others) {
        if (claim.conflictsWith(other)
            && !claim.demand().branch().excludes(other.demand().branch())) {
          if (++pairs > MOST_PAIRS) {
            throw new GiveUpException(
                "more than " + MOST_PAIRS + " pairs of demands must be kept apart");
          }
          require(separations.between(other, claim, null));
          if (claim.resource().isRobot()
              && Loads.areTooMuch(other.demand(), claim.demand(), separations.reading())) {
            require(Loads.notAllAboard(List.of(other.demand(), claim.demand())));
          }
        }
      }
      others.add(claim);
    }
  }

  private void write(Branch branch, int literal) {
    chosen.put(branch, literal);
    if (branch.isImpossible()) {
      constraints.clause(-literal);
      return;
    }
    for (Precedence precedence : branch.precedences()) {
      constraints.implies(literal, precedes(precedence.earlier(), precedence.later()));
    }
    openClaims.addAll(branch.claims());

    for (Branch.Choice choice : branch.choices()) {
      List<Branch> options = choice.options();
      Allowance limit = choice.limit();
      IntArrayList clause = new IntArrayList();
      if (limit != null) {
        clause.add(-limits.computeIfAbsent(limit, key -> constraints.bool("enough")));
      }
      int[] taken = new int[options.size()];
      for (int i = 0; i < taken.length; i++) {
        taken[i] =
            taken.length == choice.needed() && limit == null ? literal : constraints.bool("option");
        write(options.get(i), taken[i]);
      }
      clause.add(
          choice.needed() == 1 ? taken : new int[] {constraints.atLeast(choice.needed(), taken)});
      constraints.implies(literal, clause.toArray());
    }
  }

  private void take(Branch branch, Valuation model, Set<Branch> taken) {
    taken.add(branch);
    for (Branch.Choice choice : branch.choices()) {
      List<Branch> options = choice.options();
      int missing = choice.needed();
      for (int i = 0; missing > 0; i++) {
        if (options.size() - i == missing || model.holds(chosen.get(options.get(i)))) {
          take(options.get(i), model, taken);
          missing--;
        }
      }
    }
  }

  private int precedes(Moment earlier, Moment later) {
    if (earlier.isForever() || later.isForever()) {
      return later.isForever() ? Constraints.TRUE : Constraints.FALSE;
    }
    Sum left = time(earlier.instant()).plus(earlier.ticks() - later.ticks());
    if (earlier.turns() != later.turns()) {
      left = left.plus(period().times((long) earlier.turns() - later.turns()));
    }
    return constraints.atMost(left, time(later.instant()));
  }

  /** Z3 begins with every variable at 0, and so with the proposed times. */
  private Sum time(int instant) {
    if (times[instant] == null) {
      Sum shift = constraints.integer("instant", instant);
      times[instant] = shift.plus(proposal.schedule().timing().at(instant));
      if (backlog.holds(instant)) {
        int anchor = constraints.bool("unmoved");
        anchors.put(instant, anchor);
        constraints.implies(anchor, constraints.atMost(shift, Sum.ZERO));
        constraints.implies(anchor, constraints.atMost(Sum.ZERO, shift));
      }
    }
    return times[instant];
  }

  private Sum period() {
    if (period == null) {
      long proposed = proposal.schedule().timing().period();
      period =
          constraints.integer("strides in the period").times(separations.stride()).plus(proposed);
      constraints.clause(constraints.atMost(Sum.of(1), period));
    }
    return period;
  }

  private static long ticks(Rational value) {
    if (value.numerator().bitLength() >= Long.numberOfTrailingZeros(LATEST)) {
      throw new GiveUpException("its schedule is too many ticks long");
    }
    return value.numerator().longValue();
  }
}
