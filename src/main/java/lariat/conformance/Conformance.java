package lariat.conformance;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import lariat.conformance.cases.Corners;
import lariat.conformance.cases.RandomProblems;
import lariat.engine.Options;
import lariat.engine.core.Budget;
import lariat.instance.Feature;
import lariat.model.Problem;
import lariat.portfolio.Plugin;
import lariat.smt.Encoding;
import lariat.smt.z3.Z3Library;

/**
 * Tests one encoding alone, with none of the engine's own proofs to help it. Immutable. In JUnit or
 * any other framework:
 *
 * <pre>{@code
 * Conformance.of(new MyEncoding()).run().requirePassed();
 * }</pre>
 *
 * <p>The problems are the corner cases of the semantics, random ones with one run for each agent,
 * which the checker decides, and random ones with choices, which the automata engine decides. An
 * encoding fails if it throws, hangs, returns a wrong plan, proves a problem infeasible that has a
 * plan, or misses a small plan without {@link Encoding#mayMissPlans}.
 */
public final class Conformance {
  private final Encoding encoding;
  private final int randomProblems;
  private final int seed;
  private final Duration timeout;

  private Conformance(Encoding encoding, int randomProblems, int seed, Duration timeout) {
    this.encoding = encoding;
    this.randomProblems = randomProblems;
    this.seed = seed;
    this.timeout = timeout;
  }

  /**
   * The suite with 200 random problems from seed 0, and 20 seconds for each problem.
   *
   * @throws lariat.LariatException if the encoding fails to describe itself, or its name is
   *     malformed
   */
  public static Conformance of(Encoding encoding) {
    return new Conformance(Plugin.of(encoding), 200, 0, Duration.ofSeconds(20));
  }

  /** Sets the number of random problems, which may be 0. */
  public Conformance withRandomProblems(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("the number of problems cannot be negative");
    }
    return new Conformance(encoding, count, seed, timeout);
  }

  /** The same seed gives the same problems. */
  public Conformance withSeed(int value) {
    return new Conformance(encoding, randomProblems, value, timeout);
  }

  /**
   * Sets the time to find a small plan. Where none is demanded, a twentieth of it is spent.
   * Shrinking a failure begins no new attempt after as long again.
   */
  public Conformance withTimeout(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException("the time limit must be positive");
    }
    return new Conformance(encoding, randomProblems, seed, limit);
  }

  /**
   * Poses the problems up to the first failure, and shrinks that.
   *
   * @throws lariat.LariatException if Z3 cannot be loaded
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public ConformanceReport run() {
    // Loading Z3 must not count against the encoding, whether it is slow or fails.
    Z3Library.version();
    Trial trial =
        new Trial(
            encoding,
            Options.defaults().withEncoding(encoding.name()).withSeed(seed).withTimeout(timeout));
    Map<Trial.Grade, Integer> counts = new EnumMap<>(Trial.Grade.class);
    List<Corners.Corner> corners = Corners.all();
    Random seeds = new Random(seed);
    for (long i = -corners.size(); i < randomProblems; i++) {
      Question question =
          i < 0
              ? Question.of(corners.get((int) i + corners.size()))
              : random(i, new RandomProblems(seeds.nextLong()));
      Trial.Assessment verdict = trial.judge(question);
      if (verdict.outcome().fails()) {
        return report(counts, Optional.of(shrunk(trial, question, verdict)));
      }
      counts.merge(verdict.outcome(), 1, Integer::sum);
    }
    return report(counts, Optional.empty());
  }

  private Question random(long index, RandomProblems problems) {
    String name = "random problem " + (index + 1) + " of seed " + seed;
    Problem problem = index % 2 == 0 ? problems.pinned() : problems.free();
    if (!encoding.features().contains(Feature.EXCLUSIVE)) {
      problem = problem.withExclusive(List.of());
    }
    if (encoding.features().contains(Feature.RESERVE) && index % 5 == 4) {
      problem = problems.reserving(problem);
    }
    return index % 2 == 0 ? Question.pinned(name, problem) : Question.free(name, problem);
  }

  private ConformanceReport.Failure shrunk(Trial trial, Question question, Trial.Assessment first) {
    AtomicReference<String> fault = new AtomicReference<>(first.fault());
    // Each further hang would leave another thread spinning.
    Problem small =
        first.outcome() == Trial.Grade.HANGS
            ? question.problem()
            : Shrinker.shrink(
                question.problem(),
                Budget.of(Options.defaults().withTimeout(timeout)),
                candidate -> {
                  Trial.Assessment verdict = trial.judge(Question.free(question.name(), candidate));
                  if (verdict.outcome() == first.outcome()) {
                    fault.set(verdict.fault());
                  }
                  return verdict.outcome() == first.outcome();
                });
    return new ConformanceReport.Failure(question.name(), requireNonNull(fault.get()), small);
  }

  private ConformanceReport report(
      Map<Trial.Grade, Integer> counts, Optional<ConformanceReport.Failure> failure) {
    return new ConformanceReport(
        encoding.name(),
        counts.getOrDefault(Trial.Grade.PLAN, 0),
        counts.getOrDefault(Trial.Grade.PROOF, 0),
        counts.getOrDefault(Trial.Grade.OPEN, 0),
        counts.getOrDefault(Trial.Grade.NOT_COVERED, 0),
        failure);
  }
}
