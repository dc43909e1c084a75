package lariat.planner.routing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.motion.Reservation;
import lariat.motion.ReservationTable;
import lariat.motion.Timetable;
import lariat.planner.demand.Branch;
import lariat.planner.demand.Exclusion;
import lariat.planner.schedule.Agenda;
import lariat.planner.schedule.Timing;
import lariat.space.Zone;

/** Turns the exclusions into intervals in which a zone is full, which a robot then avoids. */
final class Exclusions {
  private final Timing targets;
  private final ReservationTable traffic;
  private final long horizon;
  private final List<Map<Zone, List<Exclusion>>> rules = new ArrayList<>();

  /** Where an exclusion comes from, and when it is in force. */
  private record Terms(Branch branch, long from, long to) {}

  Exclusions(Agenda agenda, int robots, ReservationTable traffic, long horizon) {
    targets = agenda.targets();
    this.traffic = traffic;
    this.horizon = horizon;
    for (int robot = 0; robot < robots; robot++) {
      rules.add(new LinkedHashMap<>(0));
    }
    for (Exclusion rule : agenda.exclusions()) {
      for (Exclusion.Member member : rule.members()) {
        rules
            .get(member.robot().index())
            .computeIfAbsent(member.zone(), key -> new ArrayList<>())
            .add(rule);
      }
    }
  }

  /** For each zone in which a robot counts, when others leave no room for it. */
  Map<Zone, Timetable> fullFor(Robot robot) {
    Map<Zone, Timetable> full = new LinkedHashMap<>(0);
    for (Map.Entry<Zone, List<Exclusion>> entry : rules.get(robot.index()).entrySet()) {
      Timetable times = new Timetable();
      entry.getValue().forEach(rule -> addFull(rule, robot, times));
      if (times.size() > 0) {
        full.put(entry.getKey(), times);
      }
    }
    return full;
  }

  /** Whether a robot counts in a zone that takes more than one. */
  boolean hasRoomForSeveral(Robot robot) {
    return rulesOf(robot).stream().anyMatch(rule -> rule.capacity() > 1);
  }

  /** Whether a robot may break one of these, though it broke none of some earlier ones. */
  boolean mayHaveChangedFor(Robot robot, Exclusions earlier) {
    return hasRoomForSeveral(robot) || !terms(robot).equals(earlier.terms(robot));
  }

  private List<Terms> terms(Robot robot) {
    return rulesOf(robot).stream()
        .map(
            rule ->
                new Terms(
                    rule.branch(), targets.at(rule.span().from()), targets.at(rule.span().to())))
        .toList();
  }

  private List<Exclusion> rulesOf(Robot robot) {
    return rules.get(robot.index()).values().stream().flatMap(List::stream).toList();
  }

  private void addFull(Exclusion rule, Robot robot, Timetable times) {
    Timetable others = new Timetable();
    for (Exclusion.Member member : rule.members()) {
      if (!member.robot().equals(robot)) {
        others.addAll(traffic.presence(member.robot(), member.zone()));
      }
    }
    // The zone is full from some start until the next end that leaves too few.
    for (int i = 0; i < others.size(); i++) {
      Reservation visit = others.get(i);
      if (others.count(visit.from(), visit.from() + 1) >= rule.capacity()) {
        int end = others.endedBy(visit.from());
        while (others.end(end) < visit.until()
            && others.count(others.end(end), others.end(end) + 1) >= rule.capacity()) {
          end++;
        }
        addWhileInForce(rule, visit.during(visit.from(), others.end(end)), times);
      }
    }
  }

  private void addWhileInForce(Exclusion rule, Reservation full, Timetable times) {
    long from = full.from();
    long until = full.until();
    long start = targets.at(rule.span().from());
    long end = Math.min(Window.NEVER, targets.at(rule.span().to()) + 1);
    do {
      if (Math.max(from, start) < Math.min(until, end)) {
        times.add(full.during(Math.max(from, start), Math.min(until, end)));
      }
      start += targets.period();
      end += targets.period();
    } while (rule.span().recurs() && start < Math.min(until, horizon));
  }
}
