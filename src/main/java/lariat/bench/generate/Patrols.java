package lariat.bench.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lariat.InputException;

/** Agents that must not collide keep visiting their posts, and keep being at home all at once. */
final class Patrols {
  private static final int SLACK = 4;
  private static final int MOST_EXTRA_SLACK = 12;
  private static final int MOST_FLOORS = 20;

  /** One agent's cells, and the times from every cell to two of them. */
  @SuppressWarnings("ArrayRecordComponent") // Beats are never compared.
  record Beat(int start, int home, int post, long[] toHome, long[] toPost) {
    int firstTurn() {
      return (int) (toPost[start] + toHome[post]);
    }

    int roundTrip() {
      return (int) (2 * toHome[post]);
    }
  }

  private Patrols() {}

  /**
   * The period is the longest turn and some slack, with more only where the known plan needs it.
   */
  static void feasible(Draft draft, int agents, int side, Random random) {
    for (int floors = 0; floors < MOST_FLOORS; floors++) {
      Floor floor = floor(agents, side, random);
      List<Beat> beats = beats(floor, agents, random);
      int least =
          SLACK
              + beats.stream()
                  .mapToInt(beat -> Math.max(beat.firstTurn(), beat.roundTrip()))
                  .max()
                  .orElseThrow();
      for (int period = least; period <= least + MOST_EXTRA_SLACK; period++) {
        if (Rota.exists(floor, beats, period)) {
          write(draft, floor, beats, period);
          return;
        }
      }
    }
    throw crowded(agents, side);
  }

  /**
   * {@code G F[0,c] post} lets visits be c + 1 apart, and home must come between two of them. So
   * this bound is one too small for the agent with the longest round trip.
   */
  static void rushed(Draft draft, int agents, int side, Random random) {
    Floor floor = floor(agents, side, random);
    List<Beat> beats = beats(floor, agents, random);
    write(draft, floor, beats, beats.stream().mapToInt(Beat::roundTrip).max().orElseThrow() - 2);
  }

  private static Floor floor(int agents, int side, Random random) {
    if (4 * agents > side * side) {
      throw crowded(agents, side);
    }
    return new Floor(side, 1, random);
  }

  private static InputException crowded(int agents, int side) {
    return new InputException(
        "lariat: "
            + agents
            + " agents have no room to patrol a grid of side "
            + side
            + "; give a larger --size");
  }

  private static List<Beat> beats(Floor floor, int agents, Random random) {
    int[] cells = floor.draw(3 * agents, random);
    List<Beat> beats = new ArrayList<>();
    for (int i = 0; i < cells.length; i += 3) {
      beats.add(
          new Beat(
              cells[i],
              cells[i + 1],
              cells[i + 2],
              floor.network().timesTo(cells[i + 1]),
              floor.network().timesTo(cells[i + 2])));
    }
    return beats;
  }

  private static void write(Draft draft, Floor floor, List<Beat> beats, int bound) {
    floor.write(draft);
    draft.line("collisions: avoid");
    for (int agent = 0; agent < beats.size(); agent++) {
      Beat beat = beats.get(agent);
      draft.agent(agent, floor.name(beat.start));
      draft.line(
          "    labels: {home: [%s], post: [%s]}", floor.name(beat.home), floor.name(beat.post));
      draft.line("    task: G F[0,%d] post", bound);
    }
    draft.line("team: G F[0,%d] all.home", bound);
  }
}
