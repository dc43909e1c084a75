package lariat.analysis;

import java.util.Map;
import java.util.function.Consumer;
import lariat.engine.Optimum;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.core.Budget;
import lariat.engine.core.Engine;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import lariat.model.Problem;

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
    Minimizer minimizer = new Minimizer(name, Parameter.scale(problem, name, Prober.tick(problem)));
    Descent descent =
        new Descent(
            value -> problem.withParameters(Map.of(name, value)),
            minimizer.scale,
            prober,
            bracket -> onPlan.accept(minimizer.describe(bracket)));
    Result end =
        prober.within(
            budget,
            own -> {
              descent.run(null, own);
              return descent.bracket().result();
            });
    Descent.Bracket last = descent.bracket();
    return minimizer.describe(
        last.result() instanceof Result.Unknown
            ? new Descent.Bracket(last.low(), last.high(), end)
            : last);
  }

  /** Throws as {@link #minimize} does for a parameter that cannot be minimized. */
  public static void requireSuitable(Problem problem, String name) {
    Parameter.scale(problem, name, Rational.ONE);
  }

  public static boolean isUsed(Problem problem, String name) {
    return !Parameter.in(problem, name).isUnused();
  }

  private Optimum describe(Descent.Bracket bracket) {
    Result result = bracket.result();
    Rational declared = scale.ceiling();
    if (result instanceof Result.Infeasible) {
      return new Optimum(
          result,
          declared,
          false,
          declared,
          "no value of " + name + " up to " + declared + " has a plan");
    }
    Interval.Bound least = scale.start(bracket.low());
    String below =
        "no value " + (least.closed() ? "below " : "up to ") + least.value() + " has a plan";
    if (!bracket.hasPlan()) {
      return new Optimum(
          result,
          declared,
          false,
          least.value(),
          "no plan was found for " + name + " up to " + declared + "; " + below);
    }
    Rational value = scale.value(bracket.high());
    boolean optimal = bracket.isTight() && least.closed();
    String summary =
        optimal
            ? name + " = " + value + " is the least value that has a plan"
            : bracket.isTight()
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
