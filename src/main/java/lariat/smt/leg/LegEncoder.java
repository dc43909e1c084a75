package lariat.smt.leg;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.model.Plan;
import lariat.model.TimedRun;
import lariat.smt.Constraints;
import lariat.smt.Encoder;
import lariat.smt.Sum;
import lariat.smt.Translation;
import lariat.smt.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * Tries itineraries with ever more legs, at each depth with ever more freedom to pass time.
 *
 * <p>Z3's time grows faster than the number of robots, so only a few <em>leaders</em> settle the
 * team's instants and choices. The others follow in batches, and one that cannot becomes a leader
 * too.
 */
final class LegEncoder implements Encoder {
  /** Beyond twice the errands, further legs only add detours. */
  private static final int SPARE_LEGS = 3;

  private static final int FIRST_LEADERS = 3;
  private static final int MOST_PROMOTED = 2;
  private static final int BATCH = 16;

  /** Whole-number arithmetic can branch for ever, where more legs or more freedom would be easy. */
  private static final long EFFORT = 600_000;

  private final Instance instance;
  private final Errands errands;
  private final int turns;
  private final BitSet leaders = new BitSet();
  private final Map<Robot, TimedRun> runs = new HashMap<>();
  private int currentDepth;
  private Pace pace;

  /** What the leaders have settled; null while they have not. */
  private @Nullable Shape settled;

  private final Map<Integer, List<Demand>> demands = new HashMap<>();

  LegEncoder(Instance instance) {
    this.instance = instance;
    errands = new Errands(instance);
    turns = errands.turns();
    currentDepth = errands.legs();
    pace = firstPace();
    leaders.or(errands.entangled());
    leaders.set(0, Math.min(instance.robots().size(), FIRST_LEADERS));
  }

  @Override
  public int firstDepth() {
    return errands.legs();
  }

  @Override
  public OptionalInt nextDepth(int depth) {
    return depth < 2 * errands.legs() + SPARE_LEGS
        ? OptionalInt.of(depth + 1 + depth / 4)
        : OptionalInt.empty();
  }

  @Override
  public Map<String, String> parameters() {
    long effort =
        Math.min(
            999_999_999, EFFORT * currentDepth * (settled == null ? leaders.cardinality() : BATCH));
    // Cuts only swell the numbers here; branching alone is faster.
    return Map.of(
        "arith.solver",
        "2",
        "arith.branch_cut_ratio",
        "1000",
        "relevancy",
        "0",
        "rlimit",
        Long.toString(effort));
  }

  @Override
  public Translation encode(Constraints constraints, int depth) {
    currentDepth = depth;
    if (settled == null) {
      return new Leaders(
          constraints,
          depth,
          instance.robots().stream().filter(robot -> leaders.get(robot.index())).toList());
    }
    return new Followers(
        constraints,
        settled,
        instance.robots().stream().filter(robot -> !runs.containsKey(robot)).limit(BATCH).toList());
  }

  @Override
  public Translation encodeInFull(Constraints constraints, int depth) {
    pace = Pace.FREE;
    return new Leaders(constraints, depth, instance.robots());
  }

  private Pace firstPace() {
    return turns == 0 ? Pace.HASTY : Pace.PATIENT;
  }

  /** Some robots' itineraries, whose runs are kept once found. */
  private abstract class Part implements Translation {
    final Shape shape;
    final Map<Integer, Whereabouts> robots = new LinkedHashMap<>();
    private final List<Itinerary> itineraries = new ArrayList<>();

    Part(Constraints constraints, Shape shape, List<Robot> members) {
      this.shape = shape;
      for (Robot robot : members) {
        Itinerary itinerary = new Itinerary(constraints, errands.stops(robot), shape);
        itineraries.add(itinerary);
        robots.put(robot.index(), new Whereabouts(constraints, itinerary));
      }
    }

    @Override
    public boolean continues(Valuation model) {
      keepRuns(model);
      return runs.size() < instance.robots().size();
    }

    @Override
    public Plan decode(Valuation model) {
      if (runs.size() < instance.robots().size()) {
        keepRuns(model);
      }
      Map<String, TimedRun> all = new LinkedHashMap<>();
      instance.robots().forEach(robot -> all.put(robot.name(), requireNonNull(runs.get(robot))));
      return new Plan(all);
    }

    final LegTask taskOf(Robot robot, Constraints constraints) {
      constraints.section("the task of " + robot.name());
      return new LegTask(constraints, shape, robots, robots.get(robot.index()));
    }

    private void keepRuns(Valuation model) {
      itineraries.forEach(
          itinerary -> runs.put(itinerary.stops().robot(), itinerary.decode(model)));
    }
  }

  private final class Leaders extends Part {
    private final LegTask team;

    Leaders(Constraints constraints, int depth, List<Robot> members) {
      super(
          constraints,
          turns == 0
              ? new Shape(depth, pace, 0, Sum.ZERO, Sum.ZERO)
              : new Shape(
                  depth,
                  pace,
                  turns,
                  constraints.integer("loop start"),
                  constraints.integer("period")),
          members);
      members.forEach(robot -> constraints.clause(taskOf(robot, constraints).holds(robot.task())));
      constraints.section("the team's task");
      team = new LegTask(constraints, shape, robots, null);
      constraints.clause(team.holds(instance.teamTask()));
    }

    @Override
    public boolean continues(Valuation model) {
      settled =
          new Shape(
              shape.legs(),
              pace,
              turns,
              Demand.fixed(shape.loopStart(), model),
              Demand.fixed(shape.period(), model));
      demands.clear();
      for (Demand demand : team.demands()) {
        if (demand.reliance().holds(model)) {
          demands
              .computeIfAbsent(demand.whereabouts().robot(), unused -> new ArrayList<>())
              .add(demand.fixedBy(model));
        }
      }
      return super.continues(model);
    }

    @Override
    public boolean widen(Set<Integer> blamed) {
      Optional<Pace> next = pace.next();
      pace = next.orElse(firstPace());
      return next.isPresent();
    }
  }

  private final class Followers extends Part {
    private final Map<Integer, Robot> following = new LinkedHashMap<>();

    Followers(Constraints constraints, Shape shape, List<Robot> members) {
      super(constraints, shape, members);
      for (Robot robot : members) {
        int follows = constraints.bool(robot.name(), "follows");
        following.put(follows, robot);
        LegTask task = taskOf(robot, constraints);
        constraints.implies(follows, task.holds(robot.task()));
        demands
            .getOrDefault(robot.index(), List.of())
            .forEach(demand -> constraints.implies(follows, task.meets(demand)));
      }
    }

    @Override
    public Set<Integer> guesses() {
      return following.keySet();
    }

    @Override
    public boolean widen(Set<Integer> blamed) {
      // With nobody to blame, some itinerary does not fit the loop.
      following.entrySet().stream()
          .filter(entry -> blamed.isEmpty() || blamed.contains(entry.getKey()))
          .limit(MOST_PROMOTED)
          .forEach(entry -> leaders.set(entry.getValue().index()));
      settled = null;
      runs.clear();
      return true;
    }
  }
}
