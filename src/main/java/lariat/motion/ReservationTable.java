package lariat.motion;

import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/** Who holds which place when. What recurs is written out turn by turn, up to a horizon. */
public final class ReservationTable {
  /** No loop is written out more often, however far the horizon is. */
  public static final int MOST_TURNS = 4000;

  private final Instance instance;
  private final long horizon;
  private final List<List<Reservation>> byRobot;
  private final List<Map<Zone, Timetable>> presences = new ArrayList<>();
  private final Overlaps overlaps;

  private @Nullable Timetable[] places = new Timetable[0];

  private final IntObjectHashMap<Timetable> listed = new IntObjectHashMap<>(0);

  /** Who is on a move between two shared regions, under {@code reserve}. */
  private final LongObjectHashMap<Timetable> lanes = new LongObjectHashMap<>(0);

  /** The places in which somebody has ever been booked to park. */
  private final BitSet parkings = new BitSet();

  private long lastChange;

  public ReservationTable(Instance instance, long horizon) {
    this.instance = instance;
    this.horizon = horizon;
    overlaps = new Overlaps(instance);
    byRobot = new ArrayList<>(Collections.nCopies(instance.robots().size(), List.of()));
    instance.robots().forEach(robot -> presences.add(new HashMap<>(0)));
  }

  /** The tick up to which what recurs is written out. */
  public long horizon() {
    return horizon;
  }

  /** Replaces a robot's reservations, which stand in order of time. Returns the old ones. */
  public List<Reservation> book(Robot robot, List<Reservation> own) {
    List<Reservation> old = byRobot.set(robot.index(), writtenOut(own));
    List<Reservation> now = of(robot);
    // Most changes leave the two ends of a route as they were.
    int common = Math.min(old.size(), now.size());
    int head = 0;
    while (head < common && old.get(head).isSameAs(now.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < common
        && old.get(old.size() - 1 - tail).isSameAs(now.get(now.size() - 1 - tail))) {
      tail++;
    }
    for (Reservation gone : old.subList(head, old.size() - tail)) {
      at(instance.place(robot, gone.region())).remove(gone);
      if (gone.takesLane()) {
        laneOf(robot, gone).remove(gone.onTheWay());
      }
      if (instance.hasExclusiveRegions()) {
        inLists(robot, gone, Timetable::remove);
      }
    }
    presences.get(robot.index()).clear();
    for (Reservation next : now.subList(head, now.size() - tail)) {
      lastChange = Math.max(lastChange, next.until() < Window.NEVER ? next.until() : next.from());
      int place = instance.place(robot, next.region());
      if (place >= 0) {
        created(place).add(next);
        if (next.until() >= Window.NEVER) {
          parkings.set(place);
        }
      }
      if (next.takesLane()) {
        laneOf(robot, next).add(next.onTheWay());
      }
      if (instance.hasExclusiveRegions()) {
        inLists(robot, next, Timetable::add);
      }
    }
    return old;
  }

  /** A visit closes the regions that share a list with its own, but it is no arrival there. */
  private void inLists(Robot robot, Reservation visit, BiConsumer<Timetable, Reservation> change) {
    Reservation copy =
        new Reservation(
            visit.owner(),
            visit.region(),
            visit.from(),
            visit.until(),
            visit.period(),
            -1,
            visit.approach());
    for (int number : overlaps.sharingAList(robot, visit.region())) {
      change.accept(created(number), copy);
    }
  }

  private Timetable laneOf(Robot robot, Reservation visit) {
    long lane = lane(visit.origin(), instance.regionId(robot, visit.region()));
    if (!lanes.containsKey(lane)) {
      lanes.put(lane, new Timetable());
    }
    return lanes.get(lane);
  }

  private static long lane(int from, int to) {
    return (long) from << Integer.SIZE | to;
  }

  /** Who is on the move opposite to one between two shared regions. */
  Timetable oncoming(Robot robot, int from, int to) {
    return lanes.isEmpty()
        ? Timetable.FREE
        : lanes.getOrDefault(
            lane(instance.regionId(robot, to), instance.regionId(robot, from)), Timetable.FREE);
  }

  /** The same for the move by which a visit begins. */
  Timetable oncoming(Robot robot, Reservation visit) {
    return visit.takesLane()
        ? lanes.getOrDefault(
            lane(instance.regionId(robot, visit.region()), visit.origin()), Timetable.FREE)
        : Timetable.FREE;
  }

  boolean reservesRegions() {
    return instance.reservesRegions();
  }

  private Timetable created(int number) {
    if (number >= places.length) {
      places = Arrays.copyOf(places, 2 * number + 1);
    }
    if (number >= 0 && places[number] == null) {
      places[number] = new Timetable();
    } else if (number < 0 && !listed.containsKey(number)) {
      listed.put(number, new Timetable());
    }
    return at(number);
  }

  /** A robot's reservations, with their turns written out. */
  public List<Reservation> of(Robot robot) {
    return byRobot.get(robot.index());
  }

  /** Who holds a robot's region, or one that shares a list with it. */
  public Timetable at(Robot robot, int region) {
    return at(overlaps.number(robot, region));
  }

  /** Whether a robot that held this would collide with another, in any turn of any loop. */
  public boolean collides(Reservation own) {
    Robot robot = instance.robots().get(own.owner());
    int place = instance.place(robot, own.region());
    if (meets(own, at(robot, own.region()))
        || (own.takesLane() && meets(own.onTheWay(), oncoming(robot, own)))) {
      return true;
    }
    Timetable behind = at(place < 0 ? -1 : own.origin());
    for (int i = 0; i < behind.size(); i++) {
      Reservation other = behind.get(i);
      if (other.origin() == place
          && other.owner() != own.owner()
          && arrival(own).overlaps(arrival(other))) {
        return true;
      }
    }
    return false;
  }

  private static boolean meets(Reservation own, Timetable held) {
    for (int i = own.period() == 0 ? held.startedBy(own.until()) : held.size(); i-- > 0; ) {
      if (held.get(i).owner() != own.owner() && own.overlaps(held.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** When a robot is in a zone. */
  public Timetable presence(Robot robot, Zone zone) {
    return presences.get(robot.index()).computeIfAbsent(zone, key -> findPresence(robot, zone));
  }

  /** A tick after which nobody enters or leaves anything. */
  long lastChange() {
    return lastChange;
  }

  /**
   * The number of the timetable of each of a robot's regions; negative if it has no place. Must not
   * be changed.
   */
  int[] places(Robot robot) {
    return overlaps.numbers(robot);
  }

  /** The timetable of a number, which for a place is its own. */
  Timetable at(int number) {
    Timetable held =
        number < -1
            ? listed.get(number)
            : number >= 0 && number < places.length ? places[number] : null;
    return held == null ? Timetable.FREE : held;
  }

  /** When somebody parks in the timetable of a number, or {@link Window#NEVER}. */
  long heldForEverFrom(int number) {
    return number < 0 || parkings.get(number) ? at(number).heldForEverFrom() : Window.NEVER;
  }

  private static Reservation arrival(Reservation visit) {
    return visit.during(visit.from(), visit.from() + 1);
  }

  /** Adds the turns that are missing at the end of a list. */
  private List<Reservation> writtenOut(List<Reservation> own) {
    Reservation last = own.isEmpty() ? null : own.get(own.size() - 1);
    if (last == null || last.period() == 0) {
      return own;
    }
    int earlier = own.size() - 1;
    while (earlier > 0
        && own.get(earlier - 1).arrival() > last.arrival() - last.period()
        && own.get(earlier - 1).period() > 0) {
      earlier--;
    }
    long end = Math.min(horizon, MOST_TURNS * Math.min(horizon / MOST_TURNS + 1, last.period()));
    List<Reservation> all = new ArrayList<>(own);
    for (; all.get(earlier).from() + last.period() <= end; earlier++) {
      Reservation again = all.get(earlier);
      all.add(again.during(again.from() + last.period(), again.until() + last.period()));
    }
    return all;
  }

  private Timetable findPresence(Robot robot, Zone zone) {
    Timetable presence = new Timetable();
    for (Reservation visit : of(robot)) {
      if (zone.contains(visit.region()) && visit.arrival() < visit.until()) {
        long from = visit.arrival();
        long until = visit.until();
        Reservation before = presence.size() == 0 ? null : presence.get(presence.size() - 1);
        if (before != null && before.until() >= from) {
          from = before.from();
          until = Math.max(until, before.until());
          presence.remove(before);
        }
        presence.add(new Reservation(robot.index(), visit.region(), from, until));
      }
    }
    return presence;
  }
}
