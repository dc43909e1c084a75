package lariat.planner.routing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.model.Service;
import lariat.motion.Commitment;
import lariat.motion.Crowd;
import lariat.motion.Guide;
import lariat.motion.Obstacles;
import lariat.motion.Reservation;
import lariat.motion.ReservationTable;
import lariat.motion.Router;
import lariat.motion.Services;
import lariat.motion.TimeBounds;
import lariat.motion.Timepoint;
import lariat.motion.Tour;
import lariat.motion.ZoneConstraint;
import lariat.planner.demand.Exclusion;
import lariat.planner.demand.Reading;
import lariat.planner.schedule.Agenda;
import lariat.planner.schedule.Floors;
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

  private static final int LABELS_PER_CARE = 1000;
  private static final int LABELS_PER_CARE_IN_FLEET = 300;

  /** A small team can afford to look longer for each route. */
  private static final int SHARED_CARE = 128;

  /** A search without traffic is the last resort, but seldom needs long. */
  private static final int BLIND_CARE = 3;

  private static final int THOROUGH_CARE = 4;

  private final Instance instance;
  private final Agenda agenda;
  private final SplittableRandom random;
  private final Runnable poll;
  private final ReservationTable traffic;
  private final ReservationTable nobody;
  private final Exclusions exclusions;
  private final List<RobotAgenda> parts = new ArrayList<>();
  private final Partners partners;
  private final Partners closePartners;

  /** For each robot, the bounds on its instants before anybody has a route. */
  private final List<TimeBounds> widest = new ArrayList<>();

  private final Conflicts conflicts;
  private final @Nullable Commitment[] commitments;
  private final BitSet unrouted = new BitSet();
  private final Floors earliest;
  private final Floors latest;
  private final long limit;

  private int furthest;
  private long effort;
  private int care;
  private boolean isThorough;

  /** An earlier fleet is used up: its reservations stay until each robot adopts or is cleared. */
  Fleet(
      Instance instance,
      Agenda agenda,
      @Nullable Fleet earlier,
      SplittableRandom random,
      Runnable poll) {
    this.instance = instance;
    this.agenda = agenda;
    this.random = random;
    this.poll = poll;
    commitments = new Commitment[instance.robots().size()];
    unrouted.set(0, commitments.length);
    setCare(1);
    earliest = Floors.earliest(agenda.network());
    latest = Floors.latest(agenda.network());
    long last = 0;
    int legs = 0;
    for (Robot robot : instance.robots()) {
      poll.run();
      RobotAgenda part = new RobotAgenda(robot, agenda, latest);
      parts.add(part);
      widest.add(part.bounds(earliest, latest));
      legs = Math.max(legs, part.tour.legs(part.tour.stops.size()));
      for (ZoneConstraint stop : part.tour.stops) {
        long end = part.target(stop.isEndless() ? stop.from() : stop.to());
        last = Math.max(last, end + SPARE_MOVES * robot.terrain().longestMove());
      }
    }
    // Breaks cost travel, so they wait for a failure, unless loops come by again and again.
    if (agenda.targets().period() > 0 || earlier != null) {
      LayBys.addBreaks(instance, parts, poll);
    }
    partners = new Partners(agenda, parts, false);
    closePartners = new Partners(agenda, parts, true);
    conflicts = new Conflicts(commitments.length, legs, last);
    for (Exclusion rule : agenda.exclusions()) {
      last = Math.max(last, agenda.targets().at(rule.span().from()));
    }
    long period = agenda.targets().period();
    if (period > 0 && last / period > MOST_TURNS) {
      throw new GiveUpException("a loop would turn over " + MOST_TURNS + " times in the prefix");
    }
    limit = period == 0 ? TemporalNetwork.FAR / 2 : last + last / 2 + SPARE_TURNS * period;
    traffic =
        earlier != null
                && earlier.agenda.targets().period() == period
                && limit + period <= earlier.traffic.horizon()
            ? earlier.traffic
            : new ReservationTable(instance, limit + 2 * period);
    nobody = new ReservationTable(instance, 0);
    exclusions = new Exclusions(agenda, commitments.length, traffic, traffic.horizon());
  }

  RobotAgenda part(Robot robot) {
    return parts.get(robot.index());
  }

  ReservationTable traffic() {
    return traffic;
  }

  /** See {@link Partners}. */
  BitSet partners(Robot robot, boolean isClose) {
    return (isClose ? closePartners : partners).of(robot.index());
  }

  Conflicts conflicts() {
    return conflicts;
  }

  /** The labels expanded so far. */
  long effort() {
    return effort;
  }

  /** Sets how long searches look for a way round a conflict, from 1 up. */
  void setCare(int level) {
    care = level + SHARED_CARE / commitments.length;
    isThorough = level >= THOROUGH_CARE;
  }

  /** The stops that the last search reached. */
  int furthest() {
    return furthest;
  }

  @Nullable Commitment commitment(Robot robot) {
    return commitments[robot.index()];
  }

  /**
   * A loop that hurried through one turn would have to hurry through all, with no time to give way.
   */
  Tempo usualTempo(Robot robot) {
    return part(robot).tour.anchor < 0 ? Tempo.EAGER : Tempo.PUNCTUAL;
  }

  /** See {@link Crowd#search}. All robots must be lifted. */
  List<Guide> moveInLockstep() {
    List<Crowd.Member> members = new ArrayList<>();
    for (RobotAgenda part : parts) {
      members.add(new Crowd.Member(part.tour, part.bounds(earliest, latest), part::instant));
    }
    return new Crowd(members, random).search(poll);
  }

  /** See {@link RobotAgenda#slack}. */
  long slack(Robot robot) {
    return part(robot).slack(widest.get(robot.index()));
  }

  /**
   * Routes an unrouted robot round all reservations; returns whether it found a route.
   *
   * @param guide the moves to keep outside the stretch
   */
  boolean route(Robot robot, Tempo tempo, Guide guide, Conflicts.Stretch stretch) {
    return route(part(robot).tour, tempo, guide, stretch, false);
  }

  boolean routeAfresh(Robot robot, Tempo tempo) {
    return route(robot, tempo, Guide.NONE, Conflicts.Stretch.ALWAYS);
  }

  /** Routes an unrouted robot afresh, by way of its lay-bys. */
  boolean routeWithBreaks(Robot robot, Tempo tempo) {
    return route(part(robot).withBreaks, tempo, Guide.NONE, Conflicts.Stretch.ALWAYS, false);
  }

  /** Whether a robot would find a route if nobody else had one. */
  boolean hasWayAlone(Robot robot) {
    return blindRouter(part(robot)).search(widest.get(robot.index()), Guide.NONE, poll) != null;
  }

  /** In a fleet, a conflict that a short search does not avoid is mostly there to stay. */
  private int patience() {
    return care * (Reading.isFleet(instance) ? LABELS_PER_CARE_IN_FLEET : LABELS_PER_CARE);
  }

  private Router blindRouter(RobotAgenda part) {
    Obstacles none = new Obstacles(part.tour, nobody, Map.of());
    return new Router(part.tour, none, limit, BLIND_CARE * care * LABELS_PER_CARE, random)
        .thorough(true);
  }

  /** Routes an unrouted robot as if it were alone, for the others to give way to. */
  boolean routeBlindly(Robot robot, Tempo tempo) {
    return route(part(robot).tour, tempo, Guide.NONE, Conflicts.Stretch.ALWAYS, true);
  }

  private boolean route(
      Tour tour, Tempo tempo, Guide guide, Conflicts.Stretch stretch, boolean isBlind) {
    Robot robot = tour.robot;
    poll.run();
    List<Reservation> reserved = traffic.book(robot, List.of());
    RobotAgenda part = part(robot);
    Router router =
        isBlind
            ? blindRouter(part)
            : new Router(tour, obstacles(robot), limit, patience(), random).thorough(isThorough);
    Commitment found =
        router.search(
            bounds(part, tempo, stretch), guide.except(stretch.from(), stretch.until()), poll);
    furthest = router.furthest();
    effort += router.effort();
    if (found == null) {
      traffic.book(robot, reserved);
    } else {
      place(robot, found);
    }
    return found != null;
  }

  /** An unrouted robot's route from an earlier agenda with the same stops, if there is one. */
  @Nullable Commitment routeFrom(@Nullable Fleet earlier, Robot robot) {
    return earlier != null && part(robot).isLike(earlier.part(robot))
        ? earlier.commitment(robot)
        : null;
  }

  /** Gives it that route, if it still does. {@link #findOldConflicts} must follow. */
  boolean adopt(@Nullable Fleet earlier, Robot robot) {
    Commitment old = routeFrom(earlier, robot);
    Commitment same =
        old == null ? null : part(robot).tour.adopt(old, part(robot).bounds(earliest, latest));
    if (earlier == null || same == null) {
      traffic.book(robot, List.of());
      return false;
    }
    commit(robot, same);
    if (!traffic.equals(earlier.traffic)) {
      book(robot, same);
    }
    return true;
  }

  void place(Robot robot, Commitment commitment) {
    commit(robot, commitment);
    book(robot, commitment);
    findRivals(robot);
  }

  private void commit(Robot robot, Commitment commitment) {
    commitments[robot.index()] = commitment;
    unrouted.clear(robot.index());
    earliest.add(robot.index(), part(robot).instants(), commitment.earliest());
    latest.add(robot.index(), part(robot).instants(), commitment.latest());
  }

  private void book(Robot robot, Commitment commitment) {
    traffic.book(robot, commitment.route().reservations(instance, commitment.parkedFrom()));
  }

  /** Takes a robot's route away, and all that it holds. */
  void clear(Robot robot) {
    lift(robot, List.of());
  }

  /** Takes a robot's route away. It keeps its stops, at their targets. */
  void lift(Robot robot) {
    lift(robot, part(robot).stopsHeld(Window.NEVER, instance.reservesRegions()));
  }

  /** Takes a robot's route away. It keeps a {@link Trace#of trace}. */
  void lift(Robot robot, Conflicts.Stretch stretch, Trace trace, long parkingFrom) {
    lift(
        robot,
        trace.of(traffic.of(robot), part(robot), stretch, parkingFrom, instance.reservesRegions()));
  }

  private void lift(Robot robot, List<Reservation> kept) {
    commitments[robot.index()] = null;
    unrouted.set(robot.index());
    earliest.remove(robot.index(), part(robot).instants());
    latest.remove(robot.index(), part(robot).instants());
    conflicts.forget(robot.index());
    traffic.book(robot, kept);
  }

  /** The conflicts of a routed robot with others that are routed, in order of time. */
  List<Conflict> conflictsOf(Robot robot) {
    Obstacles obstacles = obstacles(robot);
    List<Conflict> found = new ArrayList<>();
    for (Reservation own : traffic.of(robot)) {
      for (Reservation other : obstacles.conflicts(own)) {
        if (!unrouted.get(other.owner())) {
          found.add(new Conflict(own, other));
        }
      }
    }
    return found;
  }

  /** Adopted routes are in no conflict that they had not, unless the times for it have changed. */
  void findOldConflicts(Fleet earlier) {
    for (Robot robot : instance.robots()) {
      if (commitment(robot) != null
          && (!traffic.equals(earlier.traffic)
              || earlier.conflicts.involves(robot.index())
              || exclusions.mayHaveChangedFor(robot, earlier.exclusions))) {
        findRivals(robot);
      }
    }
  }

  /** Looks afresh at those who share a zone: a conflict among three may be known for two only. */
  void recount() {
    List<Robot> sharers = instance.robots().stream().filter(exclusions::hasRoomForSeveral).toList();
    sharers.forEach(robot -> conflicts.forget(robot.index()));
    sharers.forEach(this::findRivals);
  }

  /** The orders, at the earliest ticks that all routes allow. Every robot must have its route. */
  Map<String, Service> services() {
    return Services.of(
        instance,
        call -> agenda.stop(call).robot(),
        call -> earliest.at(agenda.stop(call).from().instant()));
  }

  Obstacles obstacles(Robot robot) {
    return new Obstacles(part(robot).tour, traffic, exclusions.fullFor(robot));
  }

  private TimeBounds bounds(RobotAgenda part, Tempo tempo, Conflicts.Stretch stretch) {
    TimeBounds bounds = part.bounds(earliest, latest);
    unrouted.clear(part.robot.index());
    List<Timepoint> instants = part.instantsIn(stretch);
    for (Timepoint instant : tempo == Tempo.HASTY ? List.<Timepoint>of() : instants) {
      BitSet concerned = agenda.concernedBy(part.instant(instant.slot()));
      // Once many count on an earlier tick, no small group can go back to the schedule.
      if (tempo == Tempo.PUNCTUAL
          || concerned.intersects(unrouted)
          || Partners.areMany(concerned)) {
        bounds = bounds.delayed(instant, part.target(instant) - part.grain() + 1);
      }
    }
    unrouted.set(part.robot.index());
    return tempo == Tempo.IDLE && !instants.isEmpty()
        ? part.idling(instants.get(random.nextInt(instants.size())), bounds, random)
        : bounds;
  }

  private void findRivals(Robot robot) {
    for (Conflict conflict : conflictsOf(robot)) {
      conflicts.add(robot.index(), conflict.other().owner(), conflict.tick());
    }
  }
}
