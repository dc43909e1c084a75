package lariat.bench.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import lariat.InputException;

/** Plants runs on a random site, and states a random mix of tasks that they meet. */
final class Missions {
  private static final int PLACES_PER_AGENT = 5;
  private static final int KINDS_IN_A_MIX = 4;
  private static final int TRIES = 8;

  private final Random random;
  private final Site site;
  private final boolean waits;
  private final List<Walk> walks;
  private final Brief brief;

  Missions(int agents, int side, Random random) {
    if (PLACES_PER_AGENT * agents > side * side) {
      throw new InputException("lariat: " + agents + " agents need a larger --size than " + side);
    }
    this.random = random;
    int kind = random.nextInt(6);
    site =
        switch (kind) {
          case 0, 1 -> new Floor(side, 1, random);
          case 2, 3 -> new Lanes(side, random);
          case 4 -> new Floor(side, 2, random);
          default -> new Roads(side * side, random);
        };
    waits = random.nextInt(8) > 0;
    // A patrol is planted as a run and its mirror image, which needs moves as long both ways.
    boolean patrols = waits && kind < 4 && random.nextBoolean();
    walks = new Planter(site, agents, waits, random).plant(patrols ? 30 + random.nextInt(70) : 0);
    brief = new Brief(site, random);
  }

  static void write(Draft draft, int agents, int side, Random random) {
    new Missions(agents, side, random).write(draft);
  }

  Site site() {
    return site;
  }

  /** The runs that meet the tasks. */
  List<Walk> walks() {
    return walks;
  }

  void write(Draft draft) {
    OwnTasks own = new OwnTasks(brief);
    List<Function<Walk, Optional<String>>> finite = mix(own.finite());
    List<List<String>> tasks = new ArrayList<>();
    for (Walk walk : walks) {
      List<String> stated = state(1 + random.nextInt(3), finite, kind -> kind.apply(walk));
      stated.addAll(state(walk.patrols() ? 2 : 0, own.recurring(), kind -> kind.apply(walk)));
      tasks.add(stated);
    }
    List<String> team =
        state(
            1 + random.nextInt(1 + walks.size() / 2),
            mix(new TeamTasks(brief, walks).kinds()),
            kind -> kind.apply(brief.pick(walks), brief.pick(walks)));
    if (waits) {
      site.write(draft);
    } else {
      site.writeMap(draft);
    }
    brief.writeLabels(draft);
    draft.line("collisions: %s", random.nextInt(8) > 0 ? "avoid" : "allow");
    for (Walk walk : walks) {
      draft.agent(walk.robot, site.name(walk.arrivals.get(0).place()));
      if (walk.slowness > 1) {
        draft.line("    speed: 1/%d", walk.slowness);
      }
      draft.line("    task: %s", list(tasks.get(walk.robot)));
    }
    draft.line("team: %s", list(team));
  }

  private <T> List<T> mix(List<T> kinds) {
    List<T> shuffled = new ArrayList<>(kinds);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, KINDS_IN_A_MIX);
  }

  private <T> List<String> state(int count, List<T> kinds, Function<T, Optional<String>> attempt) {
    List<String> formulas = new ArrayList<>();
    for (int tries = 0; tries < TRIES * count && formulas.size() < count; tries++) {
      attempt
          .apply(brief.pick(kinds))
          .filter(task -> !formulas.contains(task))
          .ifPresent(formulas::add);
    }
    return formulas;
  }

  private static String list(List<String> formulas) {
    return formulas.stream()
        .map(task -> "'" + task + "'")
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
