package lariat.planner.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/** Who has booked what. */
final class Traffic {
  private final Instance instance;
  private final List<List<Booking>> bookings;
  private final List<Map<Zone, Timetable>> presences = new ArrayList<>();
  private @Nullable Timetable[] places = new Timetable[0];
  private long lastChange;

  Traffic(Instance instance) {
    this.instance = instance;
    bookings = new ArrayList<>(Collections.nCopies(instance.robots().size(), List.of()));
    instance.robots().forEach(robot -> presences.add(new HashMap<>(0)));
  }

  /** Replaces a robot's bookings, which stand in order of time. */
  void book(Robot robot, List<Booking> own) {
    for (Booking old : bookings.get(robot.index())) {
      at(instance.place(robot, old.region())).remove(robot.index(), old.from());
    }
    bookings.set(robot.index(), own);
    presences.get(robot.index()).clear();
    for (Booking booking : own) {
      lastChange =
          Math.max(lastChange, booking.until() < Window.NEVER ? booking.until() : booking.from());
      int place = instance.place(robot, booking.region());
      if (place >= places.length) {
        places = Arrays.copyOf(places, 2 * place + 1);
      }
      if (place >= 0) {
        if (places[place] == null) {
          places[place] = new Timetable();
        }
        int origin = booking.origin() < 0 ? -1 : instance.place(robot, booking.origin());
        at(place).add(new Timetable.Hold(booking.from(), booking.until(), robot.index(), origin));
      }
    }
  }

  List<Booking> bookings(Robot robot) {
    return bookings.get(robot.index());
  }

  /** A tick after which nobody enters or leaves anything. */
  long lastChange() {
    return lastChange;
  }

  /** Who holds a place; nobody if it is -1. */
  Timetable at(int place) {
    Timetable held = place >= 0 && place < places.length ? places[place] : null;
    return held == null ? Timetable.FREE : held;
  }

  /** When a robot is in a zone. */
  Timetable presence(Robot robot, Zone zone) {
    return presences.get(robot.index()).computeIfAbsent(zone, key -> findPresence(robot, zone));
  }

  private Timetable findPresence(Robot robot, Zone zone) {
    Timetable presence = new Timetable();
    for (Booking booking : bookings(robot)) {
      if (zone.contains(booking.region())) {
        long from = booking.from();
        long until = booking.until();
        Timetable.Hold before = presence.size() == 0 ? null : presence.hold(presence.size() - 1);
        if (before != null && before.until() >= from) {
          from = before.from();
          until = Math.max(until, before.until());
          presence.remove(robot.index(), from);
        }
        presence.add(new Timetable.Hold(from, until, robot.index(), -1));
      }
    }
    return presence;
  }
}
