package lariat.smt.solve;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lariat.check.Checker;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.instance.Instance;
import lariat.instance.Terrains;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.TimedRun;
import lariat.search.Budget;
import lariat.search.Engine;
import lariat.search.Race;
import lariat.smt.Encoding;
import lariat.smt.proof.PathProof;

/**
 * Solves with one encoding, or races those that suit the problem. A proof that there is no plan
 * runs beside them.
 */
public final class SmtEngine implements Engine {
  public static final String NAME = "smt";

  /** Each encoding has the cores to itself for a moment, which is all that most problems need. */
  private static final Duration HEAD_START = Duration.ofMillis(300);

  private static final Duration RESERVE_DELAY = Duration.ofSeconds(15);

  private static final int MANY_GROUPS = 20;
  private static final Duration TIME_PER_GROUP = Duration.ofMillis(30);

  private final List<Encoding> encodings;

  /** The encodings stand in the order in which {@code auto} prefers them. */
  public SmtEngine(List<Encoding> encodings) {
    this.encodings = List.copyOf(encodings);
  }

  @Override
  public Result solve(Problem problem, Options options, Budget budget) {
    Terrains terrains = new Terrains();
    Instance instance = Instance.of(problem, terrains);
    boolean auto = options.encoding().equals(Options.AUTO);
    List<Encoding> chosen =
        auto
            ? encodings
            : encodings.stream()
                .filter(encoding -> encoding.name().equals(options.encoding()))
                .toList();
    Statistics nobody = Statistics.of(NAME, auto ? null : options.encoding());
    Optional<String> objection =
        auto ? Optional.empty() : Plugin.objection(chosen.get(0), instance, budget);
    if (objection.isPresent()) {
      return new Result.Unknown(
          "the encoding " + options.encoding() + " does not cover this problem: " + objection.get(),
          nobody);
    }
    Optional<String> argument = PathProof.of(instance, budget);
    if (argument.isPresent()) {
      return new Result.Infeasible(argument.get(), nobody);
    }
    List<Problem> groups = auto ? Groups.of(instance) : List.of(problem);
    // Each group costs a Z3 context of its own, and finite tasks need no common loop anyway.
    if (groups.size() > MANY_GROUPS
        && instance.hasFiniteTasks()
        && chosen.get(0).objection(instance).isEmpty()
        && race(
                instance,
                chosen.subList(0, 1),
                options,
                nobody,
                budget.child(TIME_PER_GROUP.multipliedBy(groups.size())))
            instanceof Result.Solved solved) {
      return solved;
    }
    Function<Problem, Result> solveGroup =
        group -> race(Instance.of(group, terrains), chosen, options, nobody, budget);
    Optional<Result> apart =
        groups.size() > 1 ? solveApart(problem, groups, solveGroup, budget) : Optional.empty();
    return apart.orElseGet(() -> race(instance, chosen, options, nobody, budget));
  }

  /** Empty if the groups' plans do not make a plan together. */
  private static Optional<Result> solveApart(
      Problem problem, List<Problem> groups, Function<Problem, Result> solver, Budget budget) {
    Map<String, TimedRun> found = new HashMap<>();
    Statistics deepest = Statistics.of(NAME, null);
    for (Problem group : groups) {
      Result result = solver.apply(group);
      if (!(result instanceof Result.Solved solved)) {
        return Optional.of(result);
      }
      found.putAll(solved.plan().runs());
      deepest = depth(result.statistics()) > depth(deepest) ? result.statistics() : deepest;
    }
    Map<String, TimedRun> runs = new LinkedHashMap<>();
    problem
        .agents()
        .forEach(agent -> runs.put(agent.name(), requireNonNull(found.get(agent.name()))));
    Plan plan = new Plan(runs);
    return Checker.check(problem, plan, budget::poll).satisfied()
        ? Optional.of(new Result.Solved(plan, deepest.with("groups", groups.size())))
        : Optional.empty();
  }

  private static long depth(Statistics statistics) {
    return statistics.figures().getOrDefault(Statistics.DEPTH, 0L);
  }

  private static Result race(
      Instance instance, List<Encoding> chosen, Options options, Statistics nobody, Budget whole) {
    Race race = new Race(nobody);
    Entrants entrants = new Entrants(instance, options);
    List<Encoding> reserve = new ArrayList<>();
    Duration headStart = HEAD_START.multipliedBy(1 + instance.regionCount() / 50_000);
    Duration delay = Duration.ZERO;
    for (Encoding encoding : chosen) {
      Entrants.Fit fit = entrants.fit(encoding, whole);
      if (fit == Entrants.Fit.SUITS) {
        race.add(delay, budget -> entrants.run(encoding, budget));
        delay = delay.plus(headStart);
      } else if (fit == Entrants.Fit.COVERS) {
        reserve.add(encoding);
      }
    }
    for (Encoding encoding : reserve) {
      race.add(RESERVE_DELAY, budget -> entrants.run(encoding, budget));
    }
    Refuter refuter = new Refuter(instance);
    Options quiet = options.withListener(progress -> {});
    race.accompany(
        refuter.triesEachAlone() ? headStart.multipliedBy(4) : headStart,
        budget ->
            refuter.search(
                (alone, slice) -> new SmtEngine(chosen).solve(alone, quiet, slice),
                nobody,
                budget));
    return entrants.dismiss(race.run(whole));
  }
}
