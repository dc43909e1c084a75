package lariat.planner.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lariat.Lariat;
import lariat.instance.Instance;
import lariat.planner.demand.Allowances;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Reading;
import lariat.space.Atlas;
import org.junit.jupiter.api.Test;

class ChainsTest {
  /** It is 2 to the row, 4 along it, and 3 on from its end. */
  private static Optional<Separation> tooShort(int due) {
    String problem =
        """
        workspace:
          grid: '..........'
          wait: 1
          labels: {row: [[2, 0], [3, 0], [4, 0], [5, 0], [6, 0]], far: [[9, 0]]}
        agents:
          r: {start: [0, 0], task: 'G[2,2] row & G[%1$d,%1$d] far'}
        """
            .formatted(due);
    Reading reading =
        new Reading(
            Instance.of(Lariat.parseProblem(problem)), new Atlas(), new Allowances(), () -> {});
    List<Demand> stops = new ArrayList<>(reading.starts().demands());
    reading.tasks().forEach(task -> stops.addAll(task.branch().demands()));
    assertThat(stops).hasSize(3);
    return Chains.tooShort(stops, Proposal.none(reading).schedule().timing());
  }

  @Test
  void aZoneOnTheWayMustAlsoBeCrossed() {
    assertThat(tooShort(8).orElseThrow().options().get(0).get(0).least()).isEqualTo(9);
    assertThat(tooShort(9)).isEmpty();
  }
}
