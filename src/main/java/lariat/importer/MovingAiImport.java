package lariat.importer;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import lariat.io.MapReader;
import lariat.io.Names;
import lariat.io.SourceText;
import lariat.mitl.Formula;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.Grid;
import lariat.model.Problem;
import lariat.model.Wts;
import org.jspecify.annotations.Nullable;

/**
 * Reads a MovingAI scenario as multi-agent path finding: four directions, unit steps, no
 * collisions.
 */
public final class MovingAiImport {
  private static final int DEFAULT_AGENTS = 10;

  private MovingAiImport() {}

  /** Reads the first rows. Without a map, the one that they name is looked for in the folder. */
  public static Imported read(
      SourceText scenario, @Nullable SourceText map, Path folder, OptionalInt count) {
    List<ScenarioRow> rows = ScenarioRow.read(scenario, count.orElse(DEFAULT_AGENTS));
    if (rows.size() < count.orElse(1)) {
      throw scenario.error(
          0, "the scenario has " + rows.size() + " agents, fewer than " + count.orElse(1));
    }
    Grid grid = MapReader.read(map != null ? map : SourceText.read(locate(rows.get(0), folder)));
    Map<Grid.Direction, Rational> steps = new EnumMap<>(Grid.Direction.class);
    for (Grid.Direction direction : Grid.Direction.values()) {
      steps.put(direction, Rational.ONE);
    }
    Graph graph = Graph.builder(grid, steps).build().withWait(Rational.ONE);
    List<Agent> agents = new ArrayList<>();
    BitSet starts = new BitSet();
    BitSet goals = new BitSet();
    int longest = 0;
    for (ScenarioRow row : rows) {
      if (!row.map().equals(rows.get(0).map())) {
        throw row.mapError("all agents must be on one map");
      }
      int start = claim(row, ScenarioRow.START, grid, starts);
      int goal = claim(row, ScenarioRow.GOAL, grid, goals);
      longest =
          Math.max(
              longest,
              distance(graph, start, goal)
                  .orElseThrow(
                      () ->
                          row.error(
                              ScenarioRow.GOAL, "no path leads from the start to this goal")));
      Wts wts =
          new Wts(graph, List.of(graph.name(start)), Map.of("goal", Set.of(graph.name(goal))));
      agents.add(new Agent("r" + (agents.size() + 1), wts, List.of()));
    }
    Problem problem =
        Problem.of(agents)
            .avoidingCollisions(Set.of())
            .withParameters(Map.of("T", Rational.of(2L * longest + agents.size())))
            .withTeamTasks(
                List.of(
                    Formula.eventually(Interval.ANY, new Formula.Atom(Formula.Atom.ALL, "goal"))));
    return new Imported(
        problem,
        List.of(
            "The first "
                + agents.size()
                + " agents of the MovingAI scenario "
                + scenario.name()
                + ".",
            "Agents step in four directions, so the scenario's 8-connected distances are not used.",
            "The longest of their shortest paths takes " + longest + "; no makespan is less."),
        Map.of(
            "r1",
            "task: F[0,T] goal",
            Problem.TEAM,
            "For the least makespan, use this line instead, and solve with --minimize T:\nteam: F[0,T] all.goal"));
  }

  private static int claim(ScenarioRow row, int column, Grid grid, BitSet taken) {
    int region = row.region(column, grid);
    if (taken.get(region)) {
      throw row.error(column, "an earlier agent has this cell too, so the two would collide");
    }
    taken.set(region);
    return region;
  }

  /**
   * Only the last part of the name counts, since scenarios name folders of their authors' machines.
   */
  private static Path locate(ScenarioRow row, Path folder) {
    String name = row.map().replaceFirst(".*[/\\\\]", "");
    try {
      Path file = folder.resolve(name);
      if (Files.isRegularFile(file)) {
        return file;
      }
    } catch (InvalidPathException e) {
      throw row.mapError(
          Names.quote(name) + " cannot name a file here; name the .map file after the scenario");
    }
    throw row.mapError(
        "there is no map "
            + Names.quote(name)
            + " beside the scenario; name the .map file after the scenario");
  }

  private static OptionalInt distance(Graph graph, int start, int goal) {
    int[] steps = new int[graph.size()];
    Arrays.fill(steps, -1);
    steps[start] = 0;
    Deque<Integer> queue = new ArrayDeque<>(List.of(start));
    while (!queue.isEmpty() && steps[goal] < 0) {
      int region = queue.remove();
      for (int move = graph.firstMove(region); move < graph.firstMove(region + 1); move++) {
        if (steps[graph.target(move)] < 0) {
          steps[graph.target(move)] = steps[region] + 1;
          queue.add(graph.target(move));
        }
      }
    }
    return steps[goal] < 0 ? OptionalInt.empty() : OptionalInt.of(steps[goal]);
  }
}
