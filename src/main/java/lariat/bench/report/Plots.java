package lariat.bench.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lariat.bench.report.Chart.DataPoint;
import lariat.bench.rows.Column;
import lariat.bench.rows.Results;
import lariat.bench.rows.Row;
import lariat.bench.rows.Verdict;
import lariat.report.Markup;

/**
 * A campaign's plots by one measure of time. A run without an answer is drawn at the time limit.
 */
public final class Plots {
  /** The measures that are plotted. */
  public static final List<Column> TIMES = List.of(Column.WALL_SECONDS, Column.SOLVE_SECONDS);

  private static final double SHORTEST_SECONDS = 0.001;
  private static final Pattern FAMILY = Pattern.compile("(?:^|[/\\\\])([A-Za-z]+)[^/\\\\]*$");
  private static final String UNSOLVED = "not solved";

  private final Results results;
  private final Column time;
  private final String measure;
  private final List<String> solvers;
  private final double limit;
  private final Map<String, String> plots = new LinkedHashMap<>();

  private Plots(Results results, Column time) {
    this.results = results;
    this.time = time;
    measure = time == Column.WALL_SECONDS ? "wall" : "solve";
    solvers = results.solvers();
    limit =
        results.distinct(Column.TIMEOUT_SECONDS).stream()
            .mapToDouble(Double::parseDouble)
            .reduce(SHORTEST_SECONDS, Math::max);
  }

  /** Each plot as SVG, by a name that suits a file. */
  public static Map<String, String> of(Results results, Column time) {
    Plots drawn = new Plots(results, time);
    drawn.cactus();
    drawn.scatter("automata");
    drawn.scatter("tchecker");
    drawn.growth();
    return drawn.plots;
  }

  private double seconds(Row row) {
    return results.isSolved(row)
        ? Math.max(SHORTEST_SECONDS, row.number(time).orElse(BigDecimal.ZERO).doubleValue())
        : limit;
  }

  private Axis timeAxis(String whose) {
    var times = results.rows().stream().mapToDouble(this::seconds).summaryStatistics();
    return Axis.logarithmic(
        whose + measure + " time (s)",
        Math.min(limit, times.getMin()),
        Math.max(limit, times.getMax()));
  }

  private String hint(Row row) {
    return row.problem()
        + ", "
        + row.solver()
        + ": "
        + row.verdict()
        + row.number(time).map(seconds -> ", " + Markup.rounded(seconds) + " s").orElse("");
  }

  private void cactus() {
    Axis count =
        Axis.counting(
            "problems solved, of " + results.problems().size(), results.problems().size());
    Chart chart = new Chart("Problems solved within a time", count, timeAxis(""));
    chart.guide(0, limit, count.most(), limit);
    for (int style = 0; style < solvers.size(); style++) {
      List<DataPoint> marks = new ArrayList<>();
      results.medians(solvers.get(style), time).stream()
          .filter(results::isSolved)
          .sorted(Comparator.comparingDouble(this::seconds))
          .forEachOrdered(
              row -> marks.add(new DataPoint(marks.size() + 1, seconds(row), true, hint(row))));
      chart.line(style, marks);
      int posed = results.medians(solvers.get(style), time).size();
      String outOf = posed < results.problems().size() ? " of " + posed : "";
      chart.series(style, solvers.get(style) + " (" + marks.size() + outOf + ")", marks);
    }
    plots.put(measure + "-cactus", chart.svg());
  }

  private void scatter(String rival) {
    Optional<String> smt =
        solvers.stream()
            .filter(solver -> solver.startsWith("smt/"))
            .min(Comparator.comparing(solver -> !solver.equals("smt/auto")));
    if (smt.isEmpty() || !solvers.contains(rival)) {
      return;
    }
    List<List<DataPoint>> byVerdict =
        List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    int wins = 0;
    int losses = 0;
    for (Row own : results.medians(smt.get(), time)) {
      Row other = results.median(own.problem(), rival, time).orElse(null);
      if (other != null) {
        Row answer = results.isSolved(own) ? own : other;
        byVerdict
            .get(!results.isSolved(answer) ? 2 : answer.verdict() == Verdict.PLAN ? 0 : 1)
            .add(
                new DataPoint(
                    seconds(other),
                    seconds(own),
                    results.isSolved(own) && results.isSolved(other),
                    hint(own) + "; " + hint(other)));
        wins += seconds(own) < seconds(other) ? 1 : 0;
        losses += seconds(own) > seconds(other) ? 1 : 0;
      }
    }
    Axis axis = timeAxis(rival + ", ");
    Chart chart = new Chart("SMT against " + rival, axis, timeAxis(smt.get() + ", "));
    chart.guide(axis.least(), axis.least(), limit, limit);
    chart.guide(axis.least(), limit, limit, limit);
    chart.guide(limit, axis.least(), limit, limit);
    chart.series(0, "plan", byVerdict.get(0));
    chart.series(1, "infeasible", byVerdict.get(1));
    chart.marks(-1, byVerdict.get(2));
    chart.legend(-1, false, UNSOLVED + " by one or both");
    chart.caption(
        rival + " faster above the diagonal: " + losses + "; SMT faster below it: " + wins);
    plots.put(measure + "-scatter-" + rival, chart.svg());
  }

  /** One plot for each family that has several sizes of team, or failing that one for all. */
  private void growth() {
    Map<String, List<String>> families =
        results.problems().stream()
            .collect(Collectors.groupingBy(Plots::family, TreeMap::new, Collectors.toList()));
    families.values().removeIf(problems -> byAgents(problems).size() < 2);
    if (families.isEmpty()) {
      families.put("all", results.problems());
    }
    families.forEach((family, problems) -> growth(family, byAgents(problems)));
  }

  /** The letters that start the file's name. */
  private static String family(String problem) {
    Matcher name = FAMILY.matcher(problem);
    return name.find() ? name.group(1).toLowerCase(Locale.ROOT) : "other";
  }

  private SortedMap<Integer, List<String>> byAgents(List<String> problems) {
    SortedMap<Integer, List<String>> groups = new TreeMap<>();
    for (String problem : problems) {
      results.rows(problem).stream()
          .flatMap(row -> row.number(Column.AGENTS).stream())
          .filter(agents -> agents.signum() > 0)
          .findFirst()
          .ifPresent(
              agents ->
                  groups
                      .computeIfAbsent(agents.intValue(), first -> new ArrayList<>())
                      .add(problem));
    }
    return groups;
  }

  private void growth(String family, SortedMap<Integer, List<String>> groups) {
    if (groups.isEmpty()) {
      return;
    }
    Axis agents = Axis.logarithmic("agents", groups.firstKey(), groups.lastKey());
    Chart chart = new Chart("Growth with the team: " + family, agents, timeAxis(""));
    chart.guide(agents.least(), limit, agents.most(), limit);
    for (int style = 0; style < solvers.size(); style++) {
      String solver = solvers.get(style);
      List<DataPoint> marks = new ArrayList<>();
      groups.forEach(
          (count, problems) -> {
            List<Row> runs =
                problems.stream()
                    .flatMap(problem -> results.median(problem, solver, time).stream())
                    .sorted(Comparator.comparingDouble(this::seconds))
                    .toList();
            if (!runs.isEmpty()) {
              Row median = runs.get(runs.size() / 2);
              marks.add(
                  new DataPoint(count, seconds(median), results.isSolved(median), hint(median)));
            }
          });
      chart.line(style, marks);
      chart.series(style, solver, marks);
    }
    chart.legend(-1, false, UNSOLVED);
    plots.put(measure + "-growth-" + family, chart.svg());
  }
}
