package lariat.planner.routing;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.space.Zone;

/** What is in one robot's way, region by region, for as long as the traffic does not change. */
final class Obstacles {
  /** A loop starts within a turn of its target, or its conflicts are only found afterwards. */
  private static final int TURNS_SEEN = 4;

  private final Instance instance;
  private final Tour tour;
  private final Robot robot;
  private final Traffic traffic;
  private final Map<Zone, Timetable> full;
  private final IntObjectHashMap<Timetable> merged = new IntObjectHashMap<>();
  private final IntObjectHashMap<Timetable> folded = new IntObjectHashMap<>();

  Obstacles(Instance instance, Tour tour, Traffic traffic, Exclusions exclusions) {
    this.instance = instance;
    this.tour = tour;
    this.traffic = traffic;
    robot = tour.robot;
    full = exclusions.fullFor(robot);
  }

  int place(int region) {
    return instance.place(robot, region);
  }

  long lastChange() {
    return traffic.lastChange();
  }

  /** A visit in the loop recurs, so it meets also whatever comes whole turns later. */
  Timetable at(int region, boolean inLoop) {
    if (!inLoop) {
      return full.isEmpty() ? traffic.at(place(region)) : withFullZones(region);
    }
    Timetable known = folded.get(region);
    if (known == null) {
      known = fold(at(region, false));
      folded.put(region, known);
    }
    return known;
  }

  /** The other robots that these bookings are in conflict with. */
  BitSet rivals(List<Booking> bookings) {
    BitSet rivals = new BitSet();
    for (Booking booking : bookings) {
      at(booking.region(), false).addOwners(booking.from(), booking.until(), rivals);
      int oncoming =
          booking.origin() < 0
              ? -1
              : at(booking.origin(), false).arriving(place(booking.region()), booking.from());
      if (oncoming >= 0) {
        rivals.set(oncoming);
      }
    }
    rivals.clear(robot.index());
    return rivals;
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

  private Timetable fold(Timetable plain) {
    Timetable folding = plain.size() == 0 ? plain : new Timetable();
    long period = tour.period;
    long first = tour.target(tour.stops.get(tour.anchor).from()) - period;
    for (int i = 0; i < plain.size(); i++) {
      Timetable.Hold hold = plain.hold(i);
      if (hold.until() - hold.from() >= period) {
        folding.add(new Timetable.Hold(-Window.NEVER, hold.until(), hold.owner(), -1));
        continue;
      }
      long shift = Math.max(0, (hold.from() - first) / period - TURNS_SEEN) * period;
      for (; hold.until() - shift > first; shift += period) {
        folding.add(
            new Timetable.Hold(
                hold.from() - shift, hold.until() - shift, hold.owner(), hold.origin()));
      }
    }
    return folding;
  }
}
