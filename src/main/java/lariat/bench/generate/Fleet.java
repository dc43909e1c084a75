package lariat.bench.generate;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import lariat.InputException;

/** Robots on a site, with their planted runs. */
record Fleet(Site site, boolean waits, List<Walk> walks) {
  static final int KINDS_OF_SITE = 6;

  private static final int PLACES_PER_AGENT = 5;

  static void requireSpace(int agents, int side) {
    if (PLACES_PER_AGENT * agents > side * side) {
      throw new InputException("lariat: " + agents + " agents need a larger --size than " + side);
    }
  }

  static Site site(int kind, int side, Random random) {
    return switch (kind) {
      case 0, 1 -> new Floor(side, 1, random);
      case 2, 3 -> new Lanes(side, random);
      case 4 -> new Floor(side, 2, random);
      default -> new Roads(side * side, random);
    };
  }

  /** Writes the problem, given each robot's tasks and the team's. */
  void write(
      Draft draft, Brief brief, boolean avoids, List<List<String>> tasks, List<String> team) {
    if (waits) {
      site.write(draft);
    } else {
      site.writeMap(draft);
    }
    brief.writeLabels(draft);
    draft.line("collisions: %s", avoids ? "avoid" : "allow");
    for (Walk walk : walks) {
      draft.agent(walk.robot, site.name(walk.arrivals.get(0).place()));
      if (walk.slowness > 1) {
        draft.line("    speed: 1/%d", walk.slowness);
      }
      if (walk.capacity > 1) {
        draft.line("    capacity: %d", walk.capacity);
      }
      draft.line("    task: %s", list(tasks.get(walk.robot)));
    }
    draft.line("team: %s", list(team));
  }

  private static String list(List<String> formulas) {
    return formulas.stream()
        .map(task -> "'" + task + "'")
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
