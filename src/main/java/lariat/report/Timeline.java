package lariat.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import lariat.check.TaskWindow;
import lariat.mitl.Rational;
import lariat.model.CollectiveRun;
import lariat.model.Problem;
import lariat.model.TimedRun;
import lariat.model.Visit;

/**
 * Draws a row for the collective run, for each robot's run, and for their tasks. The page stretches
 * what is in a group {@code timed}: times are absolute there, and sizes relative.
 */
final class Timeline {
  /** The marks of stops round the pen, as formats of half their size and their size. */
  static final String PICK_UP = "m0,-%1$sl%1$s,%2$sh-%2$sz";

  static final String DELIVERY = "m0,%1$sl%1$s,-%2$sh-%2$sz";
  static final String JOB = "m-%1$s,-%1$sh%2$sv%2$sh-%2$sz";

  private static final double GUTTER = 190;
  private static final double TOP = 22;
  private static final double TASK_ROW = 21;
  private static final int MOST_TASK_ROWS = 8;
  private static final int MOST_REPEATED_VISITS = 2000;
  private static final int MOST_TEAM_ROWS_IN_A_CROWD = 3;
  private static final int MOST_TIES = 16;
  private static final int MOST_DOTTED_WAITS = 500;

  private final Review review;
  private final boolean zooms;
  private final Markup rows = new Markup();
  final TimeScale scale;
  private double bottom = TOP;

  Timeline(Review review, int width, boolean zooms) {
    this.review = review;
    this.zooms = zooms;
    scale = new TimeScale(review.horizon, GUTTER, width - 22);
    if (!review.positions.isEmpty()) {
      team();
    }
    for (DrawnAgent robot : review.robots) {
      if (robot.run() != null) {
        robot(robot, robot.run());
      }
    }
  }

  double height() {
    return bottom + 6;
  }

  void draw(Markup svg) {
    review.problem.state().ifPresent(state -> past(svg, state.now()));
    scale.axis(svg, TOP, bottom);
    if (review.isRoomy() && review.robots.size() > 1) {
      svg.raw("<g class='timed'>");
      ties(svg);
      svg.raw("</g>");
    }
    svg.raw(rows.toString());
  }

  /** Shades the time before a state. */
  private void past(Markup svg, Rational now) {
    svg.add(
        "<g class='timed'><rect class='history' x='%.2f' y='%.1f' width='%.2f' height='%.1f'><title>history, until %s</title></rect><path class='present' d='M%.2f,%.1fV%.1f'/></g>",
        scale.left(),
        TOP,
        scale.x(now) - scale.left(),
        bottom - TOP,
        now.toRounded(),
        scale.x(now),
        TOP,
        bottom);
  }

  /** Dashed lines at the instants at which every robot arrives, unless they are the rule. */
  private void ties(Markup svg) {
    List<Set<Rational>> arrivals =
        review.valid.runs().values().stream()
            .map(run -> visits(run).stream().map(Visit::time).collect(Collectors.toSet()))
            .toList();
    List<Rational> ties =
        review.positions.stream()
            .map(CollectiveRun.Position::time)
            .filter(time -> arrivals.stream().allMatch(times -> times.contains(time)))
            .toList();
    if (ties.size() <= MOST_TIES) {
      ties.forEach(
          time -> svg.add("<path class='tie' d='M%.2f,%.1fV%.1f'/>", scale.x(time), TOP, bottom));
    }
  }

  private void team() {
    double y = bottom + 20;
    Collection<TimedRun> runs = review.valid.runs().values();
    rows.add("<g color='#444b54'><text class='owner' x='8' y='%.1f'>collective run</text>", y + 4);
    aside("period " + Markup.clipped(Runs.commonPeriod(runs).toRounded(), 18), y + 15, 10);
    rows.raw("<g class='timed'>");
    loop(Runs.afterTurns(runs, 0), Runs.commonPeriod(runs), y, 8);
    rows.add("<path class='track' d='M%.1f,%.1fH%.1f'/>", scale.left(), y, scale.right());
    dots(
        review.positions.stream().map(CollectiveRun.Position::time).filter(scale::shows).toList(),
        y);
    rows.raw("</g>");
    bottom += 34;
    tasks(Problem.TEAM);
    rows.raw("</g>");
    bottom += 6;
  }

  private void robot(DrawnAgent robot, TimedRun run) {
    boolean roomy = review.isRoomy();
    double height = roomy ? 43 : review.robots.size() <= 30 ? 16 : 10;
    double y = bottom + (roomy ? 26 : height / 2);
    robot.open(rows, "row");
    rows.add(
        "<rect class='lane' y='%.1f' width='%.1f' height='%.1f'><title>%s: travel %s</title></rect>",
        bottom, scale.right(), height, robot.name(), run.travel().toRounded());
    if (roomy) {
      robot.badge(rows, 17, y, 9);
    }
    rows.add(
        "<text class='owner' x='%d' y='%.1f' style='font-size:%.0fpx'>%s</text>",
        roomy ? 32 : 8,
        y + (roomy ? 4.5 : 3.5),
        Math.min(13, height - 1),
        Markup.clipped(robot.name(), robot.failed() ? 11 : 20)
            + (robot.failed() ? " (failed)" : ""));
    String travel = "travel " + Markup.clipped(run.travel().toRounded(), 9);
    if (roomy) {
      aside(travel + ", period " + Markup.clipped(run.period().toRounded(), 9), y + 17, 10);
    } else if (robot.name().length() <= 10) {
      aside(travel, y + 3.5, Math.min(10, height - 1));
    }
    rows.raw("<g class='timed'>");
    loop(Runs.loopStart(run), run.period(), y, roomy ? 8 : height / 2 - 0.5);
    loads(robot, y, roomy ? 9 : height / 2 - 1);
    rows.add("<path class='track' d='M%.1f,%.1fH%.1f'/>", scale.left(), y, scale.right());
    List<Visit> visits = visits(run);
    stays(robot, visits, y);
    bottom += height;
    if (roomy) {
      dots(visits.stream().map(Visit::time).filter(scale::shows).toList(), y);
    } else {
      review
          .tasksOf(robot.name())
          .forEach(
              task ->
                  task.windows().stream()
                      .filter(TaskWindow::failed)
                      .findFirst()
                      .ifPresent(window -> scale.moment(rows, window, y, 4)));
    }
    stops(robot, y, roomy ? 6 : 3);
    rows.raw("</g>");
    if (roomy) {
      tasks(robot.name());
    }
    rows.add(
        "<circle class='head' cx='%.1f' cy='%.1f' r='%.1f'/></g>",
        scale.left(), y, roomy ? 7 : 3.5);
  }

  /** A band for each loaded stretch, the wider the fuller the robot is. */
  private void loads(DrawnAgent robot, double y, double mostHalf) {
    Rational capacity = robot.agent().capacity();
    for (Duty.Stretch stretch : review.dutyOf(robot).stretches()) {
      boolean full = stretch.load().compareTo(capacity) >= 0;
      double half =
          mostHalf * (full ? 1 : 0.35 + 0.65 * stretch.load().dividedBy(capacity).toDouble());
      double x = scale.x(stretch.from());
      rows.add(
          "<rect class='load' x='%.2f' y='%.1f' width='%.2f' height='%.1f'><title>load %s of %s from %s until %s</title></rect>",
          x,
          y - half,
          scale.x(stretch.until()) - x,
          2 * half,
          stretch.load().toRounded(),
          capacity.toRounded(),
          stretch.from().toRounded(),
          stretch.until().toRounded());
    }
  }

  private void stops(DrawnAgent robot, double y, int half) {
    for (Duty.Call call : review.dutyOf(robot).calls()) {
      if (scale.shows(call.start())) {
        String shape = call.isTo() ? DELIVERY : call.verdict().order().to() == null ? JOB : PICK_UP;
        rows.add(
            "<path class='stop stop-%s' d='M%.2f,%.1f%s'><title>%s: %s</title></path>",
            OrderWords.status(call.verdict()),
            scale.x(call.start()),
            y,
            shape.formatted(half, 2 * half),
            call.name(),
            OrderWords.explanation(call.verdict()));
      }
    }
  }

  /** Those that the scale shows, and the next. A long wait's dots would only blacken its bar. */
  private List<Visit> visits(TimedRun run) {
    List<Visit> visits = new ArrayList<>();
    int end = run.prefix().size() + run.loop().size() + MOST_REPEATED_VISITS;
    long i = 0;
    while (i < end && scale.shows(run.visit(i).time())) {
      visits.add(run.visit(i));
      i = run.afterWaits(i) - i > MOST_DOTTED_WAITS ? run.afterWaits(i) : i + 1;
    }
    visits.add(run.visit(i));
    return visits;
  }

  /**
   * A bar for each wait, a square for each arrival at a label, and the regions' names where they
   * fit.
   */
  private void stays(DrawnAgent robot, List<Visit> visits, double y) {
    boolean roomy = review.isRoomy();
    double half = roomy ? 5 : 2.5;
    StringBuilder waits = new StringBuilder();
    StringBuilder marks = new StringBuilder();
    double free = 0;
    int first = 0;
    for (int i = 1; i < visits.size(); i++) {
      String region = visits.get(first).region();
      boolean waiting = visits.get(i).region().equals(region);
      if (waiting && i + 1 < visits.size()) {
        continue;
      }
      double x = scale.x(visits.get(first).time());
      double end = scale.x(visits.get(waiting ? i : i - 1).time());
      if (end > x) {
        waits.append(String.format(Locale.ROOT, "M%.2f,%.1fH%.2f", x, y, end));
      }
      if (robot.isMarked(region)) {
        marks.append(
            String.format(
                Locale.ROOT, "M%.2f,%.1fm-%3$s,-%3$sh%4$sv%4$sh-%4$sz", x, y, half, 2 * half));
      }
      String name = Markup.clipped(region, 16);
      double reach = name.length() * 3.1;
      if (roomy
          && x - reach >= free
          && (robot.isMarked(region)
              || !hidesMark(robot, visits.subList(i, visits.size()), x + reach))) {
        rows.add(
            "<text class='tick' x='%.2f' y='%.1f'>%s</text>",
            Math.min(x, scale.right() + 20 - reach), y - 11, name);
        free = x + reach + 7;
      } else if (roomy && zooms) {
        rows.add("<text class='tick near' x='%.2f' y='%.1f'>%s</text>", x, y - 11, name);
      }
      first = i;
    }
    rows.add(
        "<path class='wait' stroke-width='%.0f' d='%s'/><path class='mark' d='%s'/>",
        half + 1, waits, marks);
  }

  /** Whether a name that reaches so far would crowd out that of a labelled region to come. */
  private boolean hidesMark(DrawnAgent robot, List<Visit> coming, double reach) {
    return coming.stream()
        .limit(20)
        .anyMatch(
            visit ->
                scale.shows(visit.time())
                    && robot.isMarked(visit.region())
                    && scale.x(visit.time()) - Math.min(16, visit.region().length()) * 3.1
                        < reach + 7);
  }

  private void dots(List<Rational> times, double y) {
    double radius = times.size() > 100 ? 1.6 : 3.2;
    double fineness = zooms ? 20 : 2;
    times.stream()
        .map(time -> Math.round(scale.x(time) * fineness) / fineness)
        .distinct()
        .forEach(x -> rows.add("<circle class='dot' cx='%.2f' cy='%.1f' r='%.1f'/>", x, y, radius));
  }

  /** Shades the first turn. It has no right edge if it ends beyond the horizon. */
  private void loop(Rational start, Rational period, double y, double half) {
    double x = scale.x(start);
    Rational end = start.plus(period);
    rows.add(
        "<rect class='turn' x='%.2f' y='%.1f' width='%.2f' height='%.1f'><title>loop from %s, period %s</title></rect>",
        x, y - half, scale.x(end) - x, 2 * half, start.toRounded(), period.toRounded());
    for (Rational edge : scale.shows(end) ? List.of(start, end) : List.of(start)) {
      rows.add("<path class='track' d='M%.2f,%.1fv%.1f'/>", scale.x(edge), y - half, 2 * half);
    }
  }

  /** Small print at the end of the gutter. */
  private void aside(String text, double y, double size) {
    rows.add(
        "<text class='period' x='%.1f' y='%.1f' font-size='%.0f'>%s</text>",
        GUTTER - 14, y, size, text);
  }

  private void tasks(String owner) {
    int most = review.isRoomy() ? MOST_TASK_ROWS : MOST_TEAM_ROWS_IN_A_CROWD;
    for (Task task :
        review.tasksOf(owner).stream().sorted(review.byUrgency()).limit(most).toList()) {
      String formula = task.verdict().formula().toString();
      double y = bottom + TASK_ROW / 2 + 3;
      rows.add(
          "<text class='formula' x='%.1f' y='%.1f'>%s<title>%s</title></text>",
          GUTTER - 14, y + 4, Markup.clipped(formula, 25), Markup.clipped(formula, 400));
      rows.raw("<g class='timed'>");
      scale.windows(rows, task, y);
      rows.raw("</g>");
      bottom += TASK_ROW;
    }
  }
}
