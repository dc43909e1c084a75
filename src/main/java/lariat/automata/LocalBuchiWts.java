package lariat.automata;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lariat.instance.Robot;
import org.jspecify.annotations.Nullable;

/**
 * Step 2: one agent's WTS times the automaton of its task. A state is a region, and the automaton's
 * configuration after it has read that region.
 */
final class LocalBuchiWts implements BuchiWts {
  private final Robot robot;
  private final TimedBuchiAutomaton automaton;
  private final GoalDistances goalDistances;
  private final LassoSearch search;
  private final StateTable configurations = new StateTable();
  private final StateTable states = new StateTable();
  private final IntArrayList regionOf = new IntArrayList();
  private final IntArrayList configurationOf = new IntArrayList();
  private final List<Location> locationOf = new ArrayList<>();
  private final List<int @Nullable []> successorsOf = new ArrayList<>();

  LocalBuchiWts(
      Robot robot, TimedBuchiAutomaton automaton, GoalDistances goalDistances, Runnable poll) {
    this.robot = robot;
    this.automaton = automaton;
    this.goalDistances = goalDistances;
    search = new LassoSearch(this, poll);
  }

  Robot robot() {
    return robot;
  }

  int size() {
    return states.size();
  }

  /** The search that tells which states can accept, and remembers it. */
  LassoSearch search() {
    return search;
  }

  int region(int state) {
    return regionOf.get(state);
  }

  long duration(int from, int to) {
    return robot.terrain().ticks(robot.graph().move(region(from), region(to)));
  }

  int[] initialStates() {
    IntArrayList initial = new IntArrayList();
    BitSet starts = robot.starts();
    for (int start = starts.nextSetBit(0); start >= 0; start = starts.nextSetBit(start + 1)) {
      arrive(TimedBuchiAutomaton.initialConfiguration(), 0, start, initial);
    }
    return initial.toArray();
  }

  /** The successors of a state, waits first. The array must not be changed. */
  int[] successors(int state) {
    int[] known = successorsOf.get(state);
    if (known == null) {
      long[] configuration = configurations.get(configurationOf.get(state));
      IntArrayList found = new IntArrayList();
      int here = region(state);
      int wait = robot.graph().move(here, here);
      if (wait >= 0) {
        arrive(configuration, robot.terrain().ticks(wait), here, found);
      }
      for (int move : robot.terrain().moves(here)) {
        if (move != wait) {
          arrive(configuration, robot.terrain().ticks(move), robot.graph().target(move), found);
        }
      }
      known = found.toArray();
      successorsOf.set(state, known);
    }
    return known;
  }

  @Override
  public int[] successors(int state, BitSet neglected) {
    return goalDistances.bestFirst(this, state, goals(state, neglected));
  }

  List<Goal> goals(int state, BitSet neglected) {
    return Goal.of(automaton, configurations.get(configurationOf.get(state)), neglected);
  }

  @Override
  public BitSet putOff(int state) {
    return locationOf.get(state).putOff();
  }

  /** A terrain has no dead ends, so with nothing owed any way on will do. */
  @Override
  public boolean isSettled(int state) {
    return locationOf.get(state).isSettled();
  }

  private void arrive(long[] configuration, long delay, int region, IntArrayList found) {
    goalDistances.put(robot.index(), region, region, 0);
    for (long[] next : automaton.step(configuration, delay, goalDistances.letter(automaton))) {
      if (goalDistances.canMeet(Goal.of(automaton, next, NO_SETS))) {
        int number = configurations.add(next);
        int state = states.add(new long[] {region, number});
        if (state == regionOf.size()) {
          regionOf.add(region);
          configurationOf.add(number);
          locationOf.add(automaton.location(next));
          successorsOf.add(null);
        }
        found.add(state);
      }
    }
  }
}
