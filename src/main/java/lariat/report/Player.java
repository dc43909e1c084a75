package lariat.report;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import lariat.mitl.Rational;
import lariat.model.TimedRun;
import lariat.model.Visit;

/**
 * The page's controls, and the runs in the form that its script plays: whole ticks, so that times
 * stay exact.
 */
final class Player {
  private Player() {}

  static void write(Review review, Layout layout, Markup html) {
    Rational tick =
        review.valid.runs().values().stream()
            .flatMap(
                run ->
                    Arrays.stream(Runs.lasso(run))
                        .flatMap(position -> LongStream.of(position, position + 1))
                        .mapToObj(run::visit))
            .map(Visit::time)
            .reduce(review.horizon, Rational::gcd);
    BigInteger ticksPerUnit = tick.denominator();
    html.add(
            "<div id='player' data-ticks='%s' data-horizon='%s' data-now='%s'>",
            ticksPerUnit, review.horizon, review.now())
        .raw(
            """
            <button id='play' title='Space'>Play</button>
            <button id='back' aria-label='Previous arrival' title='Previous arrival (left arrow)'>&#8249;</button>
            <button id='next' aria-label='Next arrival' title='Next arrival (right arrow)'>&#8250;</button>
            <input id='slider' type='range' min='0' value='0' aria-label='Time' autocomplete='off'>
            <label>time <input id='clock' value='0' autocomplete='off'></label>
            <select id='pace' aria-label='Speed'><option value='0.25'>&#188;&#215;</option><option value='1' selected>1&#215;</option><option value='4'>4&#215;</option></select>
            </div><div id='whereabouts'>""");
    Map<String, Integer> regions = new LinkedHashMap<>();
    for (DrawnAgent robot : review.robots) {
      TimedRun run = robot.run();
      if (run != null) {
        StringJoiner visits = new StringJoiner(" ");
        long[] lasso = Runs.lasso(run);
        for (int i = 0; i < lasso.length; i++) {
          Visit visit = run.visit(lasso[i]);
          long moves = i == 0 ? 1 : lasso[i] - lasso[i - 1];
          visits.add(
              regions.computeIfAbsent(visit.region(), unused -> regions.size())
                  + "@"
                  + visit.time().times(Rational.of(ticksPerUnit))
                  + (moves > 1 ? "@" + moves : ""));
        }
        html.add(
            "<button data-robot='%d' data-loop='%d' data-visits='%s' data-loads='%s' aria-pressed='false' style='color:%s'><b>%s</b> <span></span></button>",
            robot.number(),
            Arrays.binarySearch(lasso, run.prefix().size()),
            visits,
            loads(review.dutyOf(robot)),
            robot.colour(),
            robot.name());
      }
    }
    html.raw("</div><ol id='regions' hidden>");
    regions
        .keySet()
        .forEach(region -> html.add("<li data-at='%s'>%s</li>", layout.at(region).pair(), region));
    html.raw("</ol>");
  }

  private static String loads(Duty duty) {
    return duty.stretches().stream()
        .map(stretch -> stretch.from() + "@" + stretch.until() + "@" + stretch.load())
        .collect(Collectors.joining(" "));
  }
}
