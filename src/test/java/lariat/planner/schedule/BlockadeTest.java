package lariat.planner.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lariat.Lariat;
import lariat.engine.Options;
import lariat.engine.core.Budget;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.planner.demand.Allowances;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Reading;
import lariat.space.Atlas;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A visitor's way from the hall to a room leads through a door in which a guard must stand. */
class BlockadeTest {
  private static Instance corridor(String visitor, String guard) {
    return Instance.of(
        Lariat.parseProblem(
            """
            collisions: avoid
            workspace:
              wait: 1
              links: [[out, hall, 1], [hall, door, 3], [door, room, 3], [door, post, 1]]
              labels: {hall: hall, door: door, room: room}
            agents:
              visitor: {start: out, task: '%s'}
              guard: {start: post, task: '%s'}
            """
                .formatted(visitor, guard)));
  }

  /** The index of a robot's last stop in a region. */
  private static int lastStop(Agenda agenda, Robot robot, String region) {
    List<Itinerary.Stop> stops = agenda.itinerary(robot).stops();
    int index = stops.size() - 1;
    while (!stops.get(index).demand().zone().contains(robot.graph().find(region))) {
      index--;
    }
    return index;
  }

  private static Demand demand(Agenda agenda, Robot robot, int stop) {
    return agenda.itinerary(robot).stops().get(stop).demand();
  }

  /** Whether the trip to the room overlaps the guard's stay, in any turn. */
  private static boolean isBlocked(Agenda agenda, Robot visitor, Robot guard) {
    Timing targets = agenda.targets();
    int stop = lastStop(agenda, visitor, "room");
    long start = targets.at(demand(agenda, visitor, stop - 1).to());
    long end = targets.at(demand(agenda, visitor, stop).from());
    Demand stay = demand(agenda, guard, lastStop(agenda, guard, "door"));
    boolean overlaps = false;
    for (int turn = -5; turn <= 5; turn++) {
      long shift = turn * targets.period();
      overlaps |= targets.at(stay.from()) + shift < end && start < targets.at(stay.to()) + shift;
    }
    return overlaps;
  }

  @ParameterizedTest
  @CsvSource({
    "'F[0,3] (hall & F[0,40] room)', 'F[0,40] G[0,20] door'",
    "'F[0,60] (hall & F[0,9] room)', 'F[0,2] G[0,20] door'",
    "'F[0,60] (hall & F[0,9] room)', 'F[0,30] G door'",
    "'G F (hall & F[0,9] room)', 'G F G[0,40] door'"
  })
  void theTripIsPutBeforeOrAfterTheStay(String visiting, String guarding) {
    Instance instance = corridor(visiting, guarding);
    Robot visitor = instance.robots().get(0);
    Robot guard = instance.robots().get(1);
    Reading reading = new Reading(instance, new Atlas(), new Allowances(), () -> {});
    Separations separations = new Separations(reading, robot -> Pace.EXACT, 2);
    Options options = Options.defaults();
    try (ScheduleSolver z3 =
        new ScheduleSolver(separations, Proposal.none(reading), 2, options, Budget.of(options))) {
      Agenda first = z3.formula().agenda(z3.check(), Agenda.SHORTEST);
      assertThat(isBlocked(first, visitor, guard)).isTrue();
      int door = guard.graph().find("door");
      Trip trip = new Trip(visitor, lastStop(first, visitor, "room"), door);
      Trip stay = new Trip(guard, lastStop(first, guard, "door") + 1, door);
      assertThat(Blockade.of(first, stay, trip, false)).isEmpty();
      z3.formula().require(Blockade.of(first, trip, stay, false).orElseThrow());
      assertThat(isBlocked(z3.formula().agenda(z3.check(), Agenda.SHORTEST), visitor, guard))
          .isFalse();
    }
  }
}
