package lariat.planner.routing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.motion.Commitment;
import lariat.motion.Obstacles;
import lariat.motion.Reservation;
import lariat.motion.ReservationTable;
import lariat.motion.Router;
import lariat.motion.TimeBounds;
import lariat.motion.Timepoint;
import lariat.motion.ZoneConstraint;
import lariat.planner.demand.Exclusion;
import lariat.planner.schedule.Agenda;
import lariat.planner.schedule.TemporalNetwork;
import lariat.smt.GiveUpException;
import org.jspecify.annotations.Nullable;

/**
 * The routes found so far for one agenda, and their conflicts. The commitments of all routed robots
 * always leave the network a solution.
 */
final class Fleet {
  /** Turns, and longest moves, by which a route may end after one and a half times its target. */
  private static final int SPARE_TURNS = 2;

  private static final int SPARE_MOVES = 20;

  /** Loops are booked turn by turn, until everything else has begun. */
  private static final int MOST_TURNS = ReservationTable.MOST_TURNS / 2;

  private final Instance instance;
  private final Agenda agenda;
  private final SplittableRandom random;
  private final Runnable poll;
  private final ReservationTable traffic;
  private final Exclusions exclusions;
  private final List<RobotAgenda> parts = new ArrayList<>();
  private final List<BitSet> partners = new ArrayList<>();
  private final List<BitSet> rivals = new ArrayList<>();
  private final @Nullable Commitment[] commitments;
  private final BitSet unrouted = new BitSet();
  private final long[] earliest;
  private final long[] latest;
  private final long limit;
  private int conflicts;
  private int furthest;
  private long effort;

  /** When a robot tries to be at its stops. */
  enum Tempo {
    /** As early as it can, whatever that leaves to its partners. */
    HASTY,
    /** As early as its unrouted partners are likely to follow. */
    EAGER,
    /** No earlier than the schedule says. */
    PUNCTUAL,
    /** Later than it could at some stop. */
    IDLE
  }

  Fleet(Instance instance, Agenda agenda, SplittableRandom random, Runnable poll) {
    this.instance = instance;
    this.agenda = agenda;
    this.random = random;
    this.poll = poll;
    commitments = new Commitment[instance.robots().size()];
    unrouted.set(0, commitments.length);
    earliest = agenda.network().earliest();
    latest = agenda.network().latest();
    long last = 0;
    for (Robot robot : instance.robots()) {
      poll.run();
      RobotAgenda part = new RobotAgenda(robot, agenda);
      parts.add(part);
      rivals.add(new BitSet());
      partners.add(new BitSet());
      for (ZoneConstraint stop : part.tour.stops) {
        long end = part.target(stop.isEndless() ? stop.from() : stop.to());
        last = Math.max(last, end + SPARE_MOVES * robot.terrain().longestMove());
      }
    }
    parts.forEach(this::findPartners);
    for (Exclusion rule : agenda.exclusions()) {
      last = Math.max(last, agenda.targets().at(rule.span().from()));
    }
    long period = agenda.targets().period();
    if (period > 0 && last / period > MOST_TURNS) {
      throw new GiveUpException("a loop would turn over " + MOST_TURNS + " times in the prefix");
    }
    limit = period == 0 ? TemporalNetwork.FAR / 2 : last + last / 2 + SPARE_TURNS * period;
    long horizon = limit + 2 * period;
    traffic = new ReservationTable(instance, horizon);
    exclusions = new Exclusions(agenda, commitments.length, traffic, horizon);
  }

  RobotAgenda part(Robot robot) {
    return parts.get(robot.index());
  }

  ReservationTable traffic() {
    return traffic;
  }

  /** The robots whose commitments can bind this one, and itself. Must not be changed. */
  BitSet partners(Robot robot) {
    return partners.get(robot.index());
  }

  /** Those that its route is in conflict with. Must not be changed. */
  BitSet rivals(Robot robot) {
    return rivals.get(robot.index());
  }

  /** The number of pairs of rivals. */
  int conflicts() {
    return conflicts;
  }

  /** The labels expanded so far. */
  long effort() {
    return effort;
  }

  /** The stops that the last search reached. */
  int furthest() {
    return furthest;
  }

  @Nullable Commitment commitment(Robot robot) {
    return commitments[robot.index()];
  }

  /** The least time by which any of a robot's stops could come later than its target. */
  long slack(Robot robot) {
    RobotAgenda part = part(robot);
    TimeBounds bounds = part.bounds(earliest, latest);
    long slack = Window.NEVER;
    for (ZoneConstraint stop : part.tour.stops) {
      if (stop.from().slot() > 0 || stop.from().offset() > 0) {
        slack = Math.min(slack, bounds.latest(stop.from()) - bounds.earliest(stop.from()));
      }
    }
    return slack;
  }

  /** Routes an unrouted robot round all reservations; returns whether it found a route. */
  boolean route(Robot robot, Tempo tempo) {
    poll.run();
    List<Reservation> reserved = traffic.book(robot, List.of());
    RobotAgenda part = part(robot);
    Router router = new Router(part.tour, obstacles(robot), limit, random);
    Commitment found = router.search(bounds(part, tempo), poll);
    furthest = router.furthest();
    effort += router.effort();
    if (found == null) {
      traffic.book(robot, reserved);
    } else {
      place(robot, found);
    }
    return found != null;
  }

  void place(Robot robot, Commitment commitment) {
    commitments[robot.index()] = commitment;
    unrouted.clear(robot.index());
    traffic.book(robot, commitment.route().reservations(instance, commitment.parkedFrom()));
    findRivals(robot);
  }

  /** Takes a robot's route away. It keeps its stops at their targets, or only its start. */
  void lift(Robot robot, boolean keepsStops) {
    commitments[robot.index()] = null;
    unrouted.set(robot.index());
    forgetRivals(robot);
    RobotAgenda part = part(robot);
    List<Reservation> reserved = new ArrayList<>();
    for (ZoneConstraint stop : part.tour.stops) {
      long from = part.target(stop.from());
      if (stop.zone().size() == 1 && !stop.arrives() && (keepsStops || from == 0)) {
        long until = (keepsStops ? part.target(stop.to()) : 0) + stop.zone().quickestExit();
        reserved.add(
            new Reservation(
                robot.index(), stop.zone().first(), from, Math.min(Window.NEVER, until)));
      }
    }
    traffic.book(robot, reserved);
  }

  /** Looks at every route afresh: a conflict among three robots may be known for two only. */
  void recount() {
    instance.robots().forEach(this::forgetRivals);
    instance.robots().forEach(this::findRivals);
  }

  Obstacles obstacles(Robot robot) {
    return new Obstacles(part(robot).tour, traffic, exclusions.fullFor(robot));
  }

  private TimeBounds bounds(RobotAgenda part, Tempo tempo) {
    long[] lower = earliest.clone();
    long[] upper = latest.clone();
    BitSet bound = partners(part.robot);
    for (int other = bound.nextSetBit(0); other >= 0; other = bound.nextSetBit(other + 1)) {
      Commitment commitment = commitments[other];
      for (int slot = 1; commitment != null && slot < commitment.earliest().length; slot++) {
        int instant = parts.get(other).instant(slot);
        agenda.network().raise(lower, instant, commitment.earliest()[slot]);
        agenda.network().lower(upper, instant, commitment.latest()[slot]);
      }
    }
    TimeBounds bounds = part.bounds(lower, upper);
    unrouted.clear(part.robot.index());
    for (int slot = 1; slot < part.slots() && tempo != Tempo.HASTY; slot++) {
      if (tempo == Tempo.PUNCTUAL || agenda.concernedBy(part.instant(slot)).intersects(unrouted)) {
        Timepoint instant = new Timepoint(slot, 0);
        bounds = bounds.delayed(instant, part.target(instant) - part.grain() + 1);
      }
    }
    unrouted.set(part.robot.index());
    return tempo == Tempo.IDLE && part.slots() > 1 ? idling(part, bounds) : bounds;
  }

  private TimeBounds idling(RobotAgenda part, TimeBounds bounds) {
    Timepoint instant = new Timepoint(1 + random.nextInt(part.slots() - 1), 0);
    long soonest = bounds.earliest(instant);
    long most =
        Math.max(part.target(instant) - soonest, 0)
            + SPARE_MOVES / 2 * part.robot.terrain().longestMove();
    most = Math.min(most, bounds.latest(instant) - soonest);
    return bounds.delayed(instant, soonest + random.nextLong(most + 1));
  }

  /** Partners are joined by a chain of robots with demands at tied instants. */
  private void findPartners(RobotAgenda part) {
    BitSet own = partners(part.robot);
    BitSet joined = (BitSet) own.clone();
    joined.set(part.robot.index());
    for (int slot = 1; slot < part.slots(); slot++) {
      joined.or(agenda.concernedBy(part.instant(slot)));
    }
    if (!joined.equals(own)) {
      BitSet all = (BitSet) joined.clone();
      joined.stream().forEach(robot -> all.or(partners.get(robot)));
      all.stream().forEach(robot -> partners.set(robot, all));
    }
  }

  private void findRivals(Robot robot) {
    BitSet found = obstacles(robot).rivals(traffic.of(robot));
    found.andNot(unrouted);
    found.andNot(rivals(robot));
    conflicts += found.cardinality();
    rivals(robot).or(found);
    for (int other = found.nextSetBit(0); other >= 0; other = found.nextSetBit(other + 1)) {
      rivals.get(other).set(robot.index());
    }
  }

  private void forgetRivals(Robot robot) {
    BitSet own = rivals(robot);
    conflicts -= own.cardinality();
    for (int other = own.nextSetBit(0); other >= 0; other = own.nextSetBit(other + 1)) {
      rivals.get(other).clear(robot.index());
    }
    own.clear();
  }
}
