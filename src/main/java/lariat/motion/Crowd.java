package lariat.motion;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import lariat.instance.Distances;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.instance.Terrain;
import lariat.instance.Window;
import lariat.model.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Leads all robots through their stops in lockstep, as LaCAM does (Okumura, 2023): a depth-first
 * search over where they all are, whose steps {@link Pibt} proposes. A state that comes up again
 * has the moves of ever more robots prescribed. It heeds only the order of the stops and their
 * earliest ticks, so what it finds are guides for the {@link Router}.
 */
public final class Crowd {
  /** It gives up after so many steps of single robots. */
  private static final long MOST_WORK = 4_000_000;

  /** Or after so many of the whole team. */
  private static final long MOST_STEPS = 50_000;

  /** One return to a known state in so many goes back to the start instead. */
  private static final int RESTARTS = 1000;

  private static final int ROBOT_STEPS_PER_POLL = 500;

  private final List<Tour> tours;

  /**
   * For each robot and stage, the first tick at which it may be done with it. One that parks for
   * ever never is, since it may yet be pushed away.
   */
  private final long[][] leaves;

  /** And the instant at which the stage's stop begins, or 0 if that is fixed or was met before. */
  private final int[][] meetings;

  /** For each such instant, the number of robots that must be at their stops at once. */
  private final IntIntHashMap attendance = new IntIntHashMap();

  private final long stepTicks;
  private final int[][] neighbours;
  private final SplittableRandom random;

  /** Where each robot heads in the state that is being expanded. */
  private final Distances[] goals;

  /** Where all robots are, after how many stops each. */
  private static final class State {
    final @Nullable State parent;
    final long tick;
    final int[] regions;
    final int[] stages;

    /** The steps since each was last where it wanted to be. */
    final int[] urgency;

    final Deque<Prescription> untried = new ArrayDeque<>(List.of(new Prescription(null, 0, -1)));
    int[] order = new int[0];

    State(@Nullable State parent, long tick, int[] regions) {
      this.parent = parent;
      this.tick = tick;
      this.regions = regions;
      stages = parent == null ? new int[regions.length] : parent.stages.clone();
      urgency = new int[regions.length];
    }
  }

  /** The next regions of the so many most urgent robots, of which this is the last one's. */
  private record Prescription(@Nullable Prescription rest, int count, int region) {}

  /**
   * One robot's part.
   *
   * @param instants for each slot of its bounds, a number that all robots know that instant by
   */
  public record Member(Tour tour, TimeBounds bounds, IntUnaryOperator instants) {}

  /** The team must be one that it {@link #suits}. */
  public Crowd(List<Member> members, SplittableRandom random) {
    tours = members.stream().map(Member::tour).toList();
    leaves = new long[tours.size()][];
    meetings = new int[tours.size()][];
    for (int robot = 0; robot < tours.size(); robot++) {
      readStops(robot, members.get(robot));
    }
    this.random = random;
    Graph graph = tours.get(0).robot.graph();
    stepTicks = tours.get(0).robot.terrain().longestMove();
    neighbours = new int[graph.size()][];
    Arrays.setAll(neighbours, region -> neighbours(graph, region));
    goals = new Distances[tours.size()];
  }

  private void readStops(int robot, Member member) {
    List<ZoneConstraint> stops = member.tour().stops;
    leaves[robot] = new long[stops.size() + 1];
    meetings[robot] = new int[stops.size() + 1];
    IntHashSet seen = IntHashSet.from(0);
    for (int stage = 0; stage < stops.size(); stage++) {
      ZoneConstraint stop = stops.get(stage);
      leaves[robot][stage] = member.bounds().earliest(stop.to());
      int instant = member.instants().applyAsInt(stop.from().slot());
      if (seen.add(instant)) {
        meetings[robot][stage] = instant;
        attendance.addTo(instant, 1);
      }
    }
    leaves[robot][stops.size()] = Window.NEVER;
  }

  /** Whether all share one map and the plain collision rule, and every move and wait is as long. */
  public static boolean suits(Instance instance) {
    Robot first = instance.robots().get(0);
    Graph graph = first.graph();
    return instance.avoidsCollisions()
        && !instance.reservesRegions()
        && !instance.hasExclusiveRegions()
        && graph.durations().size() == 1
        && instance.robots().stream().allMatch(robot -> robot.graph().equals(graph))
        && first.terrain().usable().stream().allMatch(region -> graph.move(region, region) >= 0);
  }

  private static int[] neighbours(Graph graph, int region) {
    int[] all = new int[graph.firstMove(region + 1) - graph.firstMove(region)];
    Arrays.setAll(all, i -> graph.target(graph.firstMove(region) + i));
    return Arrays.stream(all).filter(other -> other != region).toArray();
  }

  /** Each robot's moves, no two of which collide; or none at all, if it found no way. */
  public List<Guide> search(Runnable poll) {
    int[] starts = tours.stream().mapToInt(tour -> tour.robot.starts().nextSetBit(0)).toArray();
    if (Arrays.stream(starts).distinct().count() < starts.length) {
      return List.of();
    }
    long most = Math.min(MOST_WORK, MOST_STEPS * starts.length);
    Pibt pibt = new Pibt(neighbours, this::way, random);
    State first = advanced(new State(null, 0, starts));
    Deque<State> stack = new ArrayDeque<>(List.of(first));
    LongObjectHashMap<State> known = new LongObjectHashMap<>();
    for (long work = 0; !stack.isEmpty() && work < most; work += starts.length) {
      for (long i = work / ROBOT_STEPS_PER_POLL;
          i < (work + starts.length) / ROBOT_STEPS_PER_POLL;
          i++) {
        poll.run();
      }
      State state = stack.element();
      if (isFinal(state)) {
        return guides(state);
      }
      Prescription prescribed = state.untried.poll();
      if (prescribed == null) {
        stack.pop();
        continue;
      }
      int[] next = prescribe(state, prescribed);
      if (pibt.step(state.regions, next, state.order)) {
        State child = advanced(new State(state, state.tick + stepTicks, next));
        long key = key(child);
        State twin = known.get(key);
        known.put(key, twin == null ? child : twin);
        stack.push(twin == null ? child : random.nextInt(RESTARTS) == 0 ? first : twin);
      }
    }
    return List.of();
  }

  private long way(int robot, int region) {
    Terrain terrain = tours.get(robot).robot.terrain();
    return terrain.isUsable(region) ? goals[robot].at(region) : Window.NEVER;
  }

  private Distances goal(State state, int robot) {
    Tour tour = tours.get(robot);
    int stage = state.stages[robot];
    return tour.distancesTo(
        stage < tour.stops.size() ? tour.stops.get(stage).zone() : tour.rest, stage);
  }

  /** Counts the stops that are over, and puts the robots in order of urgency. */
  private State advanced(State state) {
    long[] keys = new long[tours.size()];
    boolean hasPassed = true;
    while (hasPassed) {
      hasPassed = passStops(state);
    }
    for (int robot = 0; robot < keys.length; robot++) {
      state.urgency[robot] = isAtGoal(state, robot) ? 0 : urgency(state, robot);
      keys[robot] = (long) -state.urgency[robot] << Integer.SIZE | robot;
    }
    Arrays.sort(keys);
    state.order = new int[keys.length];
    Arrays.setAll(state.order, i -> (int) keys[i]);
    return state;
  }

  /** At the start, those with the longest way come first. */
  private int urgency(State state, int robot) {
    if (state.parent != null) {
      return state.parent.urgency[robot] + 1;
    }
    long steps = goal(state, robot).at(state.regions[robot]) / stepTicks;
    return (int) Math.min(neighbours.length, steps);
  }

  /** Returns whether any robot is done with a stop. Those of a meeting are so together. */
  private boolean passStops(State state) {
    IntIntHashMap present = new IntIntHashMap();
    IntArrayList there = new IntArrayList();
    for (int robot = 0; robot < goals.length; robot++) {
      if (isAtGoal(state, robot)) {
        present.addTo(meetings[robot][state.stages[robot]], 1);
        there.add(robot);
      }
    }
    boolean any = false;
    for (int robot : there.toArray()) {
      int meeting = meetings[robot][state.stages[robot]];
      if (state.tick >= leaves(state, robot) && present.get(meeting) >= attendance.get(meeting)) {
        state.stages[robot]++;
        any = true;
      }
    }
    return any;
  }

  private boolean isAtGoal(State state, int robot) {
    return goal(state, robot).at(state.regions[robot]) == 0;
  }

  private long leaves(State state, int robot) {
    return leaves[robot][state.stages[robot]];
  }

  private boolean isFinal(State state) {
    for (int robot = 0; robot < goals.length; robot++) {
      if (!isAtGoal(state, robot) || leaves(state, robot) < Window.NEVER) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the next regions as far as they are prescribed, and queues the longer prescriptions.
   */
  private int[] prescribe(State state, Prescription prescribed) {
    Arrays.setAll(goals, robot -> goal(state, robot));
    if (prescribed.count() < goals.length) {
      int robot = state.order[prescribed.count()];
      int here = state.regions[robot];
      int[] near = neighbours[here];
      for (int i = 0, shift = random.nextInt(near.length + 1); i <= near.length; i++) {
        int option = (i + shift) % (near.length + 1);
        int region = option < near.length ? near[option] : here;
        if (way(robot, region) < Window.NEVER) {
          state.untried.add(new Prescription(prescribed, prescribed.count() + 1, region));
        }
      }
    }
    int[] next = new int[goals.length];
    Arrays.fill(next, -1);
    for (Prescription one = prescribed; one != null && one.count() > 0; one = one.rest()) {
      next[state.order[one.count() - 1]] = one.region();
    }
    return next;
  }

  /** Time tells states apart only while somebody waits for it. Two with one hash cost a state. */
  private long key(State state) {
    long hash = 0;
    for (int robot = 0; robot < goals.length; robot++) {
      long leaves = leaves(state, robot);
      long waited = leaves > state.tick && leaves < Window.NEVER ? state.tick : 0;
      hash =
          BitMixer.mix64(
              hash + ((long) state.stages[robot] << Integer.SIZE | state.regions[robot]));
      hash += waited;
    }
    return hash;
  }

  private List<Guide> guides(State last) {
    List<State> path = new ArrayList<>();
    for (State state = last; state != null; state = state.parent) {
      path.add(state);
    }
    Collections.reverse(path);
    List<Guide> guides = new ArrayList<>();
    for (int robot = 0; robot < goals.length; robot++) {
      List<Guide.Move> moves = new ArrayList<>();
      long entered = 0;
      for (int step = 1; step < path.size(); step++) {
        State from = path.get(step - 1);
        State to = path.get(step);
        if (from.regions[robot] != to.regions[robot]) {
          moves.add(
              new Guide.Move(
                  from.stages[robot], from.regions[robot], entered, to.regions[robot], to.tick));
          entered = to.tick;
        }
      }
      guides.add(Guide.of(moves));
    }
    return guides;
  }
}
