package lariat.planner.schedule;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.ObjectIntHashMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.mitl.Rational;
import lariat.planner.demand.Allowance;
import lariat.planner.demand.Branch;
import lariat.planner.demand.Demand;
import lariat.planner.demand.DemandReader.Reading;
import lariat.planner.demand.Exclusion;
import lariat.planner.demand.Instants;
import lariat.planner.demand.Moment;
import lariat.planner.demand.Precedence;
import lariat.planner.demand.Seat;
import lariat.smt.Constraints;
import lariat.smt.GiveUpException;
import lariat.smt.Sum;
import lariat.smt.Valuation;
import lariat.space.Atlas;
import org.jspecify.annotations.Nullable;

/** What Z3 decides: which options are taken, and who is where in which order. */
public final class ScheduleFormula {
  /** Later times could overflow in the router's sums. */
  private static final long LATEST = Window.NEVER / 16;

  private final Constraints constraints;
  private final Instance instance;
  private final Atlas atlas;
  private final Reading reading;
  private final Instants instants;
  private final Sum[] times;
  private final long stride;
  private final ObjectIntHashMap<Branch> chosen = new ObjectIntHashMap<>();
  private final Map<Allowance, Integer> limits = new LinkedHashMap<>();
  private final Map<Robot, Integer> paces = new LinkedHashMap<>();
  private final List<Demand> demands = new ArrayList<>();
  private final List<Exclusion> exclusions = new ArrayList<>();

  private final List<Separation> separations = new ArrayList<>();
  private @Nullable Sum period;

  /** Writes the demands, with each robot at its pace. Recurring ones get more room with depth. */
  public ScheduleFormula(
      Constraints constraints,
      Instance instance,
      Atlas atlas,
      Reading reading,
      Function<Robot, Pace> paceOf,
      int depth) {
    this.constraints = constraints;
    this.instance = instance;
    this.atlas = atlas;
    this.reading = reading;
    instants = reading.instants();
    times = new Sum[instants.count()];
    times[0] = Sum.ZERO;
    boolean anyLeast = false;
    for (Robot robot : instance.robots()) {
      if (paceOf.apply(robot) == Pace.LEAST) {
        anyLeast = true;
      } else {
        paces.put(robot, constraints.bool(robot.name(), "keeps its pace"));
      }
    }
    stride = anyLeast ? 1 : atlas.commonStride(instance.robots());
    List<Seat> seats = reading.addSeats();
    constraints.section("the tasks");
    write(reading.root(), Constraints.TRUE);
    constraints.section("demands that cannot be met at once");
    new Separations(instance, atlas, instants, paceOf, depth, this::require)
        .find(demands, exclusions, seats);
  }

  /** For each allowance that kept options out, the assumption that it need not grow. */
  Map<Allowance, Integer> limits() {
    return limits;
  }

  /** For each robot that could go faster, the assumption that it need not. */
  Map<Robot, Integer> paces() {
    return paces;
  }

  /** The literals of both kinds. */
  public Set<Integer> assumptions() {
    Set<Integer> all = new LinkedHashSet<>(limits.values());
    all.addAll(paces.values());
    return all;
  }

  /** Whether anything recurs, so that a greater depth would allow more orders. */
  public boolean loops() {
    return period != null;
  }

  /** The choices and times of a model. */
  public Schedule read(Valuation model) {
    Set<Branch> taken = new LinkedHashSet<>();
    take(reading.root(), model, taken);
    long[] values = new long[times.length];
    for (Branch branch : taken) {
      for (Precedence precedence : branch.precedences()) {
        int instant = precedence.later().instant();
        if (instant > 0 && values[instant] == 0) {
          values[instant] = ticks(model.value(time(instant)));
        }
      }
    }
    return new Schedule(taken, new Timing(values, period == null ? 0 : ticks(model.value(period))));
  }

  /**
   * An arrangement, with times that leave the router as much room as they can.
   *
   * @param shortPeriod whether to make the period short instead
   */
  public Agenda agenda(Schedule arrangement, boolean shortPeriod) {
    Selection selection = new Selection();
    Set<Branch> taken = arrangement.taken();
    Timing timing = arrangement.timing();
    taken.forEach(selection::add);
    for (Separation separation : separations) {
      if (taken.containsAll(separation.when())) {
        selection.order(separation, timing);
      }
    }
    return new Agenda(
        instance, atlas, selection, Spacing.of(instance, selection, timing, stride, shortPeriod));
  }

  /** A search for arrangements with less travel than a given one. */
  public Rearranger rearranger(Schedule first, SplittableRandom random) {
    return new Rearranger(
        new SeparationIndex(separations, times.length),
        reading.root(),
        instance.robots().size(),
        first,
        random);
  }

  void require(Separation separation) {
    constraints.poll();
    separations.add(separation);
    IntArrayList clause = new IntArrayList();
    for (List<Gap> option : separation.options()) {
      if (option.size() == 1 && instants.isCertain(option.get(0).over(), option.get(0).before())) {
        return;
      }
    }
    for (List<Gap> option : separation.options()) {
      clause.add(leaves(option));
    }
    separation.when().forEach(branch -> clause.add(-chosen.get(branch)));
    separation.paced().forEach(robot -> clause.add(-paces.getOrDefault(robot, Constraints.TRUE)));
    constraints.clause(clause.toArray());
  }

  private int leaves(List<Gap> gaps) {
    if (gaps.size() == 1) {
      return precedes(gaps.get(0).over(), gaps.get(0).before());
    }
    int all = constraints.bool("order");
    gaps.forEach(gap -> constraints.implies(all, precedes(gap.over(), gap.before())));
    return all;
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
    demands.addAll(branch.demands());
    exclusions.addAll(branch.exclusions());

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

  private Sum time(int instant) {
    if (times[instant] == null) {
      times[instant] = constraints.integer("instant", instant);
    }
    return times[instant];
  }

  private Sum period() {
    if (period == null) {
      period = constraints.integer("strides in the period").times(stride);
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
