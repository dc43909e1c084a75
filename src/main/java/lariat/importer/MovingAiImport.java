package lariat.importer;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import lariat.io.Names;
import lariat.io.SourceText;
import lariat.mitl.Formula;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.Problem;
import lariat.model.Wts;
import org.jspecify.annotations.Nullable;

/**
 * Reads a MovingAI scenario as multi-agent path finding: four directions, unit steps, no
 * collisions.
 */
public final class MovingAiImport {
  private static final int DEFAULT_AGENTS = 10;

  private final ScenarioMap map;
  private final List<Agent> agents = new ArrayList<>();
  private final Set<String> starts = new HashSet<>();
  private final Set<String> goals = new HashSet<>();
  private final List<String> skipped = new ArrayList<>();
  private final List<String> blocked = new ArrayList<>();
  private @Nullable Skip firstSkip;
  private int rowsRead;
  private int longest;

  private record Skip(ScenarioRow row, int column, String why) {}

  private MovingAiImport(ScenarioMap map) {
    this.map = map;
  }

  /** Reads the first rows. Without a map, the one that they name is looked for in the folder. */
  public static Imported read(
      SourceText scenario, @Nullable SourceText map, Path folder, OptionalInt count) {
    int rows = ScenarioRow.count(scenario);
    if (rows < count.orElse(1)) {
      throw scenario.error(
          0, "the scenario has " + rows + " agents, fewer than " + count.orElse(1));
    }
    ScenarioRow first = ScenarioRow.read(scenario).next();
    MovingAiImport reader =
        new MovingAiImport(
            new ScenarioMap(map != null ? map : SourceText.read(locate(first, folder))));
    Iterator<ScenarioRow> remaining = ScenarioRow.read(scenario);
    while (remaining.hasNext() && reader.agents.size() < count.orElse(DEFAULT_AGENTS)) {
      ScenarioRow row = remaining.next();
      if (!row.map().equals(first.map())) {
        throw row.mapError("all agents must be on one map");
      }
      reader.take(row);
    }
    Skip skip = reader.firstSkip;
    if (skip != null && reader.agents.size() < count.orElse(1)) {
      throw skip.row.error(
          skip.column,
          skip.why
              + "; without such rows the scenario has "
              + Header.counted(reader.agents.size(), "agent")
              + ", fewer than "
              + count.orElse(1));
    }
    return new Imported(
        reader.problem(),
        reader.header(scenario, rows, count.isPresent()),
        Map.of(
            "r1",
            "task: F[0,T] goal",
            Problem.TEAM,
            "For the least makespan, use this line instead, and solve with --minimize T:\nteam: F[0,T] all.goal"));
  }

  /** Adds a row's agent, unless it is on a blocked cell or could never share the map. */
  private void take(ScenarioRow row) {
    rowsRead++;
    String start = row.freeCell(ScenarioRow.START, map.passable());
    String goal = row.freeCell(ScenarioRow.GOAL, map.passable());
    if (start == null || goal == null) {
      int column = start == null ? ScenarioRow.START : ScenarioRow.GOAL;
      skip(new Skip(row, column, "the cell " + row.cellName(column) + " is blocked"), blocked);
      return;
    }
    if (starts.contains(start) || goals.contains(goal)) {
      int column = starts.contains(start) ? ScenarioRow.START : ScenarioRow.GOAL;
      skip(
          new Skip(row, column, "an earlier agent has this cell too, so the two would collide"),
          skipped);
      return;
    }
    starts.add(start);
    goals.add(goal);
    Graph graph = map.graphFor(start, goal);
    int steps =
        distance(graph, graph.find(start), graph.find(goal))
            .orElseThrow(
                () -> row.error(ScenarioRow.GOAL, "no path leads from the start to this goal"));
    longest = Math.max(longest, steps);
    Wts wts = new Wts(graph, List.of(start), Map.of("goal", Set.of(goal)));
    agents.add(new Agent("r" + (agents.size() + 1), wts, List.of()));
  }

  private void skip(Skip skip, List<String> rows) {
    rows.add(String.valueOf(rowsRead));
    firstSkip = firstSkip == null ? skip : firstSkip;
  }

  private static void warnOf(List<String> rows, String why, Header header) {
    if (!rows.isEmpty()) {
      header.warn(
          "Skipped "
              + Header.counted(rows.size(), "row")
              + " with "
              + why
              + (rows.size() == 1 ? ": row " : ": rows ")
              + Header.listed(rows)
              + ".");
    }
  }

  private Problem problem() {
    return Problem.of(agents)
        .avoidingCollisions(Set.of())
        .withParameters(Map.of("T", Rational.of(2L * longest + agents.size())))
        .withTeamTasks(
            List.of(Formula.eventually(Interval.ANY, new Formula.Atom(Formula.Atom.ALL, "goal"))));
  }

  private Header header(SourceText scenario, int rows, boolean counted) {
    Header header = new Header();
    header.note(
        "The first "
            + Header.counted(agents.size(), "agent")
            + " of the MovingAI scenario "
            + scenario.name()
            + ".");
    warnOf(blocked, "the start or the goal on a blocked cell", header);
    warnOf(
        skipped, "the start or the goal of an earlier agent, since the two would collide", header);
    if (rowsRead < rows && counted) {
      header.note("The scenario has " + rows + " rows.");
    } else if (rowsRead < rows) {
      header.warn(
          "Only " + rowsRead + " of the " + rows + " rows are read; --agents N takes more.");
    }
    header.note(
        "Agents step in four directions, so the scenario's 8-connected distances are not used.");
    map.describe(header);
    header.note("The longest of their shortest paths takes " + longest + "; no makespan is less.");
    return header;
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
    if (goal < 0) {
      return OptionalInt.empty();
    }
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
