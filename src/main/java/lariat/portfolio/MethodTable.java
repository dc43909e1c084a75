package lariat.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lariat.LariatException;
import lariat.engine.Options;
import lariat.engine.Progress;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.engine.core.Budget;
import lariat.planner.LegEncoding;
import lariat.portfolio.Method.Seeks;
import lariat.proof.LivenessProof;
import lariat.proof.PathProof;
import lariat.proof.ScheduleProof;
import lariat.proof.TripProof;
import lariat.smt.Encoding;
import org.jspecify.annotations.Nullable;

/** The methods of one search, in the order in which they get their first turn. */
final class MethodTable {
  /** So many take longer one by one than it takes to find them a common period. */
  private static final int MANY_GROUPS = 100;

  private final Decomposition decomposition;
  private final EncodingRunner runner;
  private final Options options;
  private final Statistics fallback;

  /** A method's work on one part; null if the part is not for it. */
  private interface PartWork {
    @Nullable Result on(Part part, Budget budget);
  }

  MethodTable(
      Decomposition decomposition, EncodingRunner runner, Options options, Statistics fallback) {
    this.decomposition = decomposition;
    this.runner = runner;
    this.options = options;
    this.fallback = fallback;
  }

  List<Method> of(List<Encoding> encodings, SmtEngine.@Nullable Partner partner) {
    boolean auto = options.encoding().equals(Options.AUTO);
    List<Part> whole = List.of(decomposition.whole());
    List<Part> parts = decomposition.groups().isEmpty() ? whole : decomposition.groups();
    // Each group costs a Z3 context of its own, and finite tasks need no common loop anyway.
    boolean alsoWhole =
        parts.size() > MANY_GROUPS
            || (parts.size() > 1 && decomposition.whole().instance().hasFiniteTasks());
    List<Method> table = new ArrayList<>();
    for (Encoding encoding : encodings) {
      Role role = encoding.mayMissPlans() ? Role.HEURISTIC : Role.EXACT;
      PartWork suited = deepen(encoding, EncodingRunner.Fit.SUITS, options);
      if (alsoWhole && encoding.mayMissPlans()) {
        table.add(add(new Method(encoding.name(), role, seeks(encoding)), whole, suited));
      }
      table.add(add(new Method(encoding.name(), role, seeks(encoding)), parts, suited));
    }
    table.add(
        proof(
            "the schedule proof", auto ? Role.EXACT : Role.BACKGROUND_PROOF, parts, this::refute));
    table.add(proof("each task alone", Role.BACKGROUND_PROOF, parts, this::refuteEachTask));
    boolean isSmall = LivenessProof.isQuickOn(decomposition.whole().instance());
    Role likelihood = isSmall ? Role.LIKELY_PROOF : Role.BACKGROUND_PROOF;
    Method liveness = proof(LivenessProof.NAME, likelihood, parts, this::boundRounds);
    table.add(liveness);
    if (partner != null) {
      PartWork other = (part, budget) -> partner.engine().solve(part.problem(), options, budget);
      table.add(add(new Method(partner.name(), partner.role()), parts, other));
    }
    Method eachAlone = eachAlone(encodings);
    table.add(eachAlone);
    add(isSmall ? liveness : eachAlone, decomposition.singles(), this::boundRounds);
    for (Encoding encoding : encodings) {
      PartWork unsuited = deepen(encoding, EncodingRunner.Fit.COVERS, options);
      // The end of a repeatable search would wait for the start of a method with nothing to do.
      if (auto || encoding instanceof Plugin || !encoding.suits(decomposition.whole().instance())) {
        table.add(
            add(new Method(encoding.name(), Role.FALLBACK, seeks(encoding)), parts, unsuited));
      }
    }
    return table;
  }

  /** The planner proves nothing, and a plug-in's proof counts only if the user chose it. */
  private Seeks seeks(Encoding encoding) {
    return encoding instanceof LegEncoding
            || (encoding instanceof Plugin && options.encoding().equals(Options.AUTO))
        ? Seeks.PLANS
        : Seeks.BOTH;
  }

  /** A robot's own task needs nobody else. One that has a plan is not tried further. */
  private Method eachAlone(List<Encoding> encodings) {
    Method method = new Method("each robot alone", Role.SINGLE_ROBOT_PROOF, Seeks.PROOFS);
    Options quiet = options.withListener(progress -> {});
    for (Encoding encoding : encodings) {
      add(method, decomposition.singles(), deepen(encoding, EncodingRunner.Fit.SUITS, quiet));
    }
    return add(method, decomposition.singles(), this::refute);
  }

  private PartWork deepen(Encoding encoding, EncodingRunner.Fit wanted, Options own) {
    return (part, budget) ->
        part.fit(encoding, () -> runner.fit(encoding, part.instance(), budget)) == wanted
            ? runner.run(encoding, part.instance(), own, budget)
            : null;
  }

  private @Nullable Result refute(Part part, Budget budget) {
    return TripProof.of(part.instance(), budget::poll)
        .map(refutedBy(PathProof.NAME))
        .or(() -> ScheduleProof.of(part.instance(), budget).map(refutedBy(ScheduleProof.NAME)))
        .orElse(null);
  }

  private @Nullable Result refuteEachTask(Part part, Budget budget) {
    return ScheduleProof.ofEachTask(part.instance(), budget)
        .map(refutedBy(ScheduleProof.NAME))
        .orElse(null);
  }

  private Function<String, Result> refutedBy(String method) {
    return argument -> new Result.Infeasible(argument, fallback.by(method));
  }

  private @Nullable Result boundRounds(Part part, Budget budget) {
    return LivenessProof.suits(part.instance())
        ? LivenessProof.search(part.instance(), fallback, budget)
        : null;
  }

  private Method proof(String name, Role role, List<Part> parts, PartWork work) {
    return add(new Method(name, role, Seeks.PROOFS), parts, work);
  }

  private Method add(Method method, List<Part> parts, PartWork work) {
    boolean isExhaustive = method.seeks == Seeks.BOTH && options.encoding().equals(Options.AUTO);
    for (Part part : parts) {
      method.addPart(
          budget -> run(work, part, budget),
          part.equals(decomposition.whole()) ? null : part.race,
          isExhaustive ? Role.handicap(part.problem().agents().size()) : 1);
    }
    return method;
  }

  /** Another method may still answer, and a fault must not go unseen then. */
  private @Nullable Result run(PartWork work, Part part, Budget budget) {
    try {
      // A part may lack what the whole has, even a start, and no method expects that.
      Optional<String> argument =
          part.equals(decomposition.whole())
              ? Optional.empty()
              : PathProof.of(part.instance(), budget::poll);
      Result result =
          argument.isPresent()
              ? refutedBy(PathProof.NAME).apply(argument.get())
              : work.on(part, budget);
      return decomposition.judge(part, result, budget);
    } catch (LariatException fault) {
      if (!budget.isSpent()) {
        String message = Progress.FAULT + fault.getMessage();
        options.listener().accept(new Progress(SmtEngine.NAME, message, Map.of()));
      }
      throw fault;
    }
  }
}
