package lariat.check;

import java.util.List;
import java.util.Optional;
import lariat.model.Plan;
import lariat.model.Problem;

/** Asks of any plan what {@code collisions: reserve} asks, as a fleet manager would. */
public final class Holds {
  private Holds() {}

  /**
   * The first breach if agents hold regions from the instant that they set out for them. Under
   * {@code allow} only the exclusive lists count. The plan must have a valid run for every agent.
   */
  public static Optional<Collision> firstConflict(Problem problem, Plan plan, Runnable poll) {
    Clock clock = Clock.of(plan);
    List<Track> tracks =
        problem.agents().stream()
            .map(agent -> new Track(agent, plan.run(agent.name()), clock))
            .toList();
    return Collisions.first(problem, tracks, clock, true, poll);
  }
}
