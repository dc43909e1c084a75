package lariat.cli;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lariat.Lariat;
import lariat.engine.Explanation;
import lariat.engine.Optimum;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.model.Problem;

/** The questions that {@code solve} puts to the planner, all within one time limit. */
final class Inquiry {
  private final Lariat lariat;
  private final Options options;
  private final Watchdog watchdog;
  private final ProgressLine progress;
  private final Consumer<Answer> soFar;
  private Problem problem;

  /** Each answer that is worth giving if the rest is abandoned goes to {@code soFar}. */
  Inquiry(
      Lariat lariat,
      Problem problem,
      Options options,
      Watchdog watchdog,
      ProgressLine progress,
      Consumer<Answer> soFar) {
    this.lariat = lariat;
    this.problem = problem;
    this.options = options;
    this.watchdog = watchdog;
    this.progress = progress;
    this.soFar = soFar;
  }

  Answer solve(boolean explain) {
    return explain
        ? Answer.of(lariat.explain(problem, timed()))
        : Answer.of(lariat.solve(problem, timed()));
  }

  /** Later questions are about the best value. */
  Answer minimize(String parameter, boolean explain) {
    Optimum optimum =
        lariat.minimize(
            problem,
            parameter,
            timed(),
            better -> {
              soFar.accept(Answer.of(better));
              progress.announce("a plan with " + parameter + " = " + better.value());
            });
    Answer answer = Answer.of(optimum);
    soFar.accept(answer);
    problem = problem.withParameters(Map.of(parameter, optimum.value()));
    if (explain && optimum.result() instanceof Result.Infeasible) {
      Explanation why = lariat.explain(problem, timed());
      return why.result() instanceof Result.Infeasible
          ? new Answer(why.result(), optimum, why, null)
          : answer;
    }
    return answer;
  }

  /** If a report follows, it is left as much of the time limit as the search has taken. */
  Answer improve(Answer first, Duration time, boolean reportFollows) {
    if (!(first.result() instanceof Result.Solved solved)) {
      return first;
    }
    soFar.accept(first);
    progress.announce("a plan with travel " + solved.plan().travel().toRounded());
    Duration left = watchdog.remaining();
    Duration kept = Collections.min(List.of(options.timeout().minus(left), left.dividedBy(2)));
    Options brief =
        options.withTimeout(
            Collections.min(List.of(time, reportFollows ? left.minus(kept) : left)));
    return first.improved(
        lariat.improve(
            problem,
            solved,
            brief,
            better -> {
              soFar.accept(first.improved(better));
              progress.announce(
                  "a plan with travel " + better.result().plan().travel().toRounded());
            }));
  }

  private Options timed() {
    return options.withTimeout(watchdog.remaining());
  }
}
