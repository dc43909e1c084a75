package lariat.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import lariat.mitl.Rational;

/**
 * The team's run: a position at time 0 and one at each instant at which some agent arrives. A
 * travelling agent counts as being in the region that it left.
 */
public final class CollectiveRun {
  private CollectiveRun() {}

  /**
   * One position of the collective run.
   *
   * @param time when it is
   * @param regions where each agent is, in the plan's order
   */
  public record Position(Rational time, Map<String, String> regions) {
    public Position {
      regions = Collections.unmodifiableMap(new LinkedHashMap<>(regions));
    }
  }

  /** The endless, lazy stream of positions, for runs that start at 0 and whose times increase. */
  public static Stream<Position> of(Plan plan) {
    Map<String, String> regions = new LinkedHashMap<>();
    PriorityQueue<Arrival> coming = new PriorityQueue<>(Comparator.comparing(Arrival::time));
    plan.runs()
        .forEach(
            (agent, run) -> {
              regions.put(agent, run.visit(0).region());
              coming.add(new Arrival(agent, 0, run.visit(0)));
            });
    return Stream.iterate(
        advance(plan, coming, regions), previous -> advance(plan, coming, regions));
  }

  private static Position advance(
      Plan plan, PriorityQueue<Arrival> coming, Map<String, String> regions) {
    Rational now = coming.element().time();
    while (coming.element().time().equals(now)) {
      Arrival arrival = coming.remove();
      regions.put(arrival.agent(), arrival.visit().region());
      long next = arrival.position() + 1;
      coming.add(new Arrival(arrival.agent(), next, plan.run(arrival.agent()).visit(next)));
    }
    return new Position(now, regions);
  }

  private record Arrival(String agent, long position, Visit visit) {
    Rational time() {
      return visit.time();
    }
  }
}
