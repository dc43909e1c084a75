package lariat.export;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import lariat.engine.Options;
import lariat.engine.core.Budget;
import lariat.instance.Instance;
import lariat.model.Problem;
import lariat.portfolio.Plugin;
import lariat.smt.Constraints;
import lariat.smt.Encoder;
import lariat.smt.Encoding;
import lariat.smt.z3.SmtLib;
import lariat.smt.z3.Z3Constraints;

/** The constraints of one encoding at one depth, as a script of standard SMT-LIB 2. */
public final class SmtLibExport {
  private SmtLibExport() {}

  /**
   * The script, which is satisfiable if the encoding finds a plan at that depth.
   *
   * @param choices the encodings to choose from; the first that suits the problem is taken, an
   *     exact one if any does, or else the first that covers it
   * @param depth if empty, the depth that the encoding would try first
   * @throws IllegalArgumentException with the reason, if none covers the problem or it is too large
   */
  public static String of(Problem problem, List<Encoding> choices, OptionalInt depth) {
    Budget budget = Budget.of(Options.defaults().withTimeout(ChronoUnit.FOREVER.getDuration()));
    Instance instance = Instance.of(problem);
    Encoding encoding = choose(instance, choices);
    Lines out = new Lines();
    out.add("; Written by Lariat, with the encoding ", Escapes.comment(encoding.name()), ".");
    out.add("; Time is in ticks of ", instance.tick(), ".");
    try (Z3Constraints constraints = new Z3Constraints(budget, true)) {
      if (instance.robots().stream().anyMatch(robot -> robot.starts().isEmpty())) {
        constraints.section("an agent has no start from which it can go on for ever");
        constraints.clause(Constraints.FALSE);
      } else {
        Encoder encoder = Plugin.blaming(encoding, () -> encoding.open(instance, 0));
        int steps = depth.orElseGet(() -> Plugin.blaming(encoding, encoder::firstDepth));
        out.add(
            "; The depth is ",
            steps,
            encoding.mayMissPlans()
                ? ": sat means a model for the encoding to go on from, and unsat proves nothing."
                : ": sat means a plan, and unsat that there is none at this depth.");
        int closure =
            Plugin.blaming(encoding, () -> encoder.encodeInFull(constraints, steps).closure());
        constraints.section("closure: the runs go on for ever and keep their promises");
        constraints.clause(closure);
      }
      SmtLib.write(constraints, Escapes::plain, out::add);
    }
    return out.toString();
  }

  private static Encoding choose(Instance instance, List<Encoding> choices) {
    List<Encoding> covering = new ArrayList<>();
    StringJoiner objections = new StringJoiner("; ");
    for (Encoding encoding : choices) {
      Plugin.objection(encoding, instance)
          .ifPresentOrElse(
              why ->
                  objections.add(
                      "the encoding " + encoding.name() + " does not cover this problem: " + why),
              () -> covering.add(encoding));
    }
    if (covering.isEmpty()) {
      throw new IllegalArgumentException(objections.toString());
    }
    return covering.stream()
        .filter(encoding -> encoding.suits(instance))
        .min(Comparator.comparing(Encoding::mayMissPlans))
        .orElse(covering.get(0));
  }
}
