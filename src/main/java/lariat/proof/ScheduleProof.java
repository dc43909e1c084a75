package lariat.proof;

import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lariat.engine.core.Budget;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.smt.Constraints;
import lariat.smt.Sum;
import lariat.smt.z3.Z3Constraints;
import lariat.smt.z3.Z3Solver;
import lariat.space.Atlas;
import lariat.space.Passages;
import lariat.space.Zone;

/**
 * Proves that there is no plan because what every plan must do fits in no order. It is the
 * necessary part of {@code leg}'s schedule. See {@code encodings/proofs.md}.
 */
public final class ScheduleProof {
  /** More pairs than this are left out, which only weakens the proof. */
  private static final int MOST_PAIRS = 30_000;

  private final Constraints constraints;
  private final Instance instance;
  private final Atlas atlas = new Atlas();
  private final Map<Robot, List<Presence>> byRobot = new HashMap<>();
  private final Map<Integer, List<Presence>> byPlace = new HashMap<>();
  private int pairs;

  private ScheduleProof(Constraints constraints, Instance instance) {
    this.constraints = constraints;
    this.instance = instance;
  }

  /** The argument that the instance has no plan, if its schedule gives one. */
  public static Optional<String> of(Instance instance, Budget budget) {
    if (!instance.fitsInLong()) {
      return Optional.empty();
    }
    try (Z3Constraints constraints = new Z3Constraints(budget, false);
        Z3Solver solver =
            new Z3Solver(
                constraints, Optional.empty(), Map.of("arith.solver", "2", "relevancy", "0"))) {
      new ScheduleProof(constraints, instance).write();
      return solver.check()
          ? Optional.empty()
          : Optional.of(
              "schedule: the visits that the tasks need fit in no order, however the robots go");
    }
  }

  private void write() {
    List<Presence> presences = Necessities.read(constraints, instance, atlas).presences;
    presences.forEach(this::separate);
    passages(presences).forEach(this::separate);
    for (Node conjunct : instance.teamTask().conjuncts()) {
      if (conjunct.isAlways()) {
        conjunct.right().conjuncts().forEach(this::exclude);
      }
    }
  }

  /** On its way to a zone, a robot arrives in each region that it cannot avoid. */
  private List<Presence> passages(List<Presence> presences) {
    List<Presence> goals = presences.stream().filter(goal -> goal.zone().isSmall()).toList();
    List<Presence> passages = new ArrayList<>();
    for (Passages.Passage passage :
        Passages.contested(
            instance,
            goals.stream()
                .map(goal -> new Passages.Destination(goal.robot(), goal.zone()))
                .toList(),
            constraints::poll)) {
      Presence goal = goals.get(passage.goal());
      Sum tick = constraints.integer("passage");
      constraints.implies(goal.literal(), constraints.atMost(Sum.ZERO, tick));
      constraints.implies(goal.literal(), constraints.atMost(tick, goal.entry()));
      passages.add(
          new Presence(
              goal.literal(), goal.robot(), passage.region(), tick, new Presence.End(tick, tick)));
    }
    return passages;
  }

  private void separate(Presence one) {
    Zone zone = one.zone();
    if (zone.size() == 0) {
      constraints.clause(-one.literal());
      return;
    }
    List<Presence> own = byRobot.computeIfAbsent(one.robot(), key -> new ArrayList<>());
    for (Presence other : own) {
      if (!zone.meets(other.zone()) && pairs++ < MOST_PAIRS) {
        constraints.clause(
            -one.literal(), -other.literal(), travels(one, other), travels(other, one));
      }
    }
    own.add(one);
    int place = zone.size() == 1 ? instance.place(one.robot(), zone.first()) : -1;
    if (place >= 0) {
      List<Presence> here = byPlace.computeIfAbsent(place, key -> new ArrayList<>());
      here.forEach(
          known -> takeTurns(one, zone.quickestExit(), known, known.zone().quickestExit()));
      here.add(one);
    }
  }

  /**
   * A rule that all but one of some robots are in their zones lets only one at a time be outside.
   */
  private void exclude(Node rule) {
    List<Node> sides = rule.operands();
    boolean allButOne =
        switch (rule.kind()) {
          case OR, AT_LEAST -> rule.threshold() == sides.size() - 1;
          case TRUE, FALSE, IN, STANDS_IN, IN_OR_TRAVELS, AND, UNTIL, RELEASE -> false;
        };
    List<Presence> earlier = new ArrayList<>();
    LongArrayList waysBack = new LongArrayList();
    for (Node side : allButOne ? sides : List.<Node>of()) {
      for (Presence one : side.kind() == Node.Kind.IN ? outside(side) : List.<Presence>of()) {
        long wayBack = one.zone().distanceTo(zone(side));
        for (int i = 0; i < earlier.size() && pairs < MOST_PAIRS; i++) {
          takeTurns(one, wayBack, earlier.get(i), waysBack.get(i));
        }
        earlier.add(one);
        waysBack.add(wayBack);
      }
    }
  }

  private List<Presence> outside(Node in) {
    Zone inside = zone(in);
    return byRobot.getOrDefault(instance.robots().get(in.robot()), List.of()).stream()
        .filter(presence -> !presence.zone().meets(inside))
        .toList();
  }

  private Zone zone(Node in) {
    return atlas.anywhere(instance.robots().get(in.robot())).sibling(in.regions());
  }

  /** Each takes at least so many ticks from its last arrival to make way. */
  private void takeTurns(Presence one, long oneLeaves, Presence other, long otherLeaves) {
    if (!one.robot().equals(other.robot()) && pairs++ < MOST_PAIRS) {
      constraints.clause(
          -one.literal(),
          -other.literal(),
          precedes(one, oneLeaves, 1, other),
          precedes(other, otherLeaves, 1, one));
    }
  }

  private int travels(Presence first, Presence second) {
    Zone from = first.zone();
    return precedes(first, from.distanceTo(second.zone()), from.leastGapTo(second.zone()), second);
  }

  /** The second begins so long after the first's last arrival, and so long after its end. */
  private int precedes(Presence first, long afterArrival, long afterEnd, Presence second) {
    Presence.End end = first.end();
    if (end == null || afterArrival >= Window.NEVER || afterEnd >= Window.NEVER) {
      return Constraints.FALSE;
    }
    long gap =
        atlas.betweenArrivals(
            first.robot(), first.zone(), second.robot(), second.zone(), afterArrival);
    int arrived = constraints.atMost(end.lastArrival().plus(gap), second.entry());
    if (end.tick().equals(end.lastArrival())) {
      return arrived;
    }
    int both = constraints.bool("before");
    constraints.implies(both, arrived);
    constraints.implies(both, constraints.atMost(end.tick().plus(afterEnd), second.entry()));
    return both;
  }
}
