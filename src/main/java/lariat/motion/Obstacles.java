package lariat.motion;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import lariat.instance.Distances;
import lariat.instance.Robot;
import lariat.instance.Terrain;
import lariat.instance.Window;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/** What is in one robot's way, region by region, for as long as the traffic does not change. */
public final class Obstacles {
  /** Whether a robot holds a region from when it sets out for it. */
  final boolean reserves;

  private final Tour tour;
  private final Robot robot;
  private final int[] places;
  private final ReservationTable traffic;
  private final Map<Zone, Timetable> full;
  private final IntObjectHashMap<Timetable> merged = new IntObjectHashMap<>();

  /** The start of the turn before that of its loop, which most robots then have in common. */
  private final long firstTurn;

  /** With, for each zone in which the robot counts, when others leave no room for it there. */
  public Obstacles(Tour tour, ReservationTable traffic, Map<Zone, Timetable> full) {
    this.tour = tour;
    this.traffic = traffic;
    robot = tour.robot;
    this.full = full;
    firstTurn = tour.anchor < 0 ? 0 : Math.max(0, tour.loopStart / tour.period - 1) * tour.period;
    places = traffic.places(robot);
    reserves = traffic.reservesRegions();
  }

  int place(int region) {
    return places[region];
  }

  long lastChange() {
    return traffic.lastChange();
  }

  /** The distances to a label's next stop, round those who have parked by when it could pass. */
  @Nullable Distances wayRound(Label label) {
    Goal goal = label.goal;
    Terrain terrain = robot.terrain();
    BitSet open = terrain.usable();
    int all = open.cardinality();
    for (int region = open.nextSetBit(0); region >= 0; region = open.nextSetBit(region + 1)) {
      long parked = traffic.heldForEverFrom(place(region));
      long passes = label.time + Math.max(0, label.remaining - goal.distances.at(region));
      if (parked < Window.NEVER && (goal.state.isInLoop() || parked <= passes)) {
        open.clear(region);
      }
    }
    return open.cardinality() == all || !goal.zone.isSmall()
        ? null
        : Distances.of(terrain.distancesThrough(open, goal.zone.regions()));
  }

  /** A visit in the loop recurs, so it meets also whatever comes whole turns later. */
  Timetable at(int region, boolean inLoop) {
    return seen(full.isEmpty() ? traffic.at(place(region)) : withFullZones(region), inLoop);
  }

  /**
   * Who holds a region, so that the robot may not set out for it. A full zone only bars arrival.
   */
  Timetable holders(int region, boolean inLoop) {
    return full.isEmpty() ? at(region, inLoop) : seen(traffic.at(place(region)), inLoop);
  }

  /** Who comes the other way between two shared regions. */
  Timetable oncoming(int from, int to, boolean inLoop) {
    return seen(traffic.oncoming(robot, from, to), inLoop);
  }

  /** The conflicts of a move under {@code reserve}, besides those of the visit that it leads to. */
  int onTheWay(int from, int to, long departure, long arrival, boolean inLoop) {
    Timetable there = holders(to, inLoop);
    return there.endedBy(arrival)
        - there.endedBy(departure)
        + oncoming(from, to, inLoop).count(departure, arrival);
  }

  private Timetable seen(Timetable plain, boolean inLoop) {
    return inLoop ? plain.folded(firstTurn, tour.period) : plain;
  }

  /** What others hold that is in conflict with a reservation. */
  public List<Reservation> conflicts(Reservation own) {
    List<Reservation> others = new ArrayList<>(0);
    addOthers(at(own.region(), false), own.arrival(), own.until(), others);
    if (own.approach() > 0) {
      addOthers(holders(own.region(), false), own.from(), own.arrival(), others);
      addOthers(traffic.oncoming(robot, own), own.from(), own.arrival(), others);
      return others;
    }
    int oncoming = traffic.at(own.origin()).arriving(place(own.region()), own.from());
    if (oncoming >= 0 && oncoming != robot.index()) {
      others.add(new Reservation(oncoming, own.region(), own.from(), own.from() + 1));
    }
    return others;
  }

  private void addOthers(Timetable held, long from, long until, List<Reservation> others) {
    int index = held.startedBy(until - 1);
    for (int left = index - held.endedBy(from); left > 0; ) {
      Reservation other = held.get(--index);
      left -= other.until() > from ? 1 : 0;
      if (other.until() > from && other.owner() != robot.index()) {
        others.add(other);
      }
    }
  }

  private Timetable withFullZones(int region) {
    Timetable known = merged.get(region);
    if (known == null) {
      known = traffic.at(place(region));
      for (Map.Entry<Zone, Timetable> zone : full.entrySet()) {
        if (zone.getKey().contains(region)) {
          Timetable both = new Timetable();
          both.addAll(zone.getValue());
          both.addAll(known);
          known = both;
        }
      }
      merged.put(region, known);
    }
    return known;
  }
}
