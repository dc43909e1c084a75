package example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.instance.Robot;
import lariat.smt.Constraints;
import lariat.smt.Sum;
import lariat.smt.parts.EventClock;
import lariat.smt.parts.Loop;
import lariat.smt.parts.TimedMotion;

/** A robot's region at each position as a binary number, with the time of its last arrival. */
final class BinaryMotion implements TimedMotion {
  private final Constraints constraints;
  private final EventClock clock;
  private final Robot robot;
  private final List<Step> steps = new ArrayList<>();

  /** {@code at} has a literal for each region in reach, which says that the bits spell it. */
  private record Step(
      int[] bits, BitSet reachable, Map<Integer, Integer> at, int arrives, Sum lastArrival) {}

  BinaryMotion(Constraints constraints, EventClock clock, Robot robot) {
    this.constraints = constraints;
    this.clock = clock;
    this.robot = robot;
    addVariables(robot.starts(), Constraints.TRUE, Sum.ZERO);
  }

  @Override
  public void addStep() {
    int step = steps.size();
    Step before = steps.get(step - 1);
    int arrives = constraints.bool(robot.name(), "arrives", step);
    Sum last = constraints.real(robot.name(), "last arrival", step);
    addVariables(robot.terrain().withinOneMove(before.reachable()), arrives, last);
    constraints.equalIf(arrives, last, clock.time(step));
    constraints.equalIf(-arrives, last, before.lastArrival());
    sameRegionIf(-arrives, step - 1, step);
    Sum elapsed = clock.time(step).minus(before.lastArrival());
    for (int region : regions(step - 1)) {
      int here = at(region, step - 1);
      int[] moves =
          Arrays.stream(robot.terrain().moves(region))
              .map(move -> ends(move, step, elapsed))
              .toArray();
      constraints.implies(here, -arrives, constraints.or(moves));
      // A robot that does not arrive is still on some move.
      Sum longest = duration(robot.terrain().slowestMove(region));
      constraints.implies(here, arrives, -constraints.atMost(longest, elapsed));
    }
  }

  @Override
  public void close(Loop loop) {
    for (int start : loop.starts()) {
      int closes = loop.startsAt(start);
      sameRegionIf(closes, start, loop.depth());
      Sum oneTurnLater = lastArrival(start).plus(clock.period());
      constraints.equalIf(closes, oneTurnLater, lastArrival(loop.depth()));
    }
  }

  @Override
  public Robot robot() {
    return robot;
  }

  @Override
  public int arrives(int step) {
    return steps.get(step).arrives();
  }

  @Override
  public Sum lastArrival(int step) {
    return steps.get(step).lastArrival();
  }

  @Override
  public int[] regions(int step) {
    return steps.get(step).reachable().stream().toArray();
  }

  @Override
  public int at(int region, int step) {
    return steps.get(step).at().getOrDefault(region, Constraints.FALSE);
  }

  @Override
  public int within(BitSet regions, int step) {
    return constraints.or(regions.stream().map(region -> at(region, step)).toArray());
  }

  private void addVariables(BitSet reachable, int arrives, Sum lastArrival) {
    int[] bits = new int[Integer.SIZE - Integer.numberOfLeadingZeros(robot.graph().size() - 1)];
    Arrays.setAll(bits, bit -> constraints.bool(robot.name(), "bit", bit, "at", steps.size()));
    Map<Integer, Integer> at = new HashMap<>();
    reachable.stream().forEach(region -> at.put(region, spell(bits, region)));
    constraints.clause(reachable.stream().map(at::get).toArray());
    steps.add(new Step(bits, reachable, at, arrives, lastArrival));
  }

  private int spell(int[] bits, int region) {
    int[] literals = new int[bits.length];
    Arrays.setAll(literals, bit -> (region >> bit & 1) == 1 ? bits[bit] : -bits[bit]);
    return constraints.and(literals);
  }

  private void sameRegionIf(int condition, int step, int otherStep) {
    int[] one = steps.get(step).bits();
    int[] other = steps.get(otherStep).bits();
    for (int bit = 0; bit < one.length; bit++) {
      constraints.implies(condition, -one[bit], other[bit]);
      constraints.implies(condition, one[bit], -other[bit]);
    }
  }

  /** The robot is at the move's target, exactly the move's duration after its last arrival. */
  private int ends(int move, int step, Sum elapsed) {
    return constraints.and(
        at(robot.graph().target(move), step),
        constraints.atMost(duration(move), elapsed),
        constraints.atMost(elapsed, duration(move)));
  }

  private Sum duration(int move) {
    return Sum.of(robot.terrain().exactTicksOfDuration(robot.graph().durationIndex(move)));
  }
}
