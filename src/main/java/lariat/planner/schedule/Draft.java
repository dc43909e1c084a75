package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.planner.demand.Branch;
import lariat.planner.demand.Candidates;
import lariat.planner.demand.Claim;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Exclusion;
import lariat.planner.demand.Instants;
import lariat.planner.demand.Moment;
import lariat.planner.demand.Precedence;
import lariat.planner.demand.Reading;
import lariat.planner.demand.Resource;
import lariat.planner.demand.Task;
import org.jspecify.annotations.Nullable;

/**
 * A schedule in the making, at its earliest times. Every change can be undone. A step that returns
 * false leaves it in a state that must be undone.
 */
final class Draft {
  private final Separations separations;
  private final Instants instants;
  private final TemporalNetwork network;
  private final List<Task> tasks = new ArrayList<>();
  private final Set<Branch> taken = new LinkedHashSet<>();
  private final List<Line> lines = new ArrayList<>();
  private final List<Line> loops = new ArrayList<>();

  private final Holdings holdings;

  private final List<Change> changes = new ArrayList<>();

  /** Bounds that no task asks for, and that a new draft made from this one keeps. */
  private List<Precedence> floors = List.of();

  /** Known once the first loop is placed, which is after all parking. */
  private @Nullable ParkedRobots parked;

  private Room room = Room.FULL;
  private Room kept = Room.FULL;

  /** The instants of the task that is being inserted. */
  private final BitSet own = new BitSet();

  /** A state to come back to. */
  record Mark(int changes, TemporalNetwork.Mark network) {}

  /** One step, as it is kept for undoing and redoing. */
  sealed interface Change {}

  private record Ordered(Moment earlier, Moment later) implements Change {}

  private record Taken(Branch branch) implements Change {}

  private record Lined(Claim stay, int index, int position) implements Change {}

  private record Held(Claim claim) implements Change {}

  private record Placed(Task task) implements Change {}

  /** Some tasks with the choices and orders of a schedule; some robots without their room. */
  Draft(Separations separations, List<Task> placed, Schedule schedule, Set<Robot> hurried) {
    this.separations = separations;
    Reading reading = separations.reading();
    instants = reading.instants();
    Timing timing = schedule.timing();
    network = new TemporalNetwork(instants.count(), timing.period());
    holdings = new Holdings(instants, network);
    while (lines.size() < reading.instance().robots().size()) {
      lines.add(new Line(false));
      loops.add(new Line(true));
    }
    tasks.addAll(placed);
    Schedule part = schedule.of(reading.starts(), placed);
    part.taken().forEach(this::take);
    Map<Resource, List<Claim>> inOrder = part.claimsInOrder();
    for (List<Claim> claims : inOrder.values()) {
      claims.forEach(claim -> restore(claim, timing));
    }
    for (Separation separation : separations.keptBy(inOrder, timing)) {
      room = Collections.disjoint(separation.paced(), hurried) ? Room.FULL : Room.NONE;
      kept = room;
      for (List<Gap> gaps : separation.options()) {
        if (timing.leaves(gaps)) {
          leave(gaps);
        }
      }
    }
    changes.clear();
  }

  /** A new draft with all but some of its tasks. */
  Draft without(List<Task> ruined, Schedule schedule, Set<Robot> hurried) {
    List<Task> rest = new ArrayList<>(tasks);
    rest.removeAll(ruined);
    Draft smaller = new Draft(separations, rest, schedule, hurried);
    smaller.floors = floors;
    floors.forEach(floor -> smaller.network.order(floor.earlier(), floor.later()));
    return smaller;
  }

  /** Keeps some moments from coming earlier than they do now, once tasks are taken out. */
  void holdBack(List<Moment> moments) {
    floors =
        moments.stream()
            .map(moment -> new Precedence(Moment.ZERO.plus(timing().at(moment)), moment))
            .toList();
  }

  /** A new draft with the same tasks, none of which recurs, and a period. */
  Draft withPeriod(long period) {
    Schedule now = schedule();
    return new Draft(
        separations, tasks, new Schedule(now.taken(), now.timing().withPeriod(period)), Set.of());
  }

  /** No task at all. */
  static Draft empty(Separations separations) {
    return new Draft(
        separations, List.of(), Proposal.none(separations.reading()).schedule(), Set.of());
  }

  /** The tasks that are placed. Must not be changed. */
  List<Task> tasks() {
    return tasks;
  }

  /** The earliest times, good until the next change. */
  Timing timing() {
    return network.timing();
  }

  /** A copy of it as it is. Z3 is offered all options that it takes. */
  Schedule schedule() {
    network.makeRoomFor(instants.count());
    taken.forEach(Branch::offer);
    return new Schedule(new LinkedHashSet<>(taken), network.timing().withUnboundedAtZero());
  }

  /** The stays that a robot makes once. */
  Line line(int robot) {
    return lines.get(robot);
  }

  /** See {@link Estimate}. */
  long estimate(Candidates order, Robot robot, int haste) {
    return new Estimate(line(robot.index()), timing(), instants, haste)
        .of(order, robot, separations.reading().capacity(robot));
  }

  /** See {@link Holdings#crowding}. */
  long crowding(Claim claim, long within) {
    return holdings.crowding(claim, within);
  }

  /** The travel of all robots, along shortest paths. */
  long travel() {
    long travel = 0;
    for (int robot = 0; robot < lines.size(); robot++) {
      travel += lines.get(robot).travelWith(loops.get(robot));
    }
    return travel;
  }

  /** Begins a task, whose gaps must have some room now, and keep some once it is redone. */
  void begin(Room wanted, Room lasting) {
    kept = lasting.atMost(wanted);
    own.clear();
    room = wanted;
  }

  Mark mark() {
    return new Mark(changes.size(), network.mark());
  }

  void undo(Mark mark) {
    network.undo(mark.network());
    while (changes.size() > mark.changes()) {
      Change change = changes.remove(changes.size() - 1);
      if (change instanceof Taken took) {
        taken.remove(took.branch());
      } else if (change instanceof Lined lined) {
        lineOf(lined.stay()).remove(lined.position());
      } else if (change instanceof Held holding) {
        List<Claim> claims = holdings.beside(holding.claim());
        claims.remove(claims.size() - 1);
      } else if (change instanceof Placed) {
        tasks.remove(tasks.size() - 1);
      }
    }
  }

  List<Change> changesSince(Mark mark) {
    return new ArrayList<>(changes.subList(mark.changes(), changes.size()));
  }

  static boolean addsStay(List<Change> changes) {
    return changes.stream().anyMatch(Lined.class::isInstance);
  }

  /** Places a task by changes that were undone, with nothing changed since. */
  void redo(Task task, List<Change> undone) {
    for (Change change : undone) {
      if (change instanceof Ordered ordered) {
        network.order(ordered.earlier(), ordered.later());
      } else if (change instanceof Taken took) {
        taken.add(took.branch());
      } else if (change instanceof Lined lined) {
        lineOf(lined.stay()).add(lined.index(), lined.stay());
      } else if (change instanceof Held holding) {
        holdings.beside(holding.claim()).add(holding.claim());
      }
    }
    changes.addAll(undone);
    changes.add(new Placed(task));
    tasks.add(task);
  }

  /** The latest tick to which an instant has been pushed since, or 0. */
  long latestPushedSince(Mark mark) {
    return network.latestPushedSince(mark.network());
  }

  /** Takes a branch with its precedences. Its claims and choices are left to the caller. */
  boolean take(Branch branch) {
    taken.add(branch);
    changes.add(new Taken(branch));
    for (Precedence precedence : branch.precedences()) {
      own.set(Math.max(0, precedence.later().instant()));
      own.clear(0);
      boolean recurs = precedence.earlier().turns() != 0 || precedence.later().turns() != 0;
      if ((recurs && timing().period() == 0) || !order(precedence.earlier(), precedence.later())) {
        return false;
      }
    }
    return !branch.isImpossible();
  }

  boolean order(Moment earlier, Moment later) {
    network.makeRoomFor(instants.count());
    changes.add(new Ordered(earlier, later));
    return network.order(earlier, later);
  }

  /** Whether a claim takes a slot in a line. A start does, however wide its zone. */
  static boolean isLined(Claim claim) {
    Demand demand = claim.demand();
    return claim.resource().isRobot() && (demand.isStay() || demand.to().isSameAs(Moment.ZERO));
  }

  /** The slots in which the robot is free at some time between two ticks. */
  List<Line.Slot> slots(Claim stay, long from, long until) {
    return lineOf(stay).slots(stay, from, until, timing(), separations.reading());
  }

  /** Puts a stay into a slot, unless that pushes something beyond a tick. */
  boolean lineUp(Claim stay, int index, long ceiling) {
    network.setCeiling(ceiling);
    boolean fits = lineUp(stay, index);
    network.setCeiling(Long.MAX_VALUE);
    return fits;
  }

  /** Also keeps it apart from its robot's other demands. */
  private boolean lineUp(Claim stay, int index) {
    Line line = lineOf(stay);
    Barriers before = new Barriers();
    for (int i = 1; i <= line.before(index); i++) {
      Claim earlier = line.at(index - i);
      if (before.needsGap(stay, earlier) && !leave(separations.gaps(earlier, stay))) {
        return false;
      }
    }
    Barriers after = new Barriers();
    for (int i = 0; i < line.after(index); i++) {
      Claim later = line.at(index + i);
      if (after.needsGap(stay, later) && !leave(separations.gaps(stay, later))) {
        return false;
      }
    }
    if (stay.recurs()
        && line.size() > 0
        && !(goesRound(line.at(index - 1), stay) && goesRound(stay, line.at(index)))) {
      return false;
    }
    changes.add(new Lined(stay, index, line.add(index, stay)));
    if (stay.recurs()) {
      return hold(stay);
    }
    return keepApart(stay, holdings.beside(stay));
  }

  private boolean goesRound(Claim first, Claim second) {
    if (parked == null) {
      List<Demand> stays =
          lines.stream().flatMap(line -> line.stays().stream()).map(Claim::demand).toList();
      Reading reading = separations.reading();
      parked = new ParkedRobots(reading.instance(), reading.atlas(), stays);
    }
    return first.zone().meets(second.zone())
        || leave(List.of(parked.wayRound(first.demand(), second.demand())));
  }

  /** Adds a claim that needs no slot, on whichever side of each rival delays least. */
  boolean hold(Claim claim) {
    Exclusion rule = claim.resource().rule();
    if (rule != null && !taken.contains(rule.branch())) {
      return true;
    }
    if (claim.resource().isRobot()
        && !keepApart(claim, line(claim.demand().robot().index()).stays())) {
      return false;
    }
    List<Claim> others = holdings.beside(claim);
    if (!keepApart(claim, others)) {
      return false;
    }
    others.add(claim);
    changes.add(new Held(claim));
    return true;
  }

  private boolean keepApart(Claim claim, List<Claim> others) {
    Timing timing = timing();
    for (Claim rival : holdings.rivals(claim, others)) {
      List<List<Gap>> options = separations.between(rival, claim, timing).options();
      // A robot's loop had best begin after all that it does once, which is the first option.
      if (options.size() > 1 && !(claim.resource().isRobot() && rival.recurs() != claim.recurs())) {
        options.sort(Comparator.comparingLong(this::delay));
      }
      if (!leaveOneOf(options)) {
        return false;
      }
    }
    return true;
  }

  private boolean leaveOneOf(List<List<Gap>> options) {
    for (List<Gap> gaps : options) {
      Mark mark = mark();
      if (leave(gaps)) {
        return true;
      }
      undo(mark);
    }
    return false;
  }

  private long delay(List<Gap> gaps) {
    long delay = 0;
    for (Gap gap : gaps) {
      delay = Math.max(delay, network.earliest(gap.over()) - network.earliest(gap.before()));
    }
    return delay;
  }

  private boolean leave(List<Gap> gaps) {
    for (Gap gap : gaps) {

      // The trips within a task are as tight as it makes them, wherever it goes.
      boolean isOwn =
          own.get(Math.max(0, gap.after().instant()))
              && own.get(Math.max(0, gap.before().instant()));
      changes.add(new Ordered(kept.over(gap), gap.before()));
      if (gap.least() >= Window.NEVER
          || !network.order((isOwn ? kept : room).over(gap), gap.before())) {
        return false;
      }
    }
    return true;
  }

  /** Claims must come earliest first. */
  private void restore(Claim claim, Timing timing) {
    if (!isLined(claim) || claim.recurs()) {
      holdings.beside(claim).add(claim);
    }
    if (isLined(claim)) {
      lineOf(claim).addInOrder(claim, timing);
    }
  }

  private Line lineOf(Claim stay) {
    return (stay.recurs() ? loops : lines).get(stay.demand().robot().index());
  }
}
