package lariat.report;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import lariat.check.OrderVerdict;
import lariat.check.Outcome;
import lariat.check.TaskVerdict;
import lariat.engine.Result;
import lariat.io.ProblemWriter;
import lariat.io.ResultFile;
import lariat.model.Problem;
import lariat.model.State;

/** The report's words: the verdict, and what stands behind it. */
final class Findings {
  private static final int LONGEST_FORMULA = 400;
  private static final int STRIP_WIDTH = 380;
  private static final int MOST_ORDERS = 20;
  private static final String BEST_EFFORT = "best effort";

  private final Review review;
  private final Markup html;

  Findings(Review review, Markup html) {
    this.review = review;
    this.html = html;
  }

  static String verdict(Review review) {
    if (review.check != null) {
      return OrderWords.isBestEffort(review.check)
              || (!review.forgiven.isEmpty() && review.check.satisfied())
          ? BEST_EFFORT
          : word(review.check.forgiving().outcome());
    }
    return review.file.result() instanceof Result.Infeasible ? "infeasible" : "unknown";
  }

  static String summary(Review review) {
    Result result = review.file.result();
    return review.check != null
        ? OrderWords.forgivingSummary(review.check)
        : result instanceof Result.Infeasible proof
            ? proof.argument()
            : ((Result.Unknown) result).reason();
  }

  private static String word(Outcome outcome) {
    return outcome.name().toLowerCase(Locale.ROOT);
  }

  void write() {
    review.file.warnings().forEach(warning -> html.add("<p class='warning'>%s</p>", warning));
    review.problem.state().ifPresent(this::state);
    if (review.check == null) {
      conflict();
      html.raw("<h2>Tasks</h2><ul>");
      review
          .problem
          .teamTasks()
          .forEach(task -> open(Problem.TEAM, "", task.toString()).raw("</li>"));
      review.robots.forEach(
          robot ->
              robot
                  .agent()
                  .tasks()
                  .forEach(task -> open(robot.name(), "", task.toString()).raw("</li>")));
    } else {
      orders();
      html.raw("<h2>Tasks</h2><ul>");
      review
          .check
          .faults()
          .forEach(
              fault ->
                  open(fault.agent(), "violated", "faulty run")
                      .add("<p>%s</p></li>", fault.description()));
      review
          .check
          .collision()
          .ifPresent(
              collision ->
                  open(
                          Problem.TEAM,
                          "violated",
                          collision.isExclusive()
                              ? "exclusive"
                              : ProblemWriter.collisionRule(review.problem))
                      .add(
                          "<p><button data-time='%s'>%s</button></p></li>",
                          collision.time(), collision.description()));
      review.forgiven.forEach(
          task ->
              open(task.owner(), "dropped", task.formula())
                  .raw("<p>It is broken by what has happened.</p></li>"));
      review.tasks.stream()
          .sorted(
              review
                  .byUrgency()
                  .thenComparing(task -> !task.verdict().owner().equals(Problem.TEAM)))
          .forEach(this::task);
    }
    html.raw("</ul>");
  }

  private void state(State state) {
    html.add("<h2>State</h2><p>Up to %s the runs are history.", state.now().toRounded());
    List<String> blocked = StateFigure.blocked(state);
    if (!blocked.isEmpty()) {
      html.add("Blocked: %s.", Markup.clipped(String.join("; ", blocked), LONGEST_FORMULA));
    }
    if (!state.failed().isEmpty()) {
      html.add("Failed: %s.", Markup.clipped(String.join(", ", state.failed()), LONGEST_FORMULA));
    }
    html.raw("</p>");
  }

  /** Those that are not served in time. The table has them all. */
  private void orders() {
    if (review.orders.isEmpty()) {
      return;
    }
    html.add("<h2>Orders</h2><p><a href='#orders'>%s</a></p><ul>", OrderWords.tally(review.orders));
    review.orders.stream()
        .filter(order -> order.status() != OrderVerdict.Status.SERVED)
        .limit(MOST_ORDERS)
        .forEach(
            order ->
                open(
                        order.service() == null ? "" : order.service().agent(),
                        OrderWords.status(order),
                        order.order().name())
                    .add("<p>%s</p></li>", review.remark(order)));
    html.raw("</ul>");
  }

  private void conflict() {
    if (review.file.conflict().isEmpty()) {
      if (review.file.result() instanceof Result.Infeasible) {
        html.raw(
            "<p class='warning'>To see which tasks conflict, solve with <code>--explain</code>.</p>");
      }
      return;
    }
    html.add(
        "<h2>Conflict</h2><p>%s</p><ul id='conflict'>",
        review.file.conflict().size() == 1
            ? "This cannot hold, even alone."
            : "These cannot all hold."
                + (Objects.equals(review.file.conflictMinimal(), true)
                    ? " Without any one of them, the rest can."
                    : ""));
    for (ResultFile.ConflictMember member : review.file.conflict()) {
      open(member.owner(), "conflicts", member.text(review.problem))
          .add("<p>%s</p></li>", Objects.requireNonNullElse(member.hint(), ""));
    }
    html.raw("</ul>");
  }

  private void task(Task task) {
    TaskVerdict verdict = task.verdict();
    DrawnAgent owner = review.robot(verdict.owner());
    open(
        verdict.owner(),
        owner != null && owner.failed() ? "lapsed" : word(verdict.outcome()),
        verdict.formula().toString());
    if (!task.windows().isEmpty()) {
      html.add(
          "<svg viewBox='0 0 %d 20' aria-hidden='true'><path class='rule' d='M8,10H%d'/>",
          STRIP_WIDTH, STRIP_WIDTH - 8);
      new TimeScale(review.horizon, 8, STRIP_WIDTH - 8).windows(html, task, 10);
      html.raw("</svg>");
    }
    html.raw("<p>");
    if (task.moment() != null) {
      html.add("<button data-time='%s'>%s</button>", task.moment(), task.remark());
    } else if (!task.remark().isEmpty()) {
      html.add("<strong>%s</strong>", task.remark());
    }
    html.add("<span>%s</span></p></li>", verdict.explanation());
  }

  /** Opens an item of a list. */
  private Markup open(String owner, String verdict, String formula) {
    DrawnAgent robot = review.robot(owner);
    if (robot == null) {
      html.raw("<li style='color:#444b54'>");
    } else {
      html.add("<li data-robot='%d' style='color:%s'>", robot.number(), robot.colour());
    }
    return html.add(
        "<div><b>%s</b><code>%s</code><span class='verdict %s'>%3$s</span></div>",
        owner, Markup.clipped(formula, LONGEST_FORMULA), verdict);
  }
}
