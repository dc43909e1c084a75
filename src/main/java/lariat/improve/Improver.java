package lariat.improve;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import lariat.automata.AutomataEngine;
import lariat.engine.Improvement;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.engine.core.Budget;
import lariat.engine.core.Engine;
import lariat.engine.core.Verdicts;
import lariat.instance.Instance;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.planner.LegEncoding;
import lariat.planner.Planner;
import lariat.portfolio.Compilations;
import lariat.portfolio.Scheduler;
import lariat.proof.TravelBound;
import lariat.space.Rounding;

/** Goes on from a plan to ones with less travel. See {@code docs/tidying.md}. */
public final class Improver {
  private static final String LEG = LegEncoding.NAME;

  private final Problem problem;
  private final Engine engine;
  private final Options options;
  private final Budget budget;
  private final Consumer<Improvement> onGain;
  private final Statistics statistics;
  private volatile Plan best;
  private volatile Rational lowerBound = Rational.ZERO;

  private Improver(
      Problem problem,
      Result.Solved first,
      Engine engine,
      Options options,
      Consumer<Improvement> onGain) {
    this.problem = problem;
    this.engine = engine;
    this.options = options;
    this.onGain = onGain;
    budget = Budget.of(options);
    statistics = first.statistics();
    best = first.plan();
  }

  /**
   * Searches until the options' time is up, or the lower bound is reached. The first plan must have
   * been checked.
   */
  public static Improvement improve(
      Problem problem,
      Result.Solved first,
      Engine engine,
      Options options,
      Consumer<Improvement> onGain) {
    Improver improver = new Improver(problem, first, engine, options, onGain);
    Scheduler.guard(first.statistics(), improver.budget, improver::search);
    return improver.best();
  }

  private Result search(Budget whole) {
    Instance instance = new Compilations().of(problem).instance();
    Tidier tidier = new Tidier(instance, true);
    lowerBound = TravelBound.of(instance, whole::poll);
    consider(best, tidier, whole);
    boolean rearranges =
        Rounding.of(instance).fitsInLong()
            && !options.engine().equals(AutomataEngine.NAME)
            && List.of(Options.AUTO, LEG).contains(options.encoding());
    for (int round = 0; !whole.isSpent(); round++) {
      Options seeded = options.withSeed(options.seed() + round + 1);
      Result found = null;
      if (rearranges) {
        // A search that leg did not win may be one that it never finishes.
        Budget share =
            LEG.equals(statistics.encoding()) ? whole : whole.child(whole.remaining().dividedBy(3));
        found =
            new Planner(instance, seeded, share).saveTravel(plan -> consider(plan, tidier, whole));
      }
      if (!(found instanceof Result.Solved) && !whole.isSpent()) {
        found = engine.solve(problem, seeded, whole);
      }
      if (found instanceof Result.Solved solved) {
        consider(solved.plan(), tidier, whole);
      }
    }
    return best().result();
  }

  /** The better of a plan and the best so far takes from the other whichever runs it can. */
  private void consider(Plan found, Tidier tidier, Budget whole) {
    if (!(Verdicts.checked(problem, found, "the search for less travel", statistics, whole)
        instanceof Result.Solved)) {
      return;
    }
    Duration time = whole.remaining().dividedBy(10);
    Plan tidy = tidier.tidy(found, best, time, whole);
    if (tidy.travel().compareTo(best.travel()) >= 0 && !found.equals(best)) {
      tidy = tidier.tidy(best, tidy, time, whole);
    }
    if (tidy.travel().compareTo(best.travel()) < 0) {
      best = tidy;
      onGain.accept(best());
    }
    if (best().optimal()) {
      budget.stop("no plan has less travel");
    }
  }

  private Improvement best() {
    return new Improvement(new Result.Solved(best, statistics), lowerBound);
  }
}
