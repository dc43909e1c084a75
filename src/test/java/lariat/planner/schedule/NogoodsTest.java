package lariat.planner.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lariat.Lariat;
import lariat.engine.Options;
import lariat.engine.core.Budget;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.planner.demand.Allowances;
import lariat.planner.demand.Reading;
import lariat.planner.demand.Task;
import lariat.space.Atlas;
import org.junit.jupiter.api.Test;

/** A fleet's visitor goes from the hall to a room, through a door in which a guard must stand. */
class NogoodsTest {
  private Instance instance;
  private Separations separations;
  private Proposal proposal;

  private void propose(String wait, String visitor, String guard) {
    String bystanders =
        IntStream.range(0, 60)
            .mapToObj(i -> "  b" + i + ": {start: yard, task: ['F[0,90] lawn', 'F[50,99] yard']}\n")
            .collect(Collectors.joining());
    instance =
        Instance.of(
            Lariat.parseProblem(
                """
                collisions: avoid
                shared: [yard, lawn]
                workspace:
                  %s
                  links: [[out, hall, 1], [hall, door, 8], [door, room, 8], [door, post, 1],
                    [post, booth, 1], [yard, lawn, 1]]
                  labels: {hall: hall, door: door, room: room, gate: [door, post], yard: yard, lawn: lawn}
                agents:
                  visitor: {start: out, task: %s}
                  guard: {start: booth, task: '%s'}
                %s"""
                    .formatted(wait, visitor, guard, bystanders)));
    Reading reading = new Reading(instance, new Atlas(), new Allowances(), () -> {});
    separations = new Separations(reading, robot -> Pace.EXACT, 2);
    proposal = Proposal.byInsertion(separations, new SplittableRandom(0), false, () -> {});
  }

  private ScheduleSolver solver() {
    return new ScheduleSolver(
        separations, proposal, 2, Options.defaults(), Budget.of(Options.defaults()));
  }

  private static Agenda agenda(ScheduleSolver z3) {
    return z3.formula().agenda(z3.check(), Agenda.SHORTEST);
  }

  /** The trip of a robot to its first stop in a region, or so many stops later. */
  private Trip trip(Agenda agenda, int index, String region, int later) {
    Robot robot = instance.robots().get(index);
    int stop = 0;
    while (!agenda
        .itinerary(robot)
        .stops()
        .get(stop)
        .demand()
        .zone()
        .contains(robot.graph().find(region))) {
      stop++;
    }
    return new Trip(robot, stop + later, robot.graph().find("door"));
  }

  private List<Trip> clash(Agenda agenda) {
    return List.of(trip(agenda, 0, "room", 0), trip(agenda, 1, "door", 1));
  }

  private Separation remedy(String visitor) {
    propose("wait: 1", visitor, "F[0,3] G[0,60] door");
    try (ScheduleSolver z3 = solver()) {
      Agenda agenda = agenda(z3);
      ParkedRobots none = new ParkedRobots(instance, agenda.atlas(), List.of());
      return new Remedies(agenda, none, true, nogood -> true).of(clash(agenda), 2, new BitSet());
    }
  }

  @Test
  void aTightTripGetsMoreTimeBeforeItIsMoved() {
    Separation nogood = remedy("'F[0,3] (hall & F[0,16] room)'");
    assertThat(nogood.binds()).isFalse();
    assertThat(nogood.options().get(0).get(0).room()).isEqualTo(16 + 16 / 8 + 1);
  }

  @Test
  void aTripWithTimeToSpareIsMovedPastTheStay() {
    Separation nogood = remedy("'F[0,3] (hall & F[0,90] room)'");
    assertThat(nogood.binds()).isTrue();
    assertThat(nogood.options()).hasSize(2);
  }

  @Test
  void aFailureIsRememberedWhenItsRuleIsReadAgain() {
    propose("wait: 1", "['F[0,3] hall', 'G (hall -> F[0,90] room)']", "F[0,3] G[0,60] door");
    Nogoods nogoods = new Nogoods();
    try (ScheduleSolver z3 = solver()) {
      nogoods.teach(z3);
      Agenda agenda = agenda(z3);
      nogoods.learn(agenda, instance, List.of(clash(agenda)));
      assertThat(nogoods.relearn(agenda, instance)).isFalse();
    }
    Reading reading = separations.reading();
    List<Task> rules = proposal.pinned().stream().filter(reading::isRule).toList();
    proposal = proposal.reopen(rules, List.of(), Set.of(), reading);
    try (ScheduleSolver z3 = solver()) {
      nogoods.teach(z3);
      Agenda agenda = agenda(z3);
      assertThat(nogoods.relearn(agenda, instance)).isTrue();
      assertThat(nogoods.relearn(agenda, instance)).isFalse();
    }
  }

  @Test
  void aRobotThatCannotWaitParksInBothItsRegionsAfterOthersHaveBeenThere() {
    propose("", "'F[30,40] door'", "F[0,90] G gate");
    try (ScheduleSolver z3 = solver()) {
      Agenda agenda = agenda(z3);
      Trip parking = trip(agenda, 1, "door", 0);
      Itinerary.Stop stop = agenda.itinerary(parking.robot()).stops().get(parking.stop());
      assertThat(agenda.targets().at(stop.demand().from())).isGreaterThan(30);
    }
  }
}
