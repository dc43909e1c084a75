package lariat.bench.report;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import lariat.bench.rows.Column;
import lariat.bench.rows.Results;
import lariat.bench.rows.Row;
import lariat.report.Markup;

/** A campaign as one HTML file that needs no other and runs no script. */
public final class Page {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Lariat benchmark</title>
      <style>
      body { font: 16px/1.45 Helvetica, Arial, sans-serif; color: #222; background: #fff; max-width: 1320px; margin: 2em auto; padding: 0 1em }
      h2 { margin: 1.6em 0 .2em }
      p, dt, small { color: #555 }
      dl { display: grid; grid-template-columns: max-content 1fr; gap: .2em 1.2em }
      dt { grid-column: 1 } dd { grid-column: 2; margin: 0; overflow-wrap: anywhere }
      .plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(400px, 100%), 1fr)); gap: 1em; align-items: start }
      svg { width: 100%; height: auto }
      .table { overflow-x: auto }
      table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums }
      th, td { padding: .3em .6em; border-bottom: 1px solid #ddd; text-align: right; vertical-align: top }
      thead th { border-bottom: 2px solid #555 }
      tr > :first-child { text-align: left } tbody th { font-weight: normal }
      small { display: block; font-size: 12px; font-weight: normal }
      .best { font-weight: bold; background: #e3f1fa } .unsolved { color: #666; font-style: italic }
      .wrong { font-weight: bold; color: #8a3000; background: #fde4d3 }
      </style>
      <h1>Lariat benchmark</h1>""";

  private final Results results;
  private final Markup html = new Markup().raw(HEAD);

  private Page(Results results) {
    this.results = results;
  }

  public static String of(Results results) {
    Page page = new Page(results);
    page.summary();
    page.plots(
        Column.WALL_SECONDS,
        "Wall time",
        "The whole process, start-up included. Dashed lines mark the time limit; hollow marks on them were not solved.");
    page.plots(
        Column.SOLVE_SECONDS,
        "Solve time",
        "From problem to answer, as each solver reports it. Times below a millisecond are drawn as one.");
    page.table();
    return page.html.raw("</html>").toString();
  }

  private void summary() {
    List<String> objections = results.objections();
    html.add(
        "<p>%d runs on %d problems. %s</p>",
        results.rows().size(),
        results.problems().size(),
        objections.isEmpty() ? "No verdict contradicts another or an expected one." : "");
    objections.forEach(objection -> html.add("<p class='wrong'>Wrong verdict: %s</p>", objection));
    html.raw("<dl>");
    results
        .solvers()
        .forEach(solver -> html.add("<dt>%s</dt><dd>%s</dd>", solver, results.tally(solver)));
    html.add(
        "<dt>Limits</dt><dd>%s s and %s MB a run</dd>",
        String.join(" or ", results.distinct(Column.TIMEOUT_SECONDS)),
        String.join(" or ", results.distinct(Column.MEMORY_MB)));
    html.raw("<dt>Machine</dt>");
    results.distinct(Column.MACHINE).forEach(machine -> html.add("<dd>%s</dd>", machine));
    html.raw("<dt>Command</dt>");
    results
        .distinct(Column.COMMAND)
        .forEach(command -> html.add("<dd><code>%s</code></dd>", command));
    html.raw("</dl>");
  }

  private void plots(Column time, String heading, String explanation) {
    html.add("<h2>%s</h2><p>%s</p><div class='plots'>", heading, explanation);
    Plots.of(results, time).values().forEach(html::raw);
    html.raw("</div>");
  }

  private void table() {
    List<String> solvers = results.solvers();
    html.raw(
        "<h2>Runs</h2><p>Verdict and wall time, the fastest in bold. Repeated runs show their median.</p>");
    html.raw("<div class='table'><table><thead><tr><th>Problem</th><th>Agents</th>");
    solvers.forEach(solver -> html.add("<th>%s</th>", solver));
    html.raw("</tr></thead><tbody>");
    for (String problem : results.problems()) {
      List<Optional<Row>> cells =
          solvers.stream()
              .map(solver -> results.median(problem, solver, Column.WALL_SECONDS))
              .toList();
      Optional<Row> best =
          cells.stream()
              .flatMap(Optional::stream)
              .filter(results::isSolved)
              .min(
                  Comparator.comparing(
                      row -> row.number(Column.WALL_SECONDS).orElse(BigDecimal.ZERO)));
      html.add(
          "<tr><th scope='row'>%s</th><td>%s</td>",
          problem, results.rows(problem).get(0).text(Column.AGENTS));
      for (Optional<Row> cell : cells) {
        cell.ifPresentOrElse(
            row -> cell(row, cell.equals(best)),
            () -> html.raw("<td class='unsolved'>not run</td>"));
      }
      html.raw("</tr>");
    }
    html.raw("</tbody></table></div>");
  }

  private void cell(Row row, boolean best) {
    Optional<String> objection = results.objection(row);
    StringJoiner details = new StringJoiner(" · ");
    row.number(Column.SOLVE_SECONDS)
        .filter(seconds -> row.verdict().isAnswer())
        .ifPresent(seconds -> details.add("solve\u00a0" + Markup.rounded(seconds) + "\u00a0s"));
    row.number(Column.PEAK_MB).ifPresent(peak -> details.add(peak + "\u00a0MB"));
    row.number(Column.DEPTH).ifPresent(depth -> details.add("depth\u00a0" + depth));
    row.number(Column.STATES).ifPresent(states -> details.add(states + "\u00a0states"));
    row.number(Column.PLAN_LENGTH).ifPresent(length -> details.add(length + "\u00a0visits"));
    if (!row.text(Column.TRAVEL).isEmpty()) {
      details.add("travel\u00a0" + row.text(Column.TRAVEL));
    }
    if (!row.text(Column.WINNER).isEmpty()
        && !row.text(Column.WINNER).equals(row.text(Column.ENCODING))) {
      details.add("by " + row.text(Column.WINNER));
    }
    html.add(
        "<td class='%s' title='%s'>%s%s%s<small>%s</small></td>",
        objection.isPresent() ? "wrong" : best ? "best" : results.isSolved(row) ? "" : "unsolved",
        objection.orElse(row.text(Column.NOTE)),
        objection.isPresent() ? "wrong: " : "",
        row.verdict(),
        row.number(Column.WALL_SECONDS)
            .filter(wall -> row.verdict().isAnswer())
            .map(wall -> ", " + Markup.rounded(wall) + "\u00a0s")
            .orElse(""),
        details);
  }
}
