package lariat.motion;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.space.Zone;

/** What is in one robot's way, region by region, for as long as the traffic does not change. */
public final class Obstacles {
  /** A loop starts within a turn of its target, or its conflicts are only found afterwards. */
  private static final int TURNS_SEEN = 4;

  private final Tour tour;
  private final Robot robot;
  private final int[] places;
  private final ReservationTable traffic;
  private final Map<Zone, Timetable> full;
  private final IntObjectHashMap<Timetable> merged = new IntObjectHashMap<>();
  private final IntObjectHashMap<Timetable> folded = new IntObjectHashMap<>();

  /** With, for each zone in which the robot counts, when others leave no room for it there. */
  public Obstacles(Tour tour, ReservationTable traffic, Map<Zone, Timetable> full) {
    this.tour = tour;
    this.traffic = traffic;
    robot = tour.robot;
    this.full = full;
    places = traffic.places(robot);
  }

  int place(int region) {
    return places[region];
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

  /** What others hold that is in conflict with a reservation. */
  public List<Reservation> conflicts(Reservation own) {
    Timetable here = at(own.region(), false);
    List<Reservation> others = new ArrayList<>(0);
    int index = here.startedBy(own.until() - 1);
    for (int left = index - here.endedBy(own.from()); left > 0; ) {
      Reservation other = here.get(--index);
      left -= other.until() > own.from() ? 1 : 0;
      if (other.until() > own.from() && other.owner() != robot.index()) {
        others.add(other);
      }
    }
    int oncoming = traffic.at(own.origin()).arriving(place(own.region()), own.from());
    if (oncoming >= 0 && oncoming != robot.index()) {
      others.add(new Reservation(oncoming, own.region(), own.from(), own.from() + 1));
    }
    return others;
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
    long first = tour.loopStart - period;
    for (int i = 0; i < plain.size(); i++) {
      Reservation held = plain.get(i);
      if (held.until() - held.from() >= period) {
        folding.add(held.during(-Window.NEVER, held.until()));
        continue;
      }
      long shift = Math.max(0, (held.from() - first) / period - TURNS_SEEN) * period;
      for (; held.until() - shift > first; shift += period) {
        folding.add(held.during(held.from() - shift, held.until() - shift));
      }
    }
    return folding;
  }
}
