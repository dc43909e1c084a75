package lariat.analysis;

import java.util.Map;
import java.util.function.Consumer;
import lariat.engine.Optimum;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.instance.Terrains;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import lariat.model.Problem;
import lariat.search.Budget;
import lariat.search.Engine;

/** Finds the least value of a parameter that has a plan. */
public final class Minimizer {
  private final String name;
  private final Scale scale;

  private Minimizer(String name, Scale scale) {
    this.name = name;
    this.scale = scale;
  }

  /** See {@code Lariat.minimize}. */
  public static Optimum minimize(
      Problem problem, String name, Engine engine, Options options, Consumer<Optimum> onPlan) {
    Budget budget = Budget.of(options);
    Prober prober = new Prober(engine, options, "minimize");
    Minimizer minimizer =
        new Minimizer(name, Parameter.scale(problem, name, new Terrains().tick(problem.agents())));
    Descent descent =
        new Descent(
            value -> problem.withParameters(Map.of(name, value)),
            minimizer.scale,
            prober,
            standing -> onPlan.accept(minimizer.describe(standing)));
    Result end =
        prober.within(
            budget,
            own -> {
              descent.run(null, own);
              return descent.standing().result();
            });
    Descent.Standing last = descent.standing();
    return minimizer.describe(
        last.result() instanceof Result.Unknown
            ? new Descent.Standing(last.low(), last.high(), end)
            : last);
  }

  private Optimum describe(Descent.Standing standing) {
    Result result = standing.result();
    Rational declared = scale.ceiling();
    if (result instanceof Result.Infeasible) {
      return new Optimum(
          result,
          declared,
          false,
          declared,
          "no value of " + name + " up to " + declared + " has a plan");
    }
    Interval.Bound least = scale.start(standing.low());
    String below =
        "no value " + (least.closed() ? "below " : "up to ") + least.value() + " has a plan";
    if (!standing.hasPlan()) {
      return new Optimum(
          result,
          declared,
          false,
          least.value(),
          "no plan was found for " + name + " up to " + declared + "; " + below);
    }
    Rational value = scale.value(standing.high());
    boolean optimal = standing.isSettled() && least.closed();
    String summary =
        optimal
            ? name + " = " + value + " is the least value that has a plan"
            : standing.isSettled()
                ? name
                    + " has no least value: the infimum is "
                    + least.value()
                    + ", which has no plan, and every greater value has one; this plan is for "
                    + name
                    + " = "
                    + value
                : name + " = " + value + " has a plan, but is not proved least; " + below;
    return new Optimum(result, value, optimal, least.value(), summary);
  }
}
