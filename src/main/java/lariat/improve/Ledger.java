package lariat.improve;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.ArrayList;
import java.util.List;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.space.Atlas;

/** Who holds which place when, through all turns of the loops. */
final class Ledger {
  private final Instance instance;
  private final IntObjectHashMap<List<Tenancy>> places = new IntObjectHashMap<>();

  /**
   * From a tick until just before another, and again every period unless that is 0.
   *
   * @param next the place that the robot then arrives in
   */
  private record Tenancy(int robot, long from, long until, long period, int next) {
    /** The start of the first copy that is not over at a tick, or {@link Window#NEVER}. */
    long startAfter(long tick) {
      if (until > tick) {
        return from;
      }
      return period == 0 ? Window.NEVER : from + ((tick - until) / period + 1) * period;
    }

    boolean overlaps(Tenancy other) {
      if (period == 0 || other.period == 0) {
        return period == 0 ? other.startAfter(from) < until : startAfter(other.from) < other.until;
      }
      long modulus = Atlas.gcd(period, other.period);
      long offset = Math.floorMod(other.from - from, modulus);
      return offset < until - from || modulus - offset < other.until - other.from;
    }

    Tenancy lastTick() {
      return new Tenancy(robot, until - 1, until, period, next);
    }
  }

  Ledger(Instance instance) {
    this.instance = instance;
  }

  void enter(Course course) {
    for (int point = 0; point < course.last; point++) {
      int place = place(course, point);
      if (place >= 0) {
        if (!places.containsKey(place)) {
          places.put(place, new ArrayList<>());
        }
        places.get(place).add(tenancy(course, point));
      }
    }
  }

  void strike(Course course) {
    for (int point = 0; point < course.last; point++) {
      List<Tenancy> held = at(place(course, point));
      for (int i = held.size() - 1; i >= 0; i--) {
        if (held.get(i).robot() == course.robot.index()) {
          held.remove(i);
        }
      }
    }
  }

  /** Whether a course collides with those of the other robots. */
  boolean collides(Course course) {
    for (int point = course.last - 1; point >= 0 && !places.isEmpty(); point--) {
      int place = place(course, point);
      Tenancy own = tenancy(course, point);
      for (Tenancy other : at(place)) {
        if (other.robot() != own.robot() && own.overlaps(other)) {
          return true;
        }
      }
      if (swaps(place, own)) {
        return true;
      }
    }
    return false;
  }

  /** Whether another robot ends the opposite move at the tick at which this one arrives. */
  boolean swaps(Robot robot, int from, int to, long arrival) {
    return swaps(
        instance.place(robot, from),
        new Tenancy(robot.index(), arrival - 1, arrival, 0, instance.place(robot, to)));
  }

  /** When another robot is next in a region: by the given tick if one is there then. */
  long nextTaken(Robot robot, int region, long tick) {
    long first = Window.NEVER;
    for (Tenancy other : at(instance.place(robot, region))) {
      first = other.robot() == robot.index() ? first : Math.min(first, other.startAfter(tick));
    }
    return first;
  }

  /** When those that are in a region at a tick have left it. */
  long vacated(Robot robot, int region, long tick) {
    long last = tick;
    for (Tenancy other : at(instance.place(robot, region))) {
      long start = other.startAfter(tick);
      if (other.robot() != robot.index() && start <= tick) {
        last = Math.max(last, start + other.until() - other.from());
      }
    }
    return last;
  }

  private boolean swaps(int place, Tenancy own) {
    for (Tenancy other : at(place < 0 || own.next() == place ? -1 : own.next())) {
      if (other.next() == place
          && other.robot() != own.robot()
          && own.lastTick().overlaps(other.lastTick())) {
        return true;
      }
    }
    return false;
  }

  private Tenancy tenancy(Course course, int point) {
    boolean loops = point >= course.loop;
    return new Tenancy(
        course.robot.index(),
        course.tick(point),
        loops && course.rests() ? Window.NEVER : course.tick(point + 1),
        loops && !course.rests() ? course.period() : 0,
        place(course, point + 1));
  }

  private int place(Course course, int point) {
    return instance.place(course.robot, course.region(point));
  }

  private List<Tenancy> at(int place) {
    return place < 0 ? List.of() : places.getOrDefault(place, List.of());
  }
}
