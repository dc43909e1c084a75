package lariat.portfolio;

import java.util.List;
import java.util.Optional;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.engine.core.Budget;
import lariat.engine.core.Engine;
import lariat.instance.Instance;
import lariat.instance.Terrains;
import lariat.model.Problem;
import lariat.proof.PathProof;
import lariat.smt.Encoding;
import org.jspecify.annotations.Nullable;

/**
 * Solves with one encoding or with all, and with the proofs. Another engine may work beside them.
 */
public final class SmtEngine implements Engine {
  public static final String NAME = "smt";

  private final List<Encoding> encodings;
  private final @Nullable Partner partner;
  private final Compilations compilations;

  /** Another engine, which takes turns with the encodings and proofs. */
  public record Partner(String name, Engine engine, Role role) {}

  /** The encodings stand in the order in which {@code auto} prefers them. */
  public SmtEngine(List<Encoding> encodings, @Nullable Partner partner, Compilations compilations) {
    this.compilations = compilations;
    this.encodings = List.copyOf(encodings);
    this.partner = partner;
  }

  @Override
  public Result solve(Problem problem, Options options, Budget budget) {
    Instance instance =
        options.isAlone() ? Instance.of(problem) : compilations.of(problem).instance();
    Prefetcher prefetcher = Prefetcher.start(instance);
    try {
      return solve(problem, instance, options, budget);
    } finally {
      prefetcher.close();
    }
  }

  private Result solve(Problem problem, Instance instance, Options options, Budget budget) {
    boolean auto = options.encoding().equals(Options.AUTO);
    List<Encoding> chosen =
        encodings.stream().filter(one -> auto || one.name().equals(options.encoding())).toList();
    Statistics fallback = Statistics.of(NAME, auto ? null : options.encoding());
    Optional<String> objection =
        auto || partner != null
            ? Optional.empty()
            : Plugin.objection(chosen.get(0), instance, budget);
    if (objection.isPresent()) {
      return new Result.Unknown(
          "the encoding " + options.encoding() + " does not cover this problem: " + objection.get(),
          fallback);
    }
    if (options.isAlone()) {
      return alone(chosen.get(0), instance, options, fallback, budget);
    }
    Optional<String> argument = PathProof.of(instance, budget::poll);
    if (argument.isPresent()) {
      return new Result.Infeasible(argument.get(), fallback.by(PathProof.NAME));
    }
    Terrains terrains = compilations.of(problem).terrains();
    Decomposition decomposition = new Decomposition(problem, instance, terrains, auto);
    Result result = search(decomposition, chosen, options, fallback, budget);
    return decomposition.hasClashed() && result instanceof Result.Unknown
        ? search(
            new Decomposition(problem, instance, terrains, false),
            chosen,
            options,
            fallback,
            budget)
        : result;
  }

  private static Result alone(
      Encoding encoding, Instance instance, Options options, Statistics fallback, Budget budget) {
    // Plug-ins are promised that each robot has a start, and the planner proves nothing.
    if ((encoding instanceof Plugin || encoding.mayMissPlans())
        && instance.robots().stream().anyMatch(robot -> robot.starts().isEmpty())) {
      return new Result.Unknown(
          "the encoding " + encoding.name() + " does not cover a robot that has no infinite run",
          fallback);
    }
    EncodingRunner runner = new EncodingRunner(options);
    return runner.dismiss(
        Scheduler.guard(fallback, budget, own -> runner.run(encoding, instance, options, own)));
  }

  private Result search(
      Decomposition decomposition,
      List<Encoding> chosen,
      Options options,
      Statistics fallback,
      Budget budget) {
    Budget own = budget.child();
    EncodingRunner runner = new EncodingRunner(options, own::stop);
    List<Method> methods =
        new MethodTable(decomposition, runner, options, fallback).of(chosen, partner);
    Result result =
        runner.dismiss(
            Scheduler.run(
                methods, () -> decomposition.together(budget), fallback, own, options.listener()));
    String hopeless = own.reason();
    return result instanceof Result.Unknown && hopeless != null && !budget.isSpent()
        ? new Result.Unknown(hopeless, result.statistics())
        : result;
  }
}
