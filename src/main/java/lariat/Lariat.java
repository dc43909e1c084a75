package lariat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import lariat.analysis.BestEffort;
import lariat.analysis.Diagnosis;
import lariat.analysis.Minimizer;
import lariat.analysis.Warnings;
import lariat.certificate.Certifier;
import lariat.check.Checker;
import lariat.dispatch.Dispatcher;
import lariat.dispatch.Simulator;
import lariat.engine.Compromise;
import lariat.engine.Delays;
import lariat.engine.Dispatch;
import lariat.engine.Explanation;
import lariat.engine.Improvement;
import lariat.engine.Optimum;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.Simulation;
import lariat.engine.Statistics;
import lariat.engine.core.Budget;
import lariat.engine.core.Engine;
import lariat.engine.core.Stopped;
import lariat.improve.Improver;
import lariat.improve.Tidier;
import lariat.io.OutputFile;
import lariat.io.ProblemReader;
import lariat.io.ProblemWriter;
import lariat.io.ResultFile;
import lariat.io.ResultReader;
import lariat.io.ResultWriter;
import lariat.io.StateReader;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.planner.LegEncoding;
import lariat.portfolio.Compilations;
import lariat.portfolio.Scheduler;
import lariat.smt.Encoding;
import lariat.smt.event.EventEncoding;
import lariat.smt.tick.TickEncoding;
import lariat.smt.z3.Z3Library;
import lariat.state.Resumption;
import org.jspecify.annotations.Nullable;

/**
 * The planner. It is immutable, prints nothing, never exits, and is safe from several threads.
 *
 * <pre>{@code
 * Result result = new Lariat().solve(problem, Options.defaults());
 * }</pre>
 */
public final class Lariat {
  private static final String TEXT = "<text>";

  private final List<Encoding> encodings;

  /** A planner with the built-in encodings. */
  public Lariat() {
    this(List.of(new LegEncoding(), new TickEncoding(), new EventEncoding()));
  }

  private Lariat(List<Encoding> encodings) {
    this.encodings = List.copyOf(encodings);
  }

  /**
   * A planner that also has this encoding, and tries it before the others.
   *
   * @throws InputException if its name is malformed or taken, or it fails to describe itself
   */
  public Lariat withEncoding(Encoding encoding) {
    return with(List.of(encoding), "");
  }

  /**
   * A planner that also has the encodings that a jar offers to {@link java.util.ServiceLoader}.
   * Their code runs with this program's rights, and the jar stays open while they are in use.
   *
   * @throws InputException if the jar cannot be loaded or offers none, and as {@link #withEncoding}
   *     does
   */
  public Lariat withPlugin(Path jar) {
    return with(Discovery.inJar(jar), jar + ": ");
  }

  /**
   * A planner that also has the encodings, if any, that {@link java.util.ServiceLoader} finds
   * through a class loader.
   *
   * @throws InputException if one cannot be loaded, and as {@link #withEncoding} does
   */
  public Lariat withPlugins(ClassLoader loader) {
    return with(Discovery.through(loader), "");
  }

  private Lariat with(List<Encoding> added, String place) {
    return new Lariat(Encodings.with(encodings, added, place));
  }

  /**
   * Reads a problem file, in YAML or JSON.
   *
   * @throws InputException with the place and cause of each fault
   */
  public static Problem readProblem(Path file) {
    return ProblemReader.read(file);
  }

  /** As {@link #readProblem}, from text. Maps are looked for from the current folder. */
  public static Problem parseProblem(String text) {
    return ProblemReader.read(text.getBytes(StandardCharsets.UTF_8), TEXT, Path.of(""), Map.of());
  }

  /**
   * A problem in the state that a file gives, as by {@link Problem#withState}.
   *
   * @throws InputException with the place and cause of each fault
   */
  public static Problem readState(Path file, Problem problem) {
    return StateReader.read(file, problem);
  }

  /** As {@link #readState}, from text. */
  public static Problem parseState(String text, Problem problem) {
    return StateReader.read(text.getBytes(StandardCharsets.UTF_8), TEXT, problem);
  }

  /** The text of a problem file, which holds no state. */
  public static String toYaml(Problem problem) {
    return ProblemWriter.toYaml(problem);
  }

  /**
   * Reads a result file. Its plan is only a claim until {@link lariat.check.Checker} has seen it.
   *
   * @throws InputException with the place and cause of each fault
   */
  public static SavedResult readResult(Path file) {
    return saved(ResultReader.read(file));
  }

  /** As {@link #readResult}, from text. */
  public static SavedResult parseResult(String json) {
    return saved(ResultReader.read(json.getBytes(StandardCharsets.UTF_8), TEXT));
  }

  /** The text of a result file, which records the parameters' values that the result is for. */
  public static String toJson(Result result, Map<String, Rational> parameters) {
    return ResultWriter.toJson(ResultFile.of(result).withParameters(parameters));
  }

  /**
   * Writes {@link #toJson} to a file, whole or not at all.
   *
   * @throws InputException if the file cannot be written
   */
  public static void writeResult(Path file, Result result, Map<String, Rational> parameters) {
    ResultFile whole = ResultFile.of(result).withParameters(parameters);
    OutputFile.write(file, out -> ResultWriter.write(whole, out));
  }

  private static SavedResult saved(ResultFile file) {
    return new SavedResult(file.result(), file.parameters());
  }

  /** Begins to load Z3 in the background, so that it is ready when a problem has been read. */
  public static void warmUp() {
    Z3Library.loadInBackground();
  }

  /** The version of Z3, which this loads. */
  public static String z3Version() {
    return Z3Library.version();
  }

  /** The encodings, in the order in which {@code auto} prefers them. */
  public List<Encoding> encodings() {
    return encodings;
  }

  /**
   * Finds a checked plan, proves that there is none, or says why it could do neither.
   *
   * @throws IllegalArgumentException if the options name an unknown engine, encoding or Z3
   *     parameter
   * @throws LariatException for a fault in Lariat, its installation or a plug-in
   */
  public Result solve(Problem problem, Options options) {
    long start = System.nanoTime();
    Compilations compilations = new Compilations();
    Engine engine = engine(options, compilations);
    Result result =
        Scheduler.guard(
            Statistics.of(options.engine(), null),
            Budget.of(options),
            own -> engine.solve(problem, options, own));
    return finish(tidy(problem, result, options, start, compilations), options, start);
  }

  /**
   * As {@link #solve}, but for an infeasible problem it goes on to find a minimal conflict among
   * the top-level conjuncts of the tasks, the orders, the collision rule and the exclusive sets.
   * The options' time limit covers it all.
   */
  public Explanation explain(Problem problem, Options options) {
    long start = System.nanoTime();
    Compilations compilations = new Compilations();
    Explanation found = Diagnosis.explain(problem, engine(options, compilations), options);
    Result result = tidy(problem, found.result(), options, start, compilations);
    return new Explanation(finish(result, options, start), found.conflict(), found.minimal());
  }

  /**
   * A certificate for a proof that the problem has no plan: SMT-LIB scripts that are each {@code
   * unsat}, and a {@code README.md} on what they show. The proof is found anew, first by the method
   * that answered.
   *
   * @return the text of each file by its name; none if no proof was found within the options' time
   * @throws LariatException if none was found, and a method failed
   */
  public Map<String, String> certify(Problem problem, Result.Infeasible answer, Options options) {
    return Certifier.certify(problem, answer.statistics(), encodings, options);
  }

  /**
   * As {@link #solve}, but orders may be late or dropped. It seeks the least total priority of
   * dropped orders, and then of late ones. At the time limit, or when cancelled, it returns the
   * best so far. To {@link #minimize} or {@link #improve} afterwards, use its relaxed problem.
   *
   * @param onPlan is given each better plan as it comes, on the search's own thread
   */
  public Compromise bestEffort(Problem problem, Options options, Consumer<Compromise> onPlan) {
    long start = System.nanoTime();
    UnaryOperator<Compromise> timed =
        found ->
            new Compromise(
                finish(found.result(), options, start), found.relaxed(), found.concessions());
    Compilations compilations = new Compilations();
    Compromise best =
        BestEffort.solve(
            problem,
            engine(options, compilations),
            options,
            found -> onPlan.accept(timed.apply(found)));
    return timed.apply(
        tidy(best.relaxed(), best.result(), options, start, compilations)
                instanceof Result.Solved tidied
            ? BestEffort.replan(problem, best, tidied)
            : best);
  }

  /**
   * Finds the least value of a parameter, up to its declared one, that has a plan. At the time
   * limit, or when cancelled, it returns the best so far.
   *
   * @param onPlan is given each better plan as it comes, on the search's own thread
   * @throws IllegalArgumentException as {@link #solve} does, and if the parameter is unknown or
   *     unused, or its growth could make the problem harder
   */
  public Optimum minimize(
      Problem problem, String parameter, Options options, Consumer<Optimum> onPlan) {
    long start = System.nanoTime();
    BiFunction<Optimum, Result, Optimum> timed =
        (found, result) ->
            new Optimum(
                finish(result, options, start),
                found.value(),
                found.optimal(),
                found.lowerBound(),
                found.summary());
    Optimum best =
        Minimizer.minimize(
            problem,
            parameter,
            engine(options, new Compilations()),
            options,
            found -> onPlan.accept(timed.apply(found, found.result())));
    Problem tightest = problem.withParameters(Map.of(parameter, best.value()));
    return timed.apply(best, tidy(tightest, best.result(), options, start, new Compilations()));
  }

  /**
   * Goes on from a plan to ones with less travel, until the options' time limit or cancellation, or
   * until it is proved that none has less. Then it returns the best so far.
   *
   * @param onGain is given each better plan as it comes, on the search's own thread
   * @throws IllegalArgumentException as {@link #solve} does, and if the plan does not solve the
   *     problem
   */
  public Improvement improve(
      Problem problem, Result.Solved first, Options options, Consumer<Improvement> onGain) {
    Engine engine = engine(options, new Compilations());
    if (!Checker.check(problem, first.plan()).satisfied()) {
      throw new IllegalArgumentException("the plan to improve does not solve the problem");
    }
    long start = System.nanoTime();
    UnaryOperator<Improvement> timed =
        found ->
            new Improvement(
                new Result.Solved(
                    found.result().plan(),
                    first
                        .statistics()
                        .with("improveMillis", (System.nanoTime() - start) / 1_000_000)),
                found.lowerBound());
    return timed.apply(
        Resumption.edit(
            problem,
            first,
            (left, plan, gains) -> Improver.improve(left, plan, engine, options, gains),
            found -> onGain.accept(timed.apply(found))));
  }

  /**
   * Sentences about the tasks that the plan meets in a way that may surprise: a rule whose trigger
   * never happens, a stay without stopping, or a team label of a robot that has left. There are
   * none if the options' time limit or cancellation ends the check.
   */
  public List<String> warnings(Problem problem, Plan plan, Options options) {
    try {
      return Warnings.of(problem, plan, Budget.of(options)::poll);
    } catch (Stopped stopped) {
      return List.of();
    }
  }

  /**
   * The steps to send to each robot, with who waits for whom, so that no delay causes a collision
   * or a deadlock.
   *
   * @param until take the steps that start before this; null for the longest prefix and then the
   *     longest period
   * @throws IllegalArgumentException if the plan does not pass the check, if only as a best effort,
   *     or if two agents hold one place at once in it
   */
  public Dispatch dispatch(Problem problem, Plan plan, @Nullable Rational until) {
    return new Dispatcher(problem, plan).dispatch(until);
  }

  /**
   * Executes a {@link #dispatch} with delays, and counts the runs that keep each task and order.
   *
   * @throws IllegalArgumentException as {@link #dispatch} does, and for a hold-up of an unknown
   *     agent
   */
  public Simulation simulate(Problem problem, Plan plan, @Nullable Rational until, Delays delays) {
    return new Simulator(new Dispatcher(problem, plan), delays).simulate(until);
  }

  private static Result tidy(
      Problem problem, Result result, Options options, long start, Compilations compilations) {
    Duration spent = Duration.ofNanos(System.nanoTime() - start);
    Duration left = options.timeout().minus(spent);
    if (!(result instanceof Result.Solved solved) || !options.tidies() || left.isNegative()) {
      return result;
    }
    Budget budget = Budget.of(options.withTimeout(left));
    Resumption.Editor tidier =
        (rest, plan, gains) ->
            new Improvement(Tidier.tidy(rest, plan, spent, compilations, budget), Rational.ZERO);
    return Resumption.edit(problem, solved, tidier, found -> {}).result();
  }

  private static Result finish(Result result, Options options, long start) {
    Result presented = Engines.present(result, options);
    return presented.with(
        presented
            .statistics()
            .with(Statistics.SOLVE_MILLIS, (System.nanoTime() - start) / 1_000_000));
  }

  private Engine engine(Options options, Compilations compilations) {
    List<String> names = new ArrayList<>(List.of(Options.AUTO));
    encodings.forEach(encoding -> names.add(encoding.name()));
    if (!names.contains(options.encoding())) {
      throw new IllegalArgumentException(
          "there is no encoding named '"
              + options.encoding()
              + "'; choose from "
              + String.join(", ", names));
    }
    if (options.isAlone()) {
      Engines.requireAlone(options);
    }
    return Resumption.of(Engines.named(options.engine(), encodings, compilations));
  }
}
