package lariat.conformance;

import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import lariat.LariatException;
import lariat.engine.Options;
import lariat.engine.Progress;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.engine.core.Budget;
import lariat.engine.core.Stopped;
import lariat.instance.Instance;
import lariat.portfolio.EncodingRunner;
import lariat.portfolio.Plugin;
import lariat.portfolio.Scheduler;
import lariat.smt.Encoding;

/** Poses one problem to an encoding, and judges its answer. */
final class Trial {
  /** A plan is small if its collective run repeats within this many ticks. */
  private static final int SMALL_TICKS = 24;

  /** The depth to which an encoding is watched for wrong answers where no plan is demanded. */
  private static final int WATCHED_DEPTH = 12;

  /** There, it has one part in so many of the time limit. */
  private static final int WATCHED_SHARE = 20;

  private final Encoding encoding;
  private final Options options;

  enum Grade {
    PLAN,
    PROOF,
    OPEN,
    NOT_COVERED,
    WRONG_PLAN,
    THROWS,
    HANGS,
    FALSE_PROOF,
    MISSES;

    boolean fails() {
      return compareTo(WRONG_PLAN) >= 0;
    }
  }

  record Assessment(Grade outcome, String fault) {}

  Trial(Encoding encoding, Options options) {
    this.encoding = encoding;
    this.options = options;
  }

  Assessment judge(Question question) {
    Assessment verdict;
    try {
      verdict = pose(question);
    } catch (LariatException fault) {
      verdict =
          new Assessment(
              fault.getCause() == null ? Grade.WRONG_PLAN : Grade.THROWS,
              String.valueOf(fault.getMessage()));
    } catch (Stopped silence) {
      verdict = new Assessment(Grade.HANGS, silence.reason());
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the conformance suite was interrupted");
    }
    return verdict;
  }

  private Assessment pose(Question question) {
    Instance instance = Instance.of(question.problem());
    if (instance.robots().stream().anyMatch(robot -> robot.starts().isEmpty())
        || Plugin.objection(encoding, instance, Budget.of(options)).isPresent()) {
      return new Assessment(Grade.NOT_COVERED, "");
    }
    // Either answer is right, but it must come.
    Plugin.patiently(who(), () -> encoding.suits(instance));
    OptionalInt ticks = question.witnessTicks(instance.tick(), SMALL_TICKS);
    boolean demanded = ticks.isPresent() && !encoding.mayMissPlans();
    AtomicBoolean hangs = new AtomicBoolean();
    // A step is the encoding's own unit, so there is room for two in each tick.
    Options limited =
        options
            .withMaxDepth(WATCHED_DEPTH + (demanded ? 2 * ticks.getAsInt() : 0))
            .withListener(news -> hangs.set(news.message().startsWith(Progress.FAULT)));
    Budget budget =
        Budget.of(
            demanded ? options : options.withTimeout(options.timeout().dividedBy(WATCHED_SHARE)));
    EncodingRunner runner = new EncodingRunner(limited);
    Result result =
        runner.dismiss(
            Scheduler.guard(
                Statistics.of(limited.engine(), encoding.name()),
                budget,
                own -> runner.run(encoding, instance, limited, own)));
    if (result instanceof Result.Unknown unknown) {
      if (hangs.get()) {
        return new Assessment(Grade.HANGS, unknown.reason());
      }
      return demanded
          ? new Assessment(
              Grade.MISSES,
              who()
                  + " missed a plan that repeats within "
                  + ticks.getAsInt()
                  + " ticks ("
                  + unknown.reason()
                  + ")")
          : new Assessment(Grade.OPEN, "");
    }
    if (result instanceof Result.Infeasible) {
      return question.hasPlan()
          ? new Assessment(Grade.FALSE_PROOF, who() + " proved this infeasible, but it has a plan")
          : new Assessment(Grade.PROOF, "");
    }
    return new Assessment(Grade.PLAN, "");
  }

  private String who() {
    return "the encoding " + encoding.name();
  }
}
